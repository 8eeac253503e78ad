package org.crabmse.study.stock;

import java.util.ServiceLoader;
import org.crabmse.study.input.InvalidSetting;

/**
 * The fits that resolving a study can ask for. The assessment library supplies them as a service, since that library
 * depends on this one. Each throws {@link InvalidSetting} if the stock cannot be fitted so.
 */
public interface StockFits {
    /** The stock as its model would have been fitted in an earlier year, to the data known then. */
    Stock assessedIn(Stock stock, int assessmentYear);

    /** The SD of the log of the OFL, by the Hessian of the stock's fit, under settings that replace the stock's. */
    double oflSigma(Stock stock, Federal settings);

    static StockFits installed() {
        return ServiceLoader.load(StockFits.class, StockFits.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new InvalidSetting(
                        "", "this needs a fit, and the assessment library is missing", "Add it to the class path"));
    }
}

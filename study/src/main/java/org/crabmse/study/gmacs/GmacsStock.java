package org.crabmse.study.gmacs;

import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.GmacsAssessment;
import org.crabmse.study.stock.Stock;

/** Writes a GMACS model as a stock, from estimates that were evaluated here at the model's parameters. */
public final class GmacsStock {
    private GmacsStock() {}

    /** Throws {@link InvalidSetting} if a stock cannot describe the model. */
    public static Stock of(String name, GmacsAssessment gmacs, GmacsEstimates estimates) {
        return new StockBuilder(Assessment.of(gmacs.inputs(), estimates), Units.of(gmacs)).build(name, gmacs);
    }
}

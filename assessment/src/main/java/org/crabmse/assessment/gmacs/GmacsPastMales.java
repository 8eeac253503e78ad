package org.crabmse.assessment.gmacs;

import org.crabmse.study.gmacs.GmacsEstimates;
import org.crabmse.study.gmacs.GmacsState;
import org.crabmse.study.stock.PastMales;
import org.crabmse.study.stock.Stock;

/** Reads them from the stock's model at the stock's values. */
public final class GmacsPastMales implements PastMales {
    @Override
    public double[][] matureKt(Stock stock) {
        GmacsEstimates estimates = new GmacsModel(stock, 0).estimates();
        return GmacsState.of(stock, estimates).matureMalesKt();
    }
}

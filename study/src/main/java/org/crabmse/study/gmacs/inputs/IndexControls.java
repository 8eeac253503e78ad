package org.crabmse.study.gmacs.inputs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How one index series is fitted. Lambda divides the variance that a row's CV gives. */
public record IndexControls(double lambda, double weight, BlockedValue catchability, BlockedValue extraCv) {
    /**
     * A base value that each block's replaces.
     *
     * @param mirrored an earlier series whose values are shared, in which case there are no rows
     * @param rows the base, then one for each block
     */
    public record BlockedValue(@Nullable Integer mirrored, int blockGroup, List<ParameterRow> rows) {}

    /** The CV that the likelihood takes for a row. */
    public double scatterCv(double rowCv, double extra) {
        return Math.sqrt(StrictMath.expm1(StrictMath.log1p(rowCv * rowCv) / lambda + StrictMath.log1p(extra * extra)));
    }
}

package org.crabmse.study.gmacs.inputs;

import java.util.List;

/** A row of values for each year from the first. The last row holds for all later years, so one row is a constant. */
public record YearlyRows(int firstYear, List<double[]> rows) {
    public double[] in(int year) {
        return rows.get(Math.min(year - firstYear, rows.size() - 1));
    }
}

package org.crabmse.estimation.model;

import java.util.stream.Stream;
import org.crabmse.study.stock.SizeSeries;

/** The rows of a {@link SizeSeries}, by cell and year. */
final class ObservedSizes {
    /** TCSAM02 adds this to both shares inside the logarithm. */
    static final double OFFSET = 0.001;

    final SizeSeries series;

    /** Weight x sample size x observed share. */
    final double[][] counts;

    /** By part and year: what a perfect fit would leave of the log likelihood. */
    final double[][] saturated;

    int firstYear = Integer.MAX_VALUE;

    ObservedSizes(SizeSeries series, int bins, int capacity) {
        this.series = series;
        counts = new double[series.parts().size() * bins][capacity];
        saturated = new double[series.parts().size()][capacity];
    }

    ObservedSizes(ObservedSizes other) {
        series = other.series;
        counts = Stream.of(other.counts).map(double[]::clone).toArray(double[][]::new);
        saturated = Stream.of(other.saturated).map(double[]::clone).toArray(double[][]::new);
        firstYear = other.firstYear;
    }

    void set(int year, double sampleSize, double[] observed) {
        double total = Rows.sum(observed, 0, observed.length);
        boolean valid = observed.length == counts.length && sampleSize >= 0 && Double.isFinite(total + sampleSize);
        for (int cell = 0; valid && cell < observed.length; cell++) {
            valid = observed[cell] >= 0;
        }
        if (!valid) {
            throw new IllegalArgumentException(
                    "a sample of '" + series.label() + "' does not hold " + counts.length + " counts of zero or more");
        }
        int bins = counts.length / saturated.length;
        for (int cell = 0; total > 0 && cell < counts.length; cell++) {
            double share = observed[cell] / total;
            counts[cell][year] = series.weight() * sampleSize * share;
            saturated[cell / bins][year] += counts[cell][year] * Elementary.log(share + OFFSET);
        }
        firstYear = Math.min(firstYear, year);
    }
}

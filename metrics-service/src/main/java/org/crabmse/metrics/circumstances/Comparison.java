package org.crabmse.metrics.circumstances;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * One year of a series, beside the same in each future.
 *
 * @param value on the run's scale
 * @param futures by replicate; NaN where one has no such datum
 */
public record Comparison(NewSeries series, int year, double value, double[] futures) {
    /** The percentage of the futures that are lower, with equal ones counted as half. */
    public double percentile() {
        return 100
                * Arrays.stream(known())
                        .map(each -> each < value ? 1 : each == value ? 0.5 : 0)
                        .average()
                        .orElse(Double.NaN);
    }

    public double futuresAt(double percent) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(known(), percent);
    }

    /** Only then is what happened on a footing with each of them. */
    public boolean inEveryFuture() {
        return known().length == futures.length;
    }

    double[] known() {
        return Arrays.stream(futures).filter(Double::isFinite).toArray();
    }
}

package org.crabmse.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.special.Beta;
import org.crabmse.events.Outcome;
import org.crabmse.population.Mean;

/**
 * A performance measure. Each replicate gets one score over its scored years, and the replicates' scores give the value
 * and its Monte Carlo error.
 *
 * @param score NaN where a replicate has none
 */
public record Metric(
        String name, String unit, String definition, Better better, Over over, ToDoubleFunction<List<Outcome>> score) {
    /** Which way a metric improves. */
    public enum Better {
        HIGHER,
        LOWER
    }

    /** How replicates are combined. */
    public enum Over {
        MEAN,
        MEDIAN
    }

    /** NaN where there are too few replicates. */
    public record Summary(double value, double standardError, int replicates) {}

    /** The result does not depend on the order of the scores. */
    public Summary summarise(double[] scores) {
        double[] sorted =
                Arrays.stream(scores).filter(Double::isFinite).sorted().toArray();
        int n = sorted.length;
        if (n == 0) {
            return new Summary(Double.NaN, Double.NaN, 0);
        }
        if (over == Over.MEDIAN) {
            return new Summary(median(sorted), n < 2 ? Double.NaN : medianError(sorted), n);
        }
        double mean = Mean.of(sorted).value();
        double squares = 0;
        for (double value : sorted) {
            squares += (value - mean) * (value - mean);
        }
        return new Summary(mean, Math.sqrt(squares / (n - 1) / n), n);
    }

    static double median(double[] sorted) {
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** The Maritz-Jarrett estimate: the exact bootstrap standard error of the middle order statistic. */
    private static double medianError(double[] sorted) {
        int n = sorted.length;
        double shape = (n + 1) / 2.0;
        double middle = median(sorted);
        double first = 0;
        double second = 0;
        double below = 0;
        for (int i = 0; i < n; i++) {
            double cumulative = i == n - 1 ? 1 : Beta.regularizedBeta((i + 1.0) / n, shape, shape);
            first += (cumulative - below) * (sorted[i] - middle);
            second += (cumulative - below) * (sorted[i] - middle) * (sorted[i] - middle);
            below = cumulative;
        }
        return Math.sqrt(Math.max(0, second - first * first));
    }
}

package org.crabmse.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.moment.Variance;

/** Sequential t-test analysis of regime shifts in the mean (Rodionov 2004). */
public final class Stars {
    private final int cutOff;
    private final double critical;

    /**
     * The start of a regime.
     *
     * @param index counts from 0
     * @param strength the regime shift index (RSI)
     * @param confirmed whether a whole cut-off length of values has borne it out
     */
    public record Shift(int index, double strength, boolean confirmed) {}

    /** The shifts found, with the series' variance within windows and the least change in the mean that is significant. */
    public record Result(double variance, double difference, List<Shift> shifts) {}

    /** Takes the cut-off length of a regime, at least 2, and the two-sided significance level. */
    public Stars(int cutOff, double level) {
        this.cutOff = cutOff;
        critical = new TDistribution(null, 2.0 * cutOff - 2).inverseCumulativeProbability(1 - level / 2);
    }

    /** A series no longer than the cut-off has no shifts. */
    public Result analyse(double[] series) {
        int n = series.length;
        double variance = 0;
        for (int from = 0; from + cutOff <= n; from++) {
            variance += new Variance(false).evaluate(series, from, cutOff) / (n - cutOff + 1);
        }
        double difference = critical * Math.sqrt(2 * variance / cutOff);
        List<Shift> shifts = new ArrayList<>();
        int start = 0;
        for (int i = cutOff; i < n && variance > 0; i++) {
            int from = i < start + cutOff ? start : i - cutOff;
            double mean = Mean.of(Arrays.copyOfRange(series, from, Math.min(n, from + cutOff)))
                    .value();
            if (Math.abs(series[i] - mean) > difference) {
                double sign = Math.signum(series[i] - mean);
                double strength = 0;
                for (int k = i; k < Math.min(n, i + cutOff) && strength >= 0; k++) {
                    strength += (sign * (series[k] - mean) - difference) / (cutOff * Math.sqrt(variance));
                }
                if (strength >= 0) {
                    start = i;
                    shifts.add(new Shift(i, strength, i + cutOff <= n));
                }
            }
        }
        return new Result(variance, difference, shifts);
    }
}

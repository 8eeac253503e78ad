package org.crabmse.metrics.performance;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.population.Mean;
import org.crabmse.study.truth.Noise;

/**
 * The lognormal, autocorrelated error that best describes an estimate in a run, as the shortcut estimator takes it.
 *
 * @param errors the standard error of each setting, by the jackknife over replicates
 */
public record EstimationError(Noise noise, Noise errors) {
    /** Sums over one replicate's years, of the ratio of estimate to truth, its log, and pairs of successive logs. */
    public static final class Sums {
        private final double[] of = new double[7];

        /** Takes one trajectory's ratios by year, with NaN where there is none. */
        public void add(double[] ratios) {
            double before = Double.NaN;
            for (double ratio : ratios) {
                double log = FastMath.log(ratio);
                if (Double.isFinite(log)) {
                    of[0]++;
                    of[1] += ratio;
                    of[2] += log;
                    of[3] += log * log;
                }
                if (Double.isFinite(log + before)) {
                    of[4]++;
                    of[5] += log * before;
                    of[6] += log + before;
                }
                before = log;
            }
        }
    }

    /** Sums over one replicate's years, of the logs of two such ratios. */
    public static final class PairSums {
        private final double[] of = new double[6];

        /** Takes one trajectory's two ratios by year, with NaN where there is none. */
        public void add(double[] first, double[] second) {
            for (int year = 0; year < first.length; year++) {
                double x = FastMath.log(first[year]);
                double y = FastMath.log(second[year]);
                if (Double.isFinite(x + y)) {
                    double[] terms = {1, x, y, x * x, y * y, x * y};
                    Arrays.setAll(of, k -> of[k] + terms[k]);
                }
            }
        }
    }

    /** Between the logs of two errors in the same year, with its standard error by the jackknife. */
    public record Correlation(double value, double standardError) {
        public static Correlation of(List<PairSums> replicates) {
            List<double[]> sums = replicates.stream().map(each -> each.of).toList();
            return new Correlation(
                    between(total(sums, -1)),
                    Mean.jackknifeError(IntStream.range(0, sums.size())
                            .mapToDouble(without -> between(total(sums, without)))
                            .toArray()));
        }

        private static double between(double[] sum) {
            return bounded((sum[0] * sum[5] - sum[1] * sum[2])
                    / Math.sqrt((sum[0] * sum[3] - sum[1] * sum[1]) * (sum[0] * sum[4] - sum[2] * sum[2])));
        }
    }

    public static EstimationError of(List<Sums> replicates) {
        List<Noise> leftOut = IntStream.range(0, replicates.size())
                .mapToObj(without -> fit(replicates, without))
                .toList();
        ToDoubleFunction<ToDoubleFunction<Noise>> error = setting ->
                Mean.jackknifeError(leftOut.stream().mapToDouble(setting).toArray());
        return new EstimationError(
                fit(replicates, -1),
                new Noise(
                        error.applyAsDouble(Noise::bias),
                        error.applyAsDouble(Noise::sigma),
                        error.applyAsDouble(Noise::autocorrelation)));
    }

    private static Noise fit(List<Sums> replicates, int without) {
        double[] sum = total(replicates.stream().map(each -> each.of).toList(), without);
        double mean = sum[2] / sum[0];
        double variance = Math.max(0, sum[3] / sum[0] - mean * mean);
        double correlation = ((sum[5] - mean * sum[6]) / sum[4] + mean * mean) / variance;
        return new Noise(sum[1] / sum[0], Math.sqrt(variance), bounded(correlation));
    }

    private static double[] total(List<double[]> replicates, int without) {
        double[] sum = new double[replicates.get(0).length];
        IntStream.range(0, replicates.size())
                .filter(i -> i != without)
                .forEach(i -> Arrays.setAll(sum, k -> sum[k] + replicates.get(i)[k]));
        return sum;
    }

    private static double bounded(double correlation) {
        return Double.isFinite(correlation) ? Math.max(-1, Math.min(1, correlation)) : 0;
    }
}

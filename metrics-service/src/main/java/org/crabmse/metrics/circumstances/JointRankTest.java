package org.crabmse.metrics.circumstances;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;

/**
 * A Monte Carlo test of many comparisons at once, by the extreme rank. What happened is treated just as each future is, so
 * if it is one more of them its place among them is uniform, however the comparisons are correlated.
 */
public final class JointRankTest {
    /** Of a comparison's mean, added so that a closed fishery has a logarithm. */
    private static final double FLOOR_SHARE = 0.01;

    /** Logs that spread less differ by rounding alone. */
    private static final double LEAST_SD = 1e-9;

    private JointRankTest() {}

    /**
     * The share of the futures and the record together that are at least as extreme as the record. The more extreme has the
     * rank nearer an end in any comparison, and of equals the larger sum of squared standard scores of its logs.
     */
    public static double pValue(List<Comparison> comparisons) {
        int record = comparisons.get(0).futures().length;
        int[] rank = new int[record + 1];
        Arrays.fill(rank, Integer.MAX_VALUE);
        double[] squares = new double[record + 1];
        for (Comparison comparison : comparisons) {
            double[] all = Arrays.copyOf(comparison.futures(), record + 1);
            all[record] = comparison.value();
            double floor = Math.max(Double.MIN_NORMAL, FLOOR_SHARE * StatUtils.mean(all));
            double[] logs =
                    Arrays.stream(all).map(value -> FastMath.log(value + floor)).toArray();
            double mean = StatUtils.mean(logs);
            double variance = StatUtils.variance(logs);
            for (int i = 0; variance > LEAST_SD * LEAST_SD && i <= record; i++) {
                rank[i] = Math.min(rank[i], fromNearerEnd(all, all[i]));
                squares[i] += (logs[i] - mean) * (logs[i] - mean) / variance;
            }
        }
        return IntStream.rangeClosed(0, record)
                        .filter(i ->
                                rank[i] < rank[record] || (rank[i] == rank[record] && squares[i] >= squares[record]))
                        .count()
                / (record + 1.0);
    }

    /** The fewest futures with which the p-value can fall to this level. */
    public static int fewestFutures(double level) {
        return (int) Math.ceil(1 / level - 1 - 1e-9);
    }

    private static int fromNearerEnd(double[] all, double value) {
        int atOrBelow = 0;
        int atOrAbove = 0;
        for (double each : all) {
            atOrBelow += each <= value ? 1 : 0;
            atOrAbove += each >= value ? 1 : 0;
        }
        return Math.min(atOrBelow, atOrAbove);
    }
}

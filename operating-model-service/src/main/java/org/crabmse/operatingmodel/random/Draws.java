package org.crabmse.operatingmodel.random;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * Random numbers keyed by seed, replicate, year and purpose. Every rule and scenario meets the same ones, and no draw
 * depends on which others were made.
 */
public final class Draws {
    private static final double SQRT_2 = Math.sqrt(2);

    private final SplitMix64 generator;

    public Draws(long seed, int replicate, int year, String purpose) {
        long key = seed;
        for (long part : new long[] {replicate, year, purpose.hashCode()}) {
            key = new SplitMix64(key).nextLong() ^ part;
        }
        generator = new SplitMix64(new SplitMix64(key).nextLong());
    }

    /** Strictly between 0 and 1. */
    public double uniform() {
        return ((generator.nextLong() >>> 12) + 0.5) * 0x1p-52;
    }

    public double normal() {
        return SQRT_2 * Erf.erfInv(2 * uniform() - 1);
    }

    /** Shares around these, on any scale. The concentration times each of them is its Dirichlet parameter. */
    public double[] dirichlet(double concentration, double[] shares) {
        double[] logs = Arrays.stream(shares)
                .map(share -> share > 0 ? logGamma(concentration * share) : Double.NEGATIVE_INFINITY)
                .toArray();
        double largest = Arrays.stream(logs).max().orElseThrow();
        return Arrays.stream(logs).map(log -> FastMath.exp(log - largest)).toArray();
    }

    /** The log of a gamma draw, by Marsaglia and Tsang (2000). The draw itself can underflow where the shape is small. */
    private double logGamma(double shape) {
        double d = shape + 2.0 / 3;
        while (true) {
            double z = normal();
            double root = 1 + z / Math.sqrt(9 * d);
            double cube = root * root * root;
            if (cube > 0 && FastMath.log(uniform()) < z * z / 2 + d * (1 - cube + FastMath.log(cube))) {
                return FastMath.log(d * cube) + FastMath.log(uniform()) / shape;
            }
        }
    }

    /** Counts in each cell, by inversion: near shares give near samples, which sharpens comparisons of rules. */
    public double[] multinomial(int size, double[] shares) {
        double[] cumulative = shares.clone();
        for (int cell = 1; cell < shares.length; cell++) {
            cumulative[cell] += cumulative[cell - 1];
        }
        double total = cumulative[shares.length - 1];
        double[] counts = new double[shares.length];
        for (int crab = 0; total > 0 && crab < size; crab++) {
            int found = Arrays.binarySearch(cumulative, uniform() * total);
            counts[found >= 0 ? found : -found - 1]++;
        }
        return counts;
    }
}

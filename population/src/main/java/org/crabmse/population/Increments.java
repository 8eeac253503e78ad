package org.crabmse.population;

import java.util.Arrays;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/**
 * Molt increments whose mean is linear in size: intercept + slope x size.
 *
 * @param spreadMm the normal's standard deviation, or the gamma's scale
 * @param maxBins the most bins that one molt can cross
 */
public record Increments(Shape shape, double interceptMm, double slope, double spreadMm, int maxBins) {
    /** How the increments are spread over the bins. */
    public enum Shape {
        /** Integrated over each bin. */
        GAMMA,
        /** The density at each midpoint, with increments measured from the lower edge of the starting bin. */
        GAMMA_DENSITY,
        /** Integrated over each bin. */
        NORMAL,
        /** As normal, but the lower tail stays in the starting bin and the upper tail goes to the last. */
        NORMAL_WITH_TAILS
    }

    public double meanMm(double sizeMm) {
        return interceptMm + slope * sizeMm;
    }

    /** One row of {@link Molt#growth}, which sums to 1. A crab that can reach no bin stays in its own. */
    public double[] row(SizeBins bins, int from, int lastBin) {
        double[] row = new double[Math.max(0, Math.min(maxBins, lastBin - from)) + 1];
        double size = bins.midpointMm(from);
        double mean = meanMm(size);
        boolean tails = shape == Shape.NORMAL_WITH_TAILS;
        for (int k = 0; k < row.length; k++) {
            double low = tails && k == 0 ? 0 : below(bins.edgesMm()[from + k] - size, mean);
            double high = tails && k == row.length - 1 ? 1 : below(bins.edgesMm()[from + k + 1] - size, mean);
            double edge = bins.edgesMm()[from];
            row[k] = shape == Shape.GAMMA_DENSITY
                    ? new GammaDistribution(null, gammaShape(mean + size - edge), spreadMm)
                            .density(bins.midpointMm(from + k) - edge)
                    : high - low;
        }
        double sum = Mean.of(row).sum();
        Arrays.setAll(row, k -> sum > 0 ? row[k] / sum : (k == 0 ? 1 : 0));
        return row;
    }

    private double below(double incrementMm, double meanMm) {
        if (shape == Shape.NORMAL || shape == Shape.NORMAL_WITH_TAILS) {
            return Erf.erfc((meanMm - incrementMm) / (spreadMm * Math.sqrt(2))) / 2;
        }
        return incrementMm > 0 ? Gamma.regularizedGammaP(gammaShape(meanMm), incrementMm / spreadMm) : 0;
    }

    private double gammaShape(double meanMm) {
        return Math.max(GammaGrowth.LEAST_SHAPE, meanMm / spreadMm);
    }
}

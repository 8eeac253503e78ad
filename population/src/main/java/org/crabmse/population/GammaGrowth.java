package org.crabmse.population;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/**
 * Gamma molt increments about a power-law mean: mu(z) = meanAtSmall (z / small)^b, where b makes the curve pass
 * through (large, meanAtLarge).
 *
 * @param maxBins the most bins that one molt can cross
 * @param largestMm crab that would outgrow the bin of this size end in it
 */
public record GammaGrowth(
        double smallMm,
        double meanAtSmallMm,
        double largeMm,
        double meanAtLargeMm,
        double scaleMm,
        int maxBins,
        double largestMm) {
    /** Keeps the distribution defined where the mean curve predicts shrinkage. */
    public static final double LEAST_SHAPE = 1e-3;

    /** With no largest size. */
    public GammaGrowth(
            double smallMm, double meanAtSmallMm, double largeMm, double meanAtLargeMm, double scaleMm, int maxBins) {
        this(smallMm, meanAtSmallMm, largeMm, meanAtLargeMm, scaleMm, maxBins, Double.POSITIVE_INFINITY);
    }

    public double meanAfterMm(double sizeMm) {
        double exponent = FastMath.log(meanAtLargeMm / meanAtSmallMm) / FastMath.log(largeMm / smallMm);
        return meanAtSmallMm * FastMath.pow(sizeMm / smallMm, exponent);
    }

    public double shape(double sizeMm) {
        return Math.max(LEAST_SHAPE, (meanAfterMm(sizeMm) - sizeMm) / scaleMm);
    }

    /** The band of {@link Molt#growth}. The top bin takes the upper tail when it is within reach. */
    public double[][] matrix(SizeBins bins) {
        int top = bins.count() - 1;
        double[][] rows = new double[bins.count()][];
        for (int i = 0; i <= top; i++) {
            double size = bins.midpointMm(i);
            double[] row = new double[Math.min(maxBins, top - i) + 1];
            double below = 0;
            for (int k = 0; k < row.length; k++) {
                double cumulative = i + k == top
                        ? 1
                        : Gamma.regularizedGammaP(shape(size), (bins.edgesMm()[i + k + 1] - size) / scaleMm);
                row[k] = cumulative - below;
                below = cumulative;
            }
            for (int k = 0; k < row.length; k++) {
                row[k] /= below;
            }
            bins.gatherAbove(largestMm, i, row);
            rows[i] = row;
        }
        return rows;
    }
}

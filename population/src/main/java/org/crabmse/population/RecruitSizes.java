package org.crabmse.population;

import org.apache.commons.math3.util.FastMath;

/**
 * Sizes of recruits: proportional to d^(mean/scale - 1) exp(-d/scale), with d measured from the lowest size edge.
 *
 * @param largestMm larger recruits are put in the bin of this size
 */
public record RecruitSizes(double meanMm, double scaleMm, double largestMm) {
    /** With no largest size. */
    public RecruitSizes(double meanMm, double scaleMm) {
        this(meanMm, scaleMm, Double.POSITIVE_INFINITY);
    }

    /** Fills {@code shares}, which then sum to 1. */
    public void fill(SizeBins bins, double[] shares) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < shares.length; j++) {
            double d = bins.midpointMm(j) - bins.edgesMm()[0];
            shares[j] = (meanMm / scaleMm - 1) * FastMath.log(d) - d / scaleMm;
            largest = Math.max(largest, shares[j]);
        }
        double sum = 0;
        for (int j = 0; j < shares.length; j++) {
            shares[j] = FastMath.exp(shares[j] - largest);
            sum += shares[j];
        }
        for (int j = 0; j < shares.length; j++) {
            shares[j] /= sum;
        }
        bins.gatherAbove(largestMm, 0, shares);
    }
}

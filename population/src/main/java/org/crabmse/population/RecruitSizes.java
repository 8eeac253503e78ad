package org.crabmse.population;

import org.apache.commons.math3.util.FastMath;

/** Sizes of recruits: proportional to d^(mean/scale - 1) exp(-d/scale), with d measured from the lowest size edge. */
public record RecruitSizes(double meanMm, double scaleMm) {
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
    }
}

package org.crabmse.population;

import org.apache.commons.math3.util.FastMath;

/** The catch equation for a pulse fishery with total fishing mortality F. */
public final class Baranov {
    /** Below this a series is exact to rounding, cancels nothing, and is far cheaper than exp. */
    private static final double SERIES_RATE = 0.5;

    private Baranov() {}

    /** (1 - exp(-F)) / F: the mean share of the crab alive while the fishery lasts. */
    public static double exposure(double deathRate) {
        return deathRate < SERIES_RATE ? series(deathRate) : (1 - FastMath.exp(-deathRate)) / deathRate;
    }

    /** exp(-F). */
    public static double survival(double deathRate) {
        return deathRate < SERIES_RATE ? 1 - deathRate * series(deathRate) : FastMath.exp(-deathRate);
    }

    static double[] exposure(double[] deathRate) {
        double[] result = new double[deathRate.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = exposure(deathRate[i]);
        }
        return result;
    }

    static double[] survival(double[] deathRate) {
        double[] result = new double[deathRate.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = survival(deathRate[i]);
        }
        return result;
    }

    /** The sum of (-F)^k / (k + 1)!, in pairs so that the terms do not wait for each other. */
    private static double series(double f) {
        double f2 = f * f;
        double f4 = f2 * f2;
        double head = (1 - f * 0.5) + f2 * (1.0 / 6 - f * (1.0 / 24));
        double middle = (1.0 / 120 - f * (1.0 / 720)) + f2 * (1.0 / 5040 - f * (1.0 / 40320));
        if (f < 1.0 / 32) {
            return head + f4 * middle;
        }
        double tail = (1.0 / 362880 - f * (1.0 / 3628800)) + f2 * (1.0 / 39916800 - f * (1.0 / 479001600));
        return head + f4 * (middle + f4 * (tail + f4 * (1.0 / 6227020800L - f * (1.0 / 87178291200L))));
    }
}

package org.crabmse.population;

import org.apache.commons.math3.util.FastMath;

/** The catch equation for a pulse fishery with total fishing mortality F. */
public final class Baranov {
    private Baranov() {}

    /** (1 - exp(-F)) / F: the mean share of the crab alive while the fishery lasts. */
    public static double exposure(double deathRate) {
        // The series avoids cancellation near zero.
        return deathRate < 1e-3
                ? 1 - deathRate / 2 * (1 - deathRate / 3 * (1 - deathRate / 4))
                : (1 - FastMath.exp(-deathRate)) / deathRate;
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
            result[i] = FastMath.exp(-deathRate[i]);
        }
        return result;
    }
}

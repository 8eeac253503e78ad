package org.crabmse.study.truth;

import org.crabmse.study.input.Setting;

/** The shortcut estimator's error in females: a {@link Noise} that is correlated with the males'. */
public record FemaleError(
        @Setting(
                value = "The mean of the lognormal factor. With 1 there is no bias",
                otherwise = "1",
                min = 1e-3,
                max = 1000)
        double bias,

        @Setting(value = "The standard deviation of the factor's log", min = 0, max = 5)
        double sigma,

        @Setting(value = "The correlation of the factor's log with last year's", otherwise = "0", min = -1, max = 1)
        double autocorrelation,

        @Setting(
                value = "The correlation of the factor's log with that of the males in the same year",
                otherwise = "0",
                min = -1,
                max = 1)
        double correlation) {
    public Noise noise() {
        return new Noise(bias, sigma, autocorrelation);
    }

    /** Autoregressions of coefficients a and b can be correlated by sqrt((1 - a^2) (1 - b^2)) / (1 - a b) at most. */
    public double highestCorrelation(Noise males) {
        double a = males.autocorrelation();
        double b = autocorrelation;
        return a == b ? 1 : Math.sqrt((1 - a * a) * (1 - b * b)) / (1 - a * b);
    }

    /** The correlation, as far as the two autocorrelations allow it. */
    public double reachedCorrelation(Noise males) {
        return Math.copySign(Math.min(Math.abs(correlation), highestCorrelation(males)), correlation);
    }
}

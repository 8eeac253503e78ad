package org.crabmse.study.truth;

import org.crabmse.study.input.Setting;

/** A lognormal factor that follows an autoregression from year to year. */
public record Noise(
        @Setting(
                value = "The mean of the lognormal factor. With 1 there is no bias",
                otherwise = "1",
                min = 1e-3,
                max = 1000)
        double bias,

        @Setting(value = "The standard deviation of the factor's log", otherwise = "0", min = 0, max = 5)
        double sigma,

        @Setting(value = "The correlation of the factor's log with last year's", otherwise = "0", min = -1, max = 1)
        double autocorrelation) {
    public static final Noise NONE = new Noise(1, 0, 0);
}

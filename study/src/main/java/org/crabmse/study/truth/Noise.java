package org.crabmse.study.truth;

import org.crabmse.study.input.Setting;

/** A lognormal factor that follows an autoregression from year to year. */
public record Noise(
        @Setting(value = "The factor's mean; 1 is unbiased", otherwise = "1", min = 1e-3, max = 1000)
        double bias,

        @Setting(value = "The standard deviation of its log", otherwise = "0", min = 0, max = 5)
        double sigma,

        @Setting(value = "The correlation of its log with last year's", otherwise = "0", min = -1, max = 1)
        double autocorrelation) {
    public static final Noise NONE = new Noise(1, 0, 0);
}

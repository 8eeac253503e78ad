package org.crabmse.operatingmodel.random;

import org.apache.commons.math3.util.FastMath;
import org.crabmse.study.truth.Noise;

/** A {@link Noise} factor, stationary from its first year. Years must be asked for in order. */
public final class AutocorrelatedFactor {
    private final Noise noise;
    private final ReplicateDraws dice;
    private final String purpose;
    private double standard = Double.NaN;

    public AutocorrelatedFactor(Noise noise, ReplicateDraws dice, String purpose) {
        this.noise = noise;
        this.dice = dice;
        this.purpose = purpose;
    }

    /** The next value of a first-order autoregression of variance 1; the first if the last is NaN. */
    public static double step(double last, double correlation, double normal) {
        return Double.isNaN(last) ? normal : correlation * last + Math.sqrt(1 - correlation * correlation) * normal;
    }

    /** A lognormal factor whose mean is 1. */
    public static double lognormal(double sigma, double standard) {
        return FastMath.exp(sigma * standard - sigma * sigma / 2);
    }

    public double factor(int year) {
        return noise.sigma() == 0 ? noise.bias() : next(normal(year));
    }

    /** The year's own draw, before any correlation. */
    public double normal(int year) {
        return dice.of(year, purpose).normal();
    }

    /** The next year's factor, from another standard normal draw than its own. */
    public double next(double normal) {
        standard = step(standard, noise.autocorrelation(), normal);
        return noise.bias() * lognormal(noise.sigma(), standard);
    }
}

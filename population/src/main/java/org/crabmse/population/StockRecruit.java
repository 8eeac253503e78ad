package org.crabmse.population;

import org.apache.commons.math3.util.FastMath;

/**
 * Recruits against spawning biomass, both as shares of their unfished levels.
 *
 * @param tau the spawning potential ratio at which the stock cannot replace itself (Mace 1994)
 */
public record StockRecruit(Curve curve, double tau) {
    /** The form of the relation. */
    public enum Curve {
        BEVERTON_HOLT,
        RICKER
    }

    /** Steepness is the share of unfished recruitment that a fifth of the unfished spawning biomass gives. */
    public static StockRecruit ofSteepness(Curve curve, double steepness) {
        return new StockRecruit(
                curve, curve == Curve.RICKER ? FastMath.pow(5 * steepness, -1.25) : (1 - steepness) / (4 * steepness));
    }

    public double steepness() {
        return recruits(0.2);
    }

    public double recruits(double spawners) {
        if (!(spawners > 0)) {
            return 0;
        }
        return curve == Curve.RICKER
                ? spawners * FastMath.pow(tau, spawners - 1)
                : spawners / (tau + (1 - tau) * spawners);
    }

    /** Where recruitment settles when fishing leaves this spawning potential ratio. */
    public double equilibriumRecruits(double spawningShare) {
        if (!(spawningShare > tau)) {
            return 0;
        }
        return curve == Curve.RICKER
                ? FastMath.log(spawningShare / tau) / (spawningShare * -FastMath.log(tau))
                : (1 - tau / spawningShare) / (1 - tau);
    }
}

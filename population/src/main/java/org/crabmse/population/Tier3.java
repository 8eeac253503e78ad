package org.crabmse.population;

import java.util.List;

/**
 * Tier 3 of the federal {@link ControlRule} as it usually stands: F35 and B35 stand for FMSY and BMSY, in mature male
 * biomass (MMB) at mating. Everything here is per recruit, so one instance serves any mean recruitment.
 */
public final class Tier3 {
    public static final double HIGHEST_RATE = PerRecruit.HIGHEST_RATE;

    private final ControlRule rule;

    /** The overfishing limit (OFL): all fishing deaths at the rate fOfl, which leaves projectedMmbKt at mating. */
    public record Limit(double b35Kt, double fOfl, double projectedMmbKt, double oflKt) {
        /** The minimum stock size threshold. */
        public double msstKt() {
            return b35Kt / 2;
        }
    }

    public Tier3(List<Biology> sexes, FishingPattern pattern) {
        rule = ControlRule.atShare(new PerRecruit(sexes, pattern, Spawning.MMB), 0.35, ControlRule.Slope.USUAL);
    }

    public ControlRule rule() {
        return rule;
    }

    public List<Biology> sexes() {
        return rule.sexes();
    }

    public FishingPattern pattern() {
        return rule.pattern();
    }

    /** 0 if bycatch alone takes the stock below B35, and {@link #HIGHEST_RATE} if no rate takes it that low. */
    public double f35() {
        return rule.fMsy();
    }

    /** Equilibrium MMB with no fishing of any kind. */
    public double b100Kt(double meanRecruitsMillions) {
        return rule.stock().unfishedKt() * meanRecruitsMillions;
    }

    /** All fishing deaths at equilibrium under F35. */
    public double msyKt(double meanRecruitsMillions) {
        return meanRecruitsMillions * new CatchCurve(sexes(), rule.stock().july(f35()), pattern()).deathsKt(f35());
    }

    public Limit limit(List<Numbers> july, double meanRecruitsMillions) {
        ControlRule.Limit limit = rule.limit(july, rule.bMsyKt(meanRecruitsMillions));
        return new Limit(limit.bMsyKt(), limit.fOfl(), limit.projectedKt(), limit.oflKt());
    }
}

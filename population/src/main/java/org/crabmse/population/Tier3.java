package org.crabmse.population;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Tier 3 of the federal crab control rule: F35 and B35 stand for FMSY and BMSY, in mature male biomass (MMB) at
 * mating. Everything here is per recruit, so one instance serves any mean recruitment.
 */
public final class Tier3 {
    /** Snow crab needs an F35 above 60, because most mature males are too small for the gear. */
    public static final double HIGHEST_RATE = 1000;

    private static final double TARGET_SHARE = 0.35;
    private static final double ALPHA = 0.1;
    private static final double BETA = 0.25;
    private static final int FOFL_ROUNDS = 5;

    private final List<Biology> sexes;
    private final FishingPattern pattern;
    private final double unfishedPerRecruit;
    private final double f35;

    /** The overfishing limit (OFL): all fishing deaths at the rate fOfl, which leaves projectedMmbKt at mating. */
    public record Limit(double b35Kt, double fOfl, double projectedMmbKt, double oflKt) {
        /** The minimum stock size threshold. */
        public double msstKt() {
            return b35Kt / 2;
        }
    }

    public Tier3(List<Biology> sexes, FishingPattern pattern) {
        this.sexes = List.copyOf(sexes);
        this.pattern = pattern;
        unfishedPerRecruit = mmbPerRecruit(sexes.get(0), new double[sexes.get(0).bins()]);
        f35 = rateLeaving(TARGET_SHARE, unfishedPerRecruit, sexes.get(0), pattern);
    }

    public List<Biology> sexes() {
        return sexes;
    }

    public FishingPattern pattern() {
        return pattern;
    }

    /** 0 if bycatch alone takes the stock below B35, and {@link #HIGHEST_RATE} if no rate takes it that low. */
    public double f35() {
        return f35;
    }

    /** Equilibrium MMB with no fishing of any kind. */
    public double b100Kt(double meanRecruitsMillions) {
        return unfishedPerRecruit * meanRecruitsMillions;
    }

    /** All fishing deaths at equilibrium under F35. */
    public double msyKt(double meanRecruitsMillions) {
        List<Numbers> july = IntStream.range(0, sexes.size())
                .mapToObj(sex -> Equilibrium.perRecruit(sexes.get(sex), pattern.deathRate(sex, f35)))
                .toList();
        return meanRecruitsMillions * new CatchCurve(sexes, july, pattern).deathsKt(f35);
    }

    /** FOFL depends on the MMB that it leaves; as in TCSAM02, five rounds from F35 settle it. */
    public Limit limit(List<Numbers> july, double meanRecruitsMillions) {
        Biology males = sexes.get(0);
        double b35 = TARGET_SHARE * b100Kt(meanRecruitsMillions);
        double rate = f35;
        double mmb = 0;
        double previous = Double.NaN;
        for (int round = 0; round < FOFL_ROUNDS && rate != previous; round++) {
            previous = rate;
            mmb = males.matingBiomassKt(july.get(0), pattern.deathRate(0, rate));
            double status = mmb / b35;
            rate = status < BETA ? 0 : f35 * Math.min(1, (status - ALPHA) / (1 - ALPHA));
        }
        return new Limit(b35, rate, mmb, new CatchCurve(sexes, july, pattern).deathsKt(rate));
    }

    private static double rateLeaving(double share, double unfished, Biology males, FishingPattern pattern) {
        UnivariateFunction excess = rate -> mmbPerRecruit(males, pattern.deathRate(0, rate)) / unfished - share;
        if (!(excess.value(0) > 0)) {
            return 0;
        }
        double low = 0;
        for (double high = 1; high <= HIGHEST_RATE; high *= 10) {
            if (excess.value(high) <= 0) {
                return new BrentSolver(1e-12, 1e-12).solve(200, excess, low, high);
            }
            low = high;
        }
        return HIGHEST_RATE;
    }

    private static double mmbPerRecruit(Biology males, double[] deathRate) {
        return males.matingBiomassKt(Equilibrium.perRecruit(males, deathRate), deathRate);
    }
}

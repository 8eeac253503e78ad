package org.crabmse.population;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The equilibrium of one million recruits, of both sexes together, as a function of the directed rate. */
public final class PerRecruit {
    /** Snow crab needs an F35 above 60, because most mature males are too small for the gear. */
    public static final double HIGHEST_RATE = 1000;

    private final List<Biology> sexes;
    private final FishingPattern pattern;
    private final Spawning spawning;
    private final double unfishedKt;

    public PerRecruit(List<Biology> sexes, FishingPattern pattern, Spawning spawning) {
        this.sexes = List.copyOf(sexes);
        this.pattern = pattern;
        this.spawning = spawning;
        if (spawning.unfishedWithBycatch()) {
            unfishedKt = spawning.projectedKt(sexes, july(0, spawning.sexesCounted()), pattern, 0);
            return;
        }
        double[] unfished = new double[sexes.get(0).bins()];
        Biology males = sexes.get(0);
        unfishedKt = spawning.measure() == Spawning.Measure.MMB
                ? males.matingBiomassKt(Equilibrium.perRecruit(males, unfished), unfished)
                : spawning.biomassKt(
                        sexes,
                        sexes.stream()
                                .map(sex -> sex.before(
                                        Timing.Event.MATING, Equilibrium.perRecruit(sex, unfished), unfished))
                                .toList());
    }

    public List<Biology> sexes() {
        return sexes;
    }

    public FishingPattern pattern() {
        return pattern;
    }

    public Spawning spawning() {
        return spawning;
    }

    /** Spawning biomass with no fishing of any kind, unless the measure allows for bycatch. */
    public double unfishedKt() {
        return unfishedKt;
    }

    /** By sex. */
    public List<Numbers> july(double directedRate) {
        return july(directedRate, sexes.size());
    }

    /** The spawning potential ratio: spawning biomass over its unfished level. */
    public double spawningShare(double directedRate) {
        return spawning.projectedKt(sexes, july(directedRate, spawning.sexesCounted()), pattern, directedRate)
                / unfishedKt;
    }

    public CatchCurve.Point catches(double directedRate) {
        return new CatchCurve(sexes, july(directedRate), pattern).at(directedRate);
    }

    /** Fx%: 0 if bycatch alone leaves less than this share, and {@link #HIGHEST_RATE} if no rate leaves so little. */
    public double rateLeaving(double share) {
        return rootFromZero(rate -> spawningShare(rate) - share);
    }

    /** The rate at which a falling function reaches 0, held between 0 and {@link #HIGHEST_RATE}. */
    static double rootFromZero(UnivariateFunction excess) {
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

    private List<Numbers> july(double directedRate, int sexCount) {
        List<Numbers> july = new ArrayList<>();
        for (int sex = 0; sex < sexCount; sex++) {
            july.add(Equilibrium.perRecruit(sexes.get(sex), pattern.deathRate(sex, directedRate)));
        }
        return july;
    }
}

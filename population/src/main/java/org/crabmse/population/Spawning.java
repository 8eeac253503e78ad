package org.crabmse.population;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A stock's measure of reproductive output, counted at mating. Effective spawning biomass (ESB) leaves out the crab of
 * either sex that find no mate; the tier system review, equations C.6 to C.11.
 *
 * @param matingRatio how many females one male can mate
 * @param oldShellMalesOnly whether males that have just molted stay out of mating
 * @param newShellFemalesOnly whether females spawn only in the years in which they molt
 * @param newShellFemaleWeight the share of their weight that new shell females count for
 * @param unfishedWithBycatch whether the unfished level is that of no directed fishing, with the other fleets still at work
 * @param firstBin if given, MMB counts every mature male from this bin on and no other, whatever the weights' functional maturity
 */
public record Spawning(
        Measure measure,
        double matingRatio,
        boolean oldShellMalesOnly,
        boolean newShellFemalesOnly,
        double newShellFemaleWeight,
        boolean unfishedWithBycatch,
        @Nullable Integer firstBin) {

    public Spawning(
            Measure measure,
            double matingRatio,
            boolean oldShellMalesOnly,
            boolean newShellFemalesOnly,
            double newShellFemaleWeight,
            boolean unfishedWithBycatch) {
        this(
                measure,
                matingRatio,
                oldShellMalesOnly,
                newShellFemalesOnly,
                newShellFemaleWeight,
                unfishedWithBycatch,
                null);
    }

    public static final Spawning MMB = new Spawning(Measure.MMB, 1, false, false, 1, false);

    /** What is counted. */
    public enum Measure {
        MMB,
        FEMALE_ESB,
        TOTAL_ESB
    }

    /** The mature males from this bin on, in place of this measure. */
    public Spawning malesFrom(int bin) {
        return new Spawning(Measure.MMB, 1, false, false, 1, unfishedWithBycatch, bin);
    }

    /** Whether this is the MMB that the males' weights define. */
    public boolean isMmb() {
        return measure == Measure.MMB && firstBin == null;
    }

    /** What one mature male adds to a measure of males alone. */
    public double maleKg(Weights weights, int bin) {
        if (firstBin == null) {
            return weights.spawningKg(bin);
        }
        return bin < firstBin ? 0 : weights.matureKg()[bin];
    }

    /** How many of the sexes, males first, the measure depends on. */
    public int sexesCounted() {
        return measure == Measure.MMB ? 1 : 2;
    }

    /** At the coming mating, if the directed fleet fishes at this rate. */
    public double projectedKt(List<Biology> sexes, List<Numbers> july, FishingPattern pattern, double directedRate) {
        return isMmb()
                ? sexes.get(0).matingBiomassKt(july.get(0), pattern.deathRate(0, directedRate))
                : biomassKt(sexes, atMating(sexes, july.subList(0, sexesCounted()), pattern, directedRate));
    }

    /** The crab of each sex that is given, at the coming mating. */
    public static List<Numbers> atMating(
            List<Biology> sexes, List<Numbers> july, FishingPattern pattern, double directedRate) {
        List<Numbers> mating = new ArrayList<>();
        for (int sex = 0; sex < july.size(); sex++) {
            mating.add(sexes.get(sex).before(Timing.Event.MATING, july.get(sex), pattern.deathRate(sex, directedRate)));
        }
        return mating;
    }

    public double biomassKt(List<Biology> sexes, List<Numbers> atMating) {
        return biomassKt(sex -> sexes.get(sex).weights(), atMating);
    }

    /** Given the weights of each sex. */
    public double biomassKt(IntFunction<Weights> weights, List<Numbers> atMating) {
        Numbers males = atMating.get(0);
        if (measure == Measure.MMB) {
            Weights ofMales = weights.apply(0);
            double sum = 0;
            for (int j = 0; j < males.bins(); j++) {
                sum += maleKg(ofMales, j) * males.at(Maturity.MATURE, j);
            }
            return sum;
        }
        Numbers females = atMating.get(1);
        double maleKt = 0;
        double femaleKt = 0;
        for (int j = 0; j < males.bins(); j++) {
            maleKt += weights.apply(0).matureKg()[j] * suitors(males, j);
            femaleKt += weights.apply(1).matureKg()[j]
                    * (spawners(females, j) - (1 - newShellFemaleWeight) * females.matureNew()[j]);
        }
        double capacity = matingCapacity(atMating);
        return femaleKt * Math.min(1, capacity)
                + (measure == Measure.TOTAL_ESB && capacity > 0 ? maleKt / Math.max(1, capacity) : 0);
    }

    /** The females that the males could mate, over those that need a mate; 0 if there are none. */
    public double matingCapacity(List<Numbers> atMating) {
        double males = 0;
        double females = 0;
        for (int j = 0; j < atMating.get(0).bins(); j++) {
            males += suitors(atMating.get(0), j);
            females += spawners(atMating.get(1), j);
        }
        return females > 0 ? matingRatio * males / females : 0;
    }

    private double suitors(Numbers males, int bin) {
        return oldShellMalesOnly ? males.matureOld()[bin] : males.at(Maturity.MATURE, bin);
    }

    private double spawners(Numbers females, int bin) {
        return newShellFemalesOnly ? females.matureNew()[bin] : females.at(Maturity.MATURE, bin);
    }
}

package org.crabmse.population;

import java.util.List;

/** This year's catch as a function of the directed rate. */
public final class CatchCurve {
    private final FishingPattern pattern;
    private final double[][] biomassKt;

    /** The directed fleet's retained catch and all fleets' deaths, each with its derivative in the directed rate. */
    public record Point(double retainedKt, double retainedSlope, double deathsKt, double deathsSlope) {}

    public CatchCurve(List<Biology> sexes, List<Numbers> july, FishingPattern pattern) {
        this.pattern = pattern;
        biomassKt = new double[sexes.size()][];
        for (int sex = 0; sex < sexes.size(); sex++) {
            Biology biology = sexes.get(sex);
            Numbers crab = biology.before(Timing.Event.FISHERY, july.get(sex), new double[biology.bins()]);
            biomassKt[sex] = new double[biology.bins()];
            for (int i = 0; i < biology.bins(); i++) {
                biomassKt[sex][i] = biology.weights().biomassKt(crab, i);
            }
        }
    }

    public Point at(double directedRate) {
        double retained = 0;
        double retainedSlope = 0;
        double deaths = 0;
        double deathsSlope = 0;
        for (int sex = 0; sex < biomassKt.length; sex++) {
            for (int i = 0; i < biomassKt[sex].length; i++) {
                double total = pattern.deathRate(sex, i, directedRate);
                double exposure = Baranov.exposure(total);
                double survival = 1 - total * exposure;
                double unitDeaths = pattern.unitDeaths(sex, i);
                deaths += biomassKt[sex][i] * total * exposure;
                deathsSlope += biomassKt[sex][i] * unitDeaths * survival;
                double kept = biomassKt[sex][i] * pattern.unitRetained(sex, i);
                if (kept > 0) {
                    double directedShare = total > 0 ? directedRate * unitDeaths / total : 0;
                    retained += kept * directedRate * exposure;
                    retainedSlope += kept * (exposure + directedShare * (survival - exposure));
                }
            }
        }
        return new Point(retained, retainedSlope, deaths, deathsSlope);
    }

    /** Deaths of males in this bin and above, from all fleets. */
    public double maleDeathsKt(double directedRate, int fromBin) {
        double deaths = 0;
        for (int i = fromBin; i < biomassKt[0].length; i++) {
            double total = pattern.deathRate(0, i, directedRate);
            deaths += biomassKt[0][i] * total * Baranov.exposure(total);
        }
        return deaths;
    }
}

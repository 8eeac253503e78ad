package org.crabmse.advice;

import org.crabmse.population.Fate;
import org.crabmse.population.Gear;
import org.crabmse.population.Maturity;
import org.crabmse.population.Numbers;
import org.crabmse.population.Weights;

/** The legal and the old shell males of a stock: numbers on 1 July, and biomass at mating. */
record MaleTotals(double legalMillions, double legalOldMillions, double legalKt, double legalOldKt, double oldShellKt) {
    static MaleTotals of(double[] legalShares, Weights weights, Numbers july, Numbers mating) {
        double legal = 0;
        double legalOld = 0;
        double legalKt = 0;
        double legalOldKt = 0;
        double oldShellKt = 0;
        for (int j = 0; j < july.bins(); j++) {
            legal += legalShares[j] * (july.at(Maturity.IMMATURE, j) + july.at(Maturity.MATURE, j));
            legalOld += legalShares[j] * (july.immatureOld()[j] + july.matureOld()[j]);
            legalKt += legalShares[j] * weights.biomassKt(mating, j);
            legalOldKt += legalShares[j]
                    * (weights.immatureKg()[j] * mating.immatureOld()[j]
                            + weights.matureKg()[j] * mating.matureOld()[j]);
            oldShellKt += weights.spawningKg(j) * mating.matureOld()[j];
        }
        return new MaleTotals(legal, legalOld, legalKt, legalOldKt, oldShellKt);
    }

    /** Legal males times the selectivity of a gear whose rate is 1. */
    static double selectedKt(double[] legalShares, Weights weights, Numbers males, Gear unitGear) {
        double sum = 0;
        for (int j = 0; j < males.bins(); j++) {
            sum += legalShares[j] * weights.biomassKt(males, j) * unitGear.rate(Fate.CAPTURED, j);
        }
        return sum;
    }

    double exploitableMillions(double oldShellShare) {
        return legalMillions - (1 - oldShellShare) * legalOldMillions;
    }
}

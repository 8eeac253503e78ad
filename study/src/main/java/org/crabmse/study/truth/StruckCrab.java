package org.crabmse.study.truth;

import java.util.List;
import org.crabmse.population.Maturity;
import org.crabmse.population.Numbers;
import org.crabmse.population.Sex;
import org.crabmse.population.Weights;
import org.crabmse.study.stock.History;

/** The crab that a scenario's die-offs strike. */
public record StruckCrab(MortalityChange change, History history) {
    public boolean includes(Sex sex, Maturity maturity, int bin) {
        return change.strikes(sex, maturity, history.stock().bins().midpointMm(bin));
    }

    /** Their biomass among these crab, which are by sex. */
    public double biomassKt(List<Numbers> crab) {
        double sum = 0;
        for (Sex sex : history.stock().sexes()) {
            Weights weights = history.seasons(history.stock().lastYear())
                    .get(sex.ordinal())
                    .biology()
                    .weights();
            Numbers numbers = crab.get(sex.ordinal());
            for (Maturity maturity : Maturity.values()) {
                for (int bin = 0; bin < numbers.bins(); bin++) {
                    sum += includes(sex, maturity, bin) ? weights.kg(maturity)[bin] * numbers.at(maturity, bin) : 0;
                }
            }
        }
        return sum;
    }

    /** On the history's last 1 July. */
    public double lastBiomassKt() {
        return biomassKt(history.july(history.stock().assessmentYear()));
    }
}

package org.crabmse.population;

import java.util.List;

/** Generation time (Restrepo et al. 1998). */
public final class Generation {
    private static final int MOST_YEARS = 500;

    private Generation() {}

    /** The whole years since they recruited of unfished mature crab at mating, as a mean weighted by their biomass. */
    public static double yearsAfterRecruiting(Biology biology) {
        Numbers cohort =
                biology.project(Numbers.empty(biology.bins()), List.of(), 1).next();
        double weighted = 0;
        double sum = 0;
        for (int years = 0; years < MOST_YEARS; years++) {
            Season season = biology.project(cohort, List.of(), 0);
            weighted += years * season.matingBiomassKt();
            sum += season.matingBiomassKt();
            cohort = season.next();
        }
        return weighted / sum;
    }
}

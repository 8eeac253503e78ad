package org.crabmse.assessment.model;

import org.crabmse.population.RateAverage;
import org.crabmse.population.Sex;
import org.crabmse.study.stock.PopulationState;

/** The stock that a fit describes, whatever the family. Years are calendar years. */
public interface FittedPopulation {
    /** The last year that was fished. */
    int lastYear();

    /** On the 1 July after that year, as advice reads it. A family with averages of its own ignores the one given. */
    PopulationState state(RateAverage rateAverage);

    double recruitsMillions(int year);

    /** 0 for a sex that the stock lacks. */
    double meanMatingBiomassKt(Sex of, int[] years);
}

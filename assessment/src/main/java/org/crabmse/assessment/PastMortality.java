package org.crabmse.assessment;

import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;

/** The natural mortality that an assessment gives each year of its history. */
public interface PastMortality {
    /** Per year, by size bin. */
    double[] in(Sex sex, Maturity maturity, int year);
}

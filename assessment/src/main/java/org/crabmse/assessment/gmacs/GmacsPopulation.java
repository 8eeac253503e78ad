package org.crabmse.assessment.gmacs;

import java.util.Objects;
import org.crabmse.assessment.model.FittedPopulation;
import org.crabmse.population.RateAverage;
import org.crabmse.population.Sex;
import org.crabmse.study.gmacs.GmacsEstimates;
import org.crabmse.study.gmacs.GmacsState;
import org.crabmse.study.stock.GmacsAssessment;
import org.crabmse.study.stock.PopulationState;
import org.crabmse.study.stock.Stock;

/** Estimates of a stock's GMACS model, in kt and millions. */
public record GmacsPopulation(Stock stock, GmacsEstimates estimates) implements FittedPopulation {
    @Override
    public int lastYear() {
        return estimates.lastYear();
    }

    @Override
    public PopulationState state(RateAverage rateAverage) {
        return GmacsState.of(stock, estimates);
    }

    @Override
    public double recruitsMillions(int year) {
        double recruits = 0;
        for (Sex sex : stock.sexes()) {
            recruits += estimates.recruits(sex, year);
        }
        return gmacs().millionsPerUnit() * recruits;
    }

    @Override
    public double meanMatingBiomassKt(Sex of, int[] years) {
        return GmacsState.meanMatingBiomassKt(gmacs(), estimates, of, years);
    }

    private GmacsAssessment gmacs() {
        return Objects.requireNonNull(stock.gmacs());
    }
}

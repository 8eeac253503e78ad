package org.crabmse.assessment.gmacs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.crabmse.assessment.fit.FitResult;
import org.crabmse.assessment.fit.Fitter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fits and refits of the published runs. */
class GmacsFitIT {
    private static final int YEARS = 6;

    @ParameterizedTest
    @ValueSource(strings = {"SMBKC", "EAG", "BBRKC", "snow", "Tanner"})
    void aFitFromStartValuesReachesGmacssOptimumOrALowerOne(String name) {
        GmacsModel model = new GmacsModel(PublishedRuns.of(name).atStartValues(), 0);
        assertThat(new Fitter(model).fitFromStart(model.newObjective()).converged())
                .isTrue();
        assertThat(model.estimates().objective())
                .isLessThan(PublishedRuns.at(name, "fitted").objective() + 0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SMBKC", "EAG", "BBRKC", "snow", "Tanner"})
    void refitsThroughAClosureEndWhereATightFitDoes(String name) {
        GmacsModel model = new GmacsModel(PublishedRuns.of(name), YEARS);
        GmacsObjective objective = model.newObjective();
        Fitter fitter = new Fitter(model);
        fitter.fitAll(objective);
        SimulatedYears years = new SimulatedYears(model, true, 1);
        for (int year = 0; year < YEARS; year++) {
            assertThat(fitter.refit(years.next(year == 2 || year == 3), objective)
                            .status())
                    .isEqualTo(FitResult.Status.CONVERGED);
        }
        double refitted = objective.estimates(model).matureBiomass(model.lastYear());
        fitter.fitAll(objective);
        assertThat(refitted)
                .isCloseTo(objective.estimates(model).matureBiomass(model.lastYear()), withinPercentage(0.1));
    }
}

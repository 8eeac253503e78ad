package org.crabmse.assessment.gmacs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.crabmse.assessment.fit.Fitter;
import org.crabmse.assessment.model.NewDeviation;
import org.crabmse.assessment.model.Objective;
import org.crabmse.assessment.model.YearData;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.study.gmacs.MortalityDeviations;
import org.crabmse.study.stock.GmacsAssessment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** St Matthew blue king crab, whose block of 1998 replaces M, and snow crab, whose blocks multiply it. */
class MortalityDeviationsTest {
    private static GmacsModel model(String name, double sd) {
        GmacsAssessment run = PublishedRuns.of(name);
        return new GmacsModel(new GmacsModel(run, 0).stock(), 4, MortalityDeviations.of(run, sd));
    }

    private static double mortality(GmacsModel model, int year) {
        return model.estimates().naturalMortality(Sex.MALE, Maturity.MATURE, year)[0];
    }

    @Test
    void refitsFindADieOffInItsYear() {
        GmacsModel model = model("SMBKC", 2);
        int first = model.lastYear() + 1;
        Fitter fitter = new Fitter(model);
        Objective objective = model.newObjective();
        fitter.fitAll(objective);
        SimulatedYears years = new SimulatedYears(model, false, 1);
        for (int year = first; year < first + 4; year++) {
            YearData data = years.withMortalityTimes(year == first + 1 ? 8 : 1).next(false);
            assertThat(fitter.refit(data, objective).converged()).isTrue();
        }

        double usual = mortality(model, first - 1);
        assertThat(mortality(years.truth(), first + 1) / usual).isCloseTo(8, within(1e-9));
        assertThat(mortality(model, first + 1) / usual).isCloseTo(8, within(2.0));
        assertThat(mortality(model, first + 3) / usual).isLessThan(2);
        assertThat(model.inputs().projection().mortality())
                .isEqualTo(PublishedRuns.of("SMBKC").inputs().projection().mortality());
    }

    @ParameterizedTest
    @CsvSource({"SMBKC, 1, false", "snow-2024, 4, true"})
    void aDeviationMultipliesMortalityAtTheCostOfANormalPrior(String name, int rows, boolean logged) {
        GmacsModel model = model(name, 0.5);
        List<NewDeviation> added = model.append(new YearData(List.of(), List.of(), List.of()));
        int year = model.lastYear();
        double calm = model.newObjective().value(model);
        double usual = mortality(model, year);
        assertThat(usual).isCloseTo(mortality(model, year - 1), within(1e-12));
        assertThat(added.stream().filter(each -> each.members().length == 1)).hasSize(rows);

        double[] values = model.parameters().values();
        int males = added.get(added.size() - rows).position();
        values[males] = logged ? 1 : Math.E * values[males];
        GmacsModel afresh = new GmacsModel(model.assessment(), 0);

        assertThat(mortality(model, year)).isCloseTo(Math.E * usual, within(1e-12));
        // With no new data, only the prior changes: by 0.5 (1 / 0.5)^2.
        assertThat(model.newObjective().value(model))
                .isCloseTo(calm + 2, within(1e-7))
                .isCloseTo(afresh.newObjective().value(afresh), within(1e-7));
    }

    @Test
    void anAssessmentWithNoOneYearBlockIsRefused() {
        GmacsAssessment golden = PublishedRuns.of("EAG");

        assertThatThrownBy(() -> MortalityDeviations.of(golden, 1)).hasMessageContaining("no one-year block");
    }
}

package org.crabmse.assessment.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crabmse.assessment.ModelFamilies;
import org.crabmse.assessment.TestStocks;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.assessment.model.Objective;
import org.crabmse.assessment.model.YearData;
import org.crabmse.study.stock.Parameter;
import org.crabmse.study.stock.Stock;
import org.junit.jupiter.api.Test;

class FitterTest {
    @Test
    void aFitRecoversTheParametersBehindItsData() {
        Stock truth = TestStocks.small();
        Map<String, Parameter> wrong = new LinkedHashMap<>(truth.parameters());
        List<String> moved = List.of("log_recruits", "q", "pots_size50", "m");
        moved.forEach(name -> wrong.put(name, truth.parameter(name).withValue(new double[] {
            1.1 * truth.parameter(name).value()[0]
        })));
        AssessmentModel model = ModelFamilies.modelOf(truth.withParameters(wrong), 0);
        assertThat(new Fitter(model).fitInPhases(model.newObjective()).status()).isEqualTo(FitResult.Status.CONVERGED);
        moved.forEach(name -> assertThat(model.fittedStock().parameter(name).value()[0])
                .as(name)
                .isCloseTo(truth.parameter(name).value()[0], withinPercentage(2)));
    }

    @Test
    void aRefitWithNoCurvatureStartsAfresh() {
        AssessmentModel model = ModelFamilies.modelOf(TestStocks.small(), 1);
        assertThat(new Fitter(model).refit(retained(1), model.newObjective()).status())
                .isEqualTo(FitResult.Status.RESTARTED);
    }

    @Test
    void dataThatNoFitCanMeetFailWithoutThrowing() {
        AssessmentModel model = ModelFamilies.modelOf(TestStocks.small(), 1);
        Objective objective = model.newObjective();
        Fitter fitter = new Fitter(model);
        fitter.fitAll(objective);
        assertThat(fitter.refit(retained(1e308), objective).status()).isEqualTo(FitResult.Status.FAILED);
    }

    /** Over Kafka other trajectories use the scratch space between two refits, and in process none does. */
    @Test
    void aRefitHasTheSameBitsWhateverItsScratchSpaceHeld() {
        AssessmentModel model = ModelFamilies.modelOf(TestStocks.small(), 3);
        Objective own = model.newObjective();
        Fitter alone = new Fitter(model);
        alone.fitAll(own);
        Fitter sharing = alone.copy();
        for (double kt : new double[] {1, 0.7, 1.2}) {
            assertThat(alone.refit(retained(kt), own).converged()).isTrue();
            sharing.refit(retained(kt), model.newObjective());
            assertThat(sharing.model().parameters().values())
                    .isEqualTo(model.parameters().values());
        }
    }

    private static YearData retained(double kt) {
        return new YearData(List.of(), List.of(new YearData.Total("pots retained biomass male", kt, 0.1)), List.of());
    }
}

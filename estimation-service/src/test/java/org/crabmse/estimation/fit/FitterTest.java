package org.crabmse.estimation.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crabmse.estimation.TestStocks;
import org.crabmse.estimation.model.Evaluator;
import org.crabmse.estimation.model.Model;
import org.crabmse.events.Fit;
import org.crabmse.events.LastSeason;
import org.crabmse.events.Observation;
import org.crabmse.events.Trajectory;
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
        Model model = new Model(truth.withParameters(wrong), 0);
        assertThat(new Fitter(model).fitInPhases(new Evaluator(model)).status()).isEqualTo(Fit.Status.CONVERGED);
        moved.forEach(name -> assertThat(model.fittedStock().parameter(name).value()[0])
                .as(name)
                .isCloseTo(truth.parameter(name).value()[0], withinPercentage(2)));
    }

    @Test
    void aRefitWithNoCurvatureStartsAfresh() {
        Model model = new Model(TestStocks.small(), 1);
        assertThat(new Fitter(model)
                        .refit(observation(model, 1), new Evaluator(model))
                        .status())
                .isEqualTo(Fit.Status.RESTARTED);
    }

    @Test
    void dataThatNoFitCanMeetFailWithoutThrowing() {
        Model model = new Model(TestStocks.small(), 1);
        Evaluator evaluator = new Evaluator(model);
        Fitter fitter = new Fitter(model);
        fitter.fitAll(evaluator);
        assertThat(fitter.refit(observation(model, 1e308), evaluator).status()).isEqualTo(Fit.Status.FAILED);
    }

    private static Observation observation(Model model, double retainedKt) {
        return new Observation(
                Trajectory.ofKey("s/0"),
                model.stock().assessmentYear() + 1,
                new LastSeason(false, 1.0, null),
                List.of(),
                List.of(new Observation.TotalDatum("pots retained biomass male", retainedKt, 0.1)),
                List.of(),
                null);
    }
}

package org.crabmse.estimation;

import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.crabmse.events.Observation;
import org.crabmse.events.Trajectory;
import org.crabmse.population.FishingPattern;
import org.crabmse.population.Mean;
import org.crabmse.population.Season;
import org.crabmse.population.Sex;
import org.crabmse.population.Tier3;
import org.crabmse.study.Management;
import org.crabmse.study.Scenario;
import org.crabmse.study.Study;
import org.crabmse.study.TrueFuture;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Stock;

/** Managers know the true stock. They still average the fishing pattern as the study's management says. */
final class PerfectEstimator implements Estimator {
    private record Shared(Advisor advisor, Advisor.Belief first, Tier3 later, Mean recruits) {}

    private final Shared shared;
    private Advisor.Belief belief;
    private Mean recruits;

    private PerfectEstimator(Shared shared) {
        this.shared = shared;
        belief = shared.first();
        recruits = shared.recruits();
    }

    static Function<Trajectory, Estimator> prepare(Study study) {
        History history = new History(study.stock());
        Map<String, Shared> byScenario = study.settings().scenarios().stream()
                .collect(Collectors.toMap(
                        Scenario::name,
                        scenario -> share(history, scenario, study.settings().management())));
        return trajectory -> new PerfectEstimator(Objects.requireNonNull(byScenario.get(trajectory.scenario())));
    }

    @Override
    public Result assess(Observation observation) {
        Observation.Truth truth = observation.truth();
        if (truth != null) {
            recruits = recruits.plus(truth.recruitsMillions());
            belief = new Advisor.Belief(
                    shared.later(),
                    truth.july(),
                    belief.july(),
                    truth.lastMating(),
                    new Advisor.Averages(
                            recruits.value(),
                            belief.averages().mmbKt(),
                            belief.averages().mfbKt()),
                    belief.maleCatchability());
        } else if (observation.lastSeason().tacKt() != null) {
            throw new IllegalArgumentException(
                    "the observation lacks the true stock, which the perfect estimator needs");
        }
        return new Result(shared.advisor().advise(belief), null);
    }

    /** The first year averages the history's gears; later years average years that are all like the true future. */
    private static Shared share(History history, Scenario scenario, Management management) {
        Stock stock = history.stock();
        TrueFuture future = TrueFuture.of(history, scenario);
        Years averaged = management.averageYears(stock);
        Advisor.Belief first = new Advisor.Belief(
                new Tier3(
                        future.sexes(), history.tier3(management.rateAverage()).pattern()),
                history.july(stock.assessmentYear()),
                history.july(stock.lastYear()),
                history.seasons(stock.lastYear()).stream().map(Season::atMating).toList(),
                new Advisor.Averages(
                        history.meanRecruitment().value(),
                        history.meanMatingBiomassKt(Sex.MALE, averaged),
                        history.meanMatingBiomassKt(Sex.FEMALE, averaged)),
                stock.surveys().isEmpty()
                        ? new double[stock.bins().count()]
                        : history.model().catchability(0, 0, stock.lastYear()));
        FishingPattern later = FishingPattern.recent(
                (sex, fleet, year) -> future.gears().get(sex).get(fleet),
                stock.patternSpan(stock.lastYear()),
                management.rateAverage());
        return new Shared(
                Advisor.of(management, history.model()),
                first,
                new Tier3(future.sexes(), later),
                history.meanRecruitment());
    }
}

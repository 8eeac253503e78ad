package org.crabmse.operatingmodel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.crabmse.events.LastSeason;
import org.crabmse.events.Observation;
import org.crabmse.events.Trajectory;
import org.crabmse.population.FishingPattern;
import org.crabmse.population.Gear;
import org.crabmse.population.Tier3;
import org.crabmse.study.LegalMales;
import org.crabmse.study.Scenario;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.TrueFuture;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/**
 * What all trajectories of one scenario share.
 *
 * @param fishing how the fleets really fish
 * @param tier3 the true reference points
 * @param advice absent if managers assess the stock, and so must never see the truth
 */
record World(
        Study study,
        Scenario scenario,
        History history,
        FishingPattern fishing,
        Tier3 tier3,
        Supplier<Recruits> recruits,
        Sampler sampler,
        LegalMales legalMales,
        @Nullable TrueAdvice advice) {
    static Map<String, World> byScenario(Study study) {
        History history = new History(study.stock());
        return study.settings().scenarios().stream()
                .collect(Collectors.toMap(Scenario::name, scenario -> of(study, scenario, history)));
    }

    private static World of(Study study, Scenario scenario, History history) {
        TrueFuture future = TrueFuture.of(history, scenario);
        List<List<Gear>> gears = future.gears();
        if (!scenario.fishery().femaleOffset()) {
            double maleRate = gears.get(0).get(Stock.DIRECTED).rate();
            gears = gears.stream().<List<Gear>>map(ArrayList::new).toList();
            gears.forEach(fleets ->
                    fleets.set(Stock.DIRECTED, fleets.get(Stock.DIRECTED).withRate(maleRate)));
        }
        return new World(
                study,
                scenario,
                history,
                new FishingPattern(gears, Stock.DIRECTED),
                new Tier3(future.sexes(), new FishingPattern(future.gears(), Stock.DIRECTED)),
                Recruits.of(scenario.recruitment(), history),
                new Sampler(history, scenario.sampling(), study.settings().seed()),
                LegalMales.of(study.settings().management(), history.model()),
                study.settings().estimator() == StudyFile.Estimator.ASSESSMENT
                        ? null
                        : TrueAdvice.of(history, future, study.settings().management()));
    }

    /** In the first year the history is all the data there are. */
    Observation firstObservation(Trajectory trajectory) {
        boolean closed = !TrueStock.fished(history.seasons(study.firstYear() - 1), Stock.DIRECTED);
        return new Observation(
                trajectory,
                study.firstYear(),
                new LastSeason(closed, null, null),
                List.of(),
                List.of(),
                List.of(),
                advice == null ? null : advice.first());
    }
}

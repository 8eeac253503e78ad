package org.crabmse.operatingmodel;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.crabmse.advice.PastSeasons;
import org.crabmse.assessment.ModelFamilies;
import org.crabmse.events.LastSeason;
import org.crabmse.events.Trajectory;
import org.crabmse.study.Grid;
import org.crabmse.study.Levers;
import org.crabmse.study.Scenario;
import org.crabmse.study.Study;
import org.crabmse.study.gmacs.GmacsFuture;
import org.crabmse.study.stock.History;
import org.jspecify.annotations.Nullable;

/** A study's versions of the truth: one for each scenario and draw of the true parameters, made when first needed. */
final class ScenarioModels {
    private static final int NO_DRAW = -1;

    /** Replicates run in order, so a bounded cache loses little. */
    private static final int MOST_KEPT = 2 * Grid.MOST_SCENARIOS;

    private static final int MOST_HISTORIES = 100;

    private record Key(String scenario, int draw, Levers levers) {}

    private record Rival(String stock, boolean managed) {}

    private record FutureKey(int draw, int bycatchYears, boolean femaleOffset) {}

    private final Study study;
    private final LastSeason beforeStart;
    private final Map<String, Scenario> scenarios;
    private final Map<Integer, History> histories = new ConcurrentHashMap<>();
    private final Map<FutureKey, Optional<GmacsFuture>> futures = new ConcurrentHashMap<>();
    private final Map<Key, ScenarioModel> models = new ConcurrentHashMap<>();

    private final Map<Rival, ScenarioModels> rivals = new ConcurrentHashMap<>();

    ScenarioModels(Study study) {
        this(study, null);
    }

    /** What managers know of the last season is given if their stock is not this one. */
    private ScenarioModels(Study study, @Nullable LastSeason known) {
        this.study = study;
        // By the stock's own parameters, since a draw's would tell managers something of the truth.
        beforeStart = known != null
                ? known
                : PastSeasons.before(
                        study.firstYear(),
                        histories.computeIfAbsent(NO_DRAW, this::history),
                        study.settings().management().lastTacKt(),
                        null);
        scenarios =
                study.settings().scenarios().stream().collect(Collectors.toMap(Scenario::name, scenario -> scenario));
    }

    ScenarioModel of(Trajectory trajectory) {
        Scenario scenario = Objects.requireNonNull(
                scenarios.get(trajectory.scenario()),
                () -> "the study has no scenario named '" + trajectory.scenario() + "'");
        if (scenario.stock() == null) {
            return of(scenario, trajectory);
        }
        return rivals.computeIfAbsent(
                        new Rival(scenario.stock(), study.managedRival(scenario) != null),
                        rival -> new ScenarioModels(study.on(rival.stock()), rival.managed() ? null : beforeStart))
                .of(scenario, trajectory);
    }

    private ScenarioModel of(Scenario scenario, Trajectory trajectory) {
        int draw = NO_DRAW;
        if (study.settings().parameterUncertainty() != null
                && Objects.requireNonNullElse(scenario.drawnParameters(), true)) {
            draw = (trajectory.replicate() - 1)
                    % Objects.requireNonNull(study.draws(), "the study's posterior has not been sampled")
                            .size();
        }
        if (models.size() > MOST_KEPT || histories.size() > MOST_HISTORIES + 1) {
            models.clear();
            histories.clear();
            futures.clear();
        }
        return models.computeIfAbsent(
                new Key(scenario.name(), draw, study.rule(trajectory.rule()).boundLevers()),
                key -> model(scenario, key.draw(), key.levers()));
    }

    private ScenarioModel model(Scenario scenario, int draw, Levers levers) {
        History history = histories.computeIfAbsent(draw, this::history);
        Optional<GmacsFuture> gmacs = futures.computeIfAbsent(
                new FutureKey(
                        draw,
                        scenario.fishery().bycatchYears(),
                        scenario.fishery().femaleOffset()),
                key -> ModelFamilies.futureOf(history.stock(), key.bycatchYears(), key.femaleOffset()));
        return ScenarioModel.of(study, scenario, history, gmacs.orElse(null), beforeStart, levers);
    }

    private History history(int draw) {
        return new History(
                draw == NO_DRAW
                        ? study.stock()
                        : ModelFamilies.stockAt(
                                study.stock(),
                                Objects.requireNonNull(study.draws()).get(draw)));
    }
}

package org.crabmse.estimation;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.crabmse.advice.DataRecord;
import org.crabmse.advice.RuleRequests;
import org.crabmse.events.Assessment;
import org.crabmse.events.Message;
import org.crabmse.events.Observation;
import org.crabmse.events.Requested;
import org.crabmse.events.Trajectory;
import org.crabmse.events.runtime.Stage;
import org.crabmse.events.runtime.Trajectories;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Study;
import org.jspecify.annotations.Nullable;

/** Turns each observation into an assessment, by the study's estimator. */
public final class EstimationStage implements Stage {
    private record Prepared(Study study, Function<Trajectory, Estimator> estimators) {}

    /** A study's managers, by the stock that they know. A rival's are prepared when they are first needed. */
    private static final class ByStock {
        private final Function<Study, Function<Trajectory, Estimator>> estimators;
        private final Prepared ofStudy;
        private final Map<String, Prepared> rivals = new ConcurrentHashMap<>();

        ByStock(Study study, Function<Study, Function<Trajectory, Estimator>> estimators) {
            this.estimators = estimators;
            ofStudy = prepare(study);
        }

        Managers begin(Trajectory trajectory) {
            Study study = ofStudy.study();
            String rival = study.managedRivalIn(trajectory.scenario());
            return Managers.of(
                    rival == null ? ofStudy : rivals.computeIfAbsent(rival, key -> prepare(study.on(key))), trajectory);
        }

        private Prepared prepare(Study study) {
            return new Prepared(study, estimators.apply(study));
        }
    }

    private record Managers(
            RuleSpec rule, Estimator estimator, @Nullable DataRecord data) {
        static Managers of(Prepared prepared, Trajectory trajectory) {
            Study study = prepared.study();
            RuleSpec rule = study.rule(trajectory.rule());
            return new Managers(
                    rule,
                    prepared.estimators().apply(trajectory).atIntervals(),
                    new RuleRequests(rule, study.stock()).dataUpTo(study.firstYear()));
        }

        Assessment assess(Observation in) {
            Estimator.Result result = estimator.assess(in);
            Requested requested = result.requested();
            if (data != null) {
                data.add(in);
                requested = result.estimates() == null ? null : data.joining(requested);
            }
            return new Assessment(in.trajectory(), in.year(), rule, in.lastSeason(), result.estimates(), result.fit())
                    .withRequested(requested);
        }
    }

    private final Trajectories<ByStock, Managers> trajectories;

    public EstimationStage() {
        this(Estimator::prepare);
    }

    /** With other estimators than the study names. */
    public EstimationStage(Function<Study, Function<Trajectory, Estimator>> estimators) {
        trajectories = new Trajectories<>(study -> new ByStock(study, estimators), ByStock::begin);
    }

    @Override
    public String name() {
        return "estimation";
    }

    @Override
    public void accept(Message message, Consumer<Message> out) {
        if (message instanceof Observation in) {
            trajectories.advance(in, managers -> out.accept(managers.assess(in)));
        } else {
            trajectories.control(message);
        }
    }
}

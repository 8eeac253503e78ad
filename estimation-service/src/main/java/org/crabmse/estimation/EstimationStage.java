package org.crabmse.estimation;

import java.util.function.Consumer;
import java.util.function.Function;
import org.crabmse.events.Assessment;
import org.crabmse.events.Message;
import org.crabmse.events.Observation;
import org.crabmse.events.Trajectory;
import org.crabmse.events.runtime.Stage;
import org.crabmse.events.runtime.Trajectories;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Study;

/** Turns each observation into an assessment, by the study's estimator. */
public final class EstimationStage implements Stage {
    private record Prepared(Study study, Function<Trajectory, Estimator> estimators) {}

    private record Managers(RuleSpec rule, Estimator estimator) {}

    private final Trajectories<Prepared, Managers> trajectories;

    public EstimationStage() {
        this(Estimator::prepare);
    }

    /** With other estimators than the study names. */
    public EstimationStage(Function<Study, Function<Trajectory, Estimator>> estimators) {
        trajectories = new Trajectories<>(
                study -> new Prepared(study, estimators.apply(study)),
                (prepared, trajectory) -> new Managers(
                        prepared.study().rule(trajectory.rule()),
                        prepared.estimators().apply(trajectory).atIntervals()));
    }

    @Override
    public String name() {
        return "estimation";
    }

    @Override
    public void accept(Message message, Consumer<Message> out) {
        if (message instanceof Observation in) {
            trajectories.advance(in, managers -> {
                Estimator.Result result = managers.estimator().assess(in);
                out.accept(new Assessment(
                        in.trajectory(),
                        in.year(),
                        managers.rule(),
                        in.lastSeason(),
                        result.estimates(),
                        result.fit()));
            });
        } else {
            trajectories.control(message);
        }
    }
}

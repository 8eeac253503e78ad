package org.crabmse.estimation;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.crabmse.events.Assessment;
import org.crabmse.events.Estimates;
import org.crabmse.events.Message;
import org.crabmse.events.Observation;
import org.crabmse.events.Trajectory;
import org.crabmse.events.runtime.Stage;
import org.crabmse.events.runtime.Trajectories;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Study;
import org.jspecify.annotations.Nullable;

/** Turns each observation into an assessment, by the study's estimator. */
public final class EstimationStage implements Stage {
    private record Prepared(Study study, Function<Trajectory, Estimator> estimators) {}

    private static final class Managers {
        final RuleSpec rule;
        private final Estimator estimator;
        private @Nullable Estimates standing;

        Managers(RuleSpec rule, Estimator estimator) {
            this.rule = rule;
            this.estimator = estimator;
        }

        /** Between assessments the data still go in, but the last estimates stand, unless that fit failed. */
        Estimator.Result assess(Observation observation) {
            Estimator.Result result = estimator.assess(observation);
            if (Objects.requireNonNullElse(observation.offYear(), false) && standing != null) {
                return new Estimator.Result(standing, null);
            }
            standing = result.estimates();
            return result;
        }
    }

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
                        prepared.estimators().apply(trajectory)));
    }

    @Override
    public String name() {
        return "estimation";
    }

    @Override
    public void accept(Message message, Consumer<Message> out) {
        if (message instanceof Observation in) {
            trajectories.advance(in, managers -> {
                Estimator.Result result = managers.assess(in);
                out.accept(new Assessment(
                        in.trajectory(), in.year(), managers.rule, in.lastSeason(), result.estimates(), result.fit()));
            });
        } else {
            trajectories.control(message);
        }
    }
}

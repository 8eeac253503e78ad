package org.crabmse.cli.export;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.cli.hosting.InProcessLoop;
import org.crabmse.cli.terminal.RunFailed;
import org.crabmse.estimation.EstimationStage;
import org.crabmse.estimation.Estimator;
import org.crabmse.events.Assessment;
import org.crabmse.events.Failure;
import org.crabmse.events.Message;
import org.crabmse.events.Observation;
import org.crabmse.events.Outcome;
import org.crabmse.events.Start;
import org.crabmse.events.Submission;
import org.crabmse.events.Topic;
import org.crabmse.events.Trajectory;
import org.crabmse.events.runtime.Stage;
import org.crabmse.hcr.RuleStage;
import org.crabmse.metrics.explain.RecordedTrajectory;
import org.crabmse.operatingmodel.OperatingModelStage;
import org.crabmse.study.Json;
import org.crabmse.study.Study;
import org.jspecify.annotations.Nullable;

/** Repeats one trajectory's refits up to a year. A run keeps no fit's parameters, but the same data give the same fits. */
final class RepeatedRefits {
    private final Study study;
    private final int year;
    private final Stage estimation;
    private @Nullable Estimator estimator;
    private @Nullable Assessment last;

    RepeatedRefits(Study study, int year) {
        this.study = study;
        this.year = year;
        estimation = new EstimationStage(prepared -> Estimator.prepare(prepared).andThen(started -> {
            estimator = started;
            return started;
        }));
    }

    /** From the data that the run recorded. Returns whether the year's estimates are those that it recorded too. */
    boolean fromMessages(RecordedTrajectory recorded) {
        estimation.accept(submission(recorded.trajectory()), message -> {});
        for (int each = study.firstYear(); each <= year; each++) {
            Observation data = recorded.first(Topic.OBSERVATIONS, each, Observation.class)
                    .orElseThrow(() -> new RunFailed("the run holds no data up to " + year
                            + " for that trajectory: it failed or was not finished. 'crab-mse audit' says which."));
            estimation.accept(data, answer -> last = (Assessment) answer);
        }
        return recorded.first(Topic.ASSESSMENTS, year, Assessment.class)
                .map(then -> Arrays.equals(estimates(then), estimates(Objects.requireNonNull(last))))
                .orElse(true);
    }

    /** For a run that kept no messages: the trajectory is simulated again. */
    void fromSeed(Trajectory trajectory) {
        Stage truth = new OperatingModelStage();
        InProcessLoop loop = new InProcessLoop(truth, estimation, new RuleStage(), truth);
        List.of(truth, estimation).forEach(stage -> stage.accept(submission(trajectory), message -> {}));
        Queue<Message> queue = new ArrayDeque<>(List.of(new Start(trajectory, study.firstYear())));
        for (Message message = queue.poll(); message != null; message = queue.poll()) {
            if (message instanceof Failure failure) {
                throw new RunFailed("that trajectory fails in " + failure.year() + ": " + failure.problem() + ".");
            }
            if (message instanceof Assessment assessment && assessment.year() == year) {
                last = assessment;
                return;
            }
            if (!(message instanceof Outcome)) {
                loop.readers(Topic.of(message)).get(0).acceptOrFail(message, queue::add);
            }
        }
        throw new RunFailed(
                "the run kept no messages, and its rule is not built in. Run the study again without --in-process, which gives the same results.");
    }

    /** With the year's data and fit. */
    AssessmentModel model() {
        return Objects.requireNonNull(estimator).model().orElseThrow();
    }

    boolean converged() {
        return Objects.requireNonNull(last).estimates() != null;
    }

    private static byte[] estimates(Assessment assessment) {
        return assessment.estimates() == null ? new byte[0] : Json.bytes(assessment.estimates());
    }

    private Submission submission(Trajectory trajectory) {
        return new Submission(trajectory.studyId(), study.hash(), 1, study);
    }
}

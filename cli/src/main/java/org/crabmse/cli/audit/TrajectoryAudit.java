package org.crabmse.cli.audit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.crabmse.cli.hosting.InProcessLoop;
import org.crabmse.events.Assessment;
import org.crabmse.events.Decision;
import org.crabmse.events.Estimates;
import org.crabmse.events.Failure;
import org.crabmse.events.Outcome;
import org.crabmse.events.Start;
import org.crabmse.events.Topic;
import org.crabmse.events.TrajectoryMessage;
import org.crabmse.events.numerics.Numerics;
import org.crabmse.hcr.RuleTypes;
import org.crabmse.metrics.explain.Difference;
import org.crabmse.metrics.explain.RecordedTrajectory;
import org.crabmse.study.Study;

/** Takes one trajectory round the loop. Each stage gets its recorded input, and its output must be on record too. */
final class TrajectoryAudit {
    private final RecordedTrajectory recorded;
    private final InProcessLoop stages;
    private final Set<String> programTypes;
    private final TrajectoryStandard standard;
    private final Queue<TrajectoryMessage> due = new ArrayDeque<>();
    private final Set<RecordedTrajectory.Copy> checked = Collections.newSetFromMap(new IdentityHashMap<>());

    /** What the metrics service must have been sent. */
    final List<TrajectoryMessage> results = new ArrayList<>();

    int outsideDecisions;
    int changedRepeats;
    boolean failed;

    TrajectoryAudit(RecordedTrajectory recorded, InProcessLoop stages, Set<String> programTypes, AuditStandard ofRun) {
        this.programTypes = programTypes;
        standard = ofRun.of(recorded);
        this.recorded = recorded;
        this.stages = stages;
    }

    int messages() {
        return checked.size();
    }

    /** Returns the first thing that is wrong. */
    Optional<String> run(Study study) {
        Optional<Failure> failure = recorded.failure();
        if (failure.isEmpty() && !recorded.malformed().isEmpty()) {
            return Optional.of("The message at " + recorded.malformed().get(0) + " (" + recorded.label(0) + ").");
        }
        due.add(new Start(recorded.trajectory(), study.firstYear()));
        for (TrajectoryMessage expected = due.poll(); expected != null; expected = due.poll()) {
            Topic topic = Topic.of(expected);
            if (recorded.copies(topic, expected.year()).isEmpty()) {
                if (expected instanceof Failure today && failure.isEmpty()) {
                    return Optional.of("The " + today.service() + " stage fails where the record goes on: "
                            + recorded.label(expected.year()) + ": " + today.problem() + ".");
                }
                // A failure ends a trajectory wherever it has got to.
                if (failure.isEmpty() || failure.get().year() > expected.year()) {
                    return Optional.of("A message is missing from " + topic.topicName() + ": "
                            + recorded.label(expected.year()) + ". If the run was interrupted, resume it first.");
                }
            } else {
                Optional<String> finding = check(expected);
                if (finding.isPresent()) {
                    return finding;
                }
            }
        }
        failed = results.size() < study.settings().years();
        if (failure.isPresent()) {
            results.add(failure.get());
            return Optional.empty();
        }
        return recorded.all()
                .filter(copy -> !checked.contains(copy))
                .findFirst()
                .map(copy -> "No stage sent the message at " + copy.place() + ": "
                        + recorded.label(copy.message().year()) + ".");
    }

    private Optional<String> check(TrajectoryMessage expected) {
        List<RecordedTrajectory.Copy> copies = recorded.copies(Topic.of(expected), expected.year());
        for (RecordedTrajectory.Copy copy : copies) {
            checked.add(copy);
            // One revision made every copy, so a repeat has no leeway.
            Optional<String> difference = standard.difference(copy.message(), expected)
                    .or(() -> Difference.between(copy.message(), copies.get(0).message()));
            if (difference.isPresent() && !copy.equals(copies.get(0)) && outsideDecision(expected)) {
                // A rule service that has lost its offsets answers again, perhaps edited. Had that been followed, an
                // outcome would differ.
                changedRepeats++;
            } else if (difference.isPresent()) {
                return Optional.of("The message at " + copy.place() + " differs: " + recorded.label(expected.year())
                        + ": " + difference.get() + ".");
            }
        }
        TrajectoryMessage input = copies.get(0).message();
        if (input instanceof Outcome) {
            results.add(input);
        } else if (input instanceof Assessment assessment && !recomputable(assessment)) {
            outsideDecisions += recorded.copies(Topic.DECISIONS, input.year()).isEmpty() ? 0 : 1;
            due.add(recordedAnswer(assessment));
        } else if (input instanceof Assessment assessment) {
            boolean corrected = standard.correctionOfDecision(input.year()).isPresent();
            // A corrected rule may refuse what it once answered.
            stages.rules()
                    .acceptOrFail(
                            assessment.withRevision(Numerics.CURRENT.revision()),
                            output -> due.add(
                                    corrected
                                                    && output instanceof Failure
                                                    && recorded.failure().isEmpty()
                                            ? recordedAnswer(assessment)
                                            : (TrajectoryMessage) output));
        } else if (!(input instanceof Failure)) {
            stages.readers(Topic.of(input))
                    .forEach(stage -> stage.acceptOrFail(input, output -> due.add((TrajectoryMessage) output)));
        }
        return Optional.empty();
    }

    /** A program's crash or hang need not come again, so it is asked only what it answered. */
    private boolean recomputable(Assessment in) {
        return RuleTypes.ALL.containsKey(in.rule().type())
                || (programTypes.contains(in.rule().type())
                        && !recorded.copies(Topic.DECISIONS, in.year()).isEmpty());
    }

    private boolean outsideDecision(TrajectoryMessage message) {
        return message instanceof Decision
                && recorded.first(Topic.ASSESSMENTS, message.year(), Assessment.class)
                        .filter(question ->
                                !RuleTypes.ALL.containsKey(question.rule().type()))
                        .isPresent();
    }

    /** The rule's own fields are taken on trust. Those that it must copy are checked. */
    private Decision recordedAnswer(Assessment in) {
        Optional<Decision> first = recorded.first(Topic.DECISIONS, in.year(), Decision.class);
        Decision own = first.orElseGet(
                () -> new Decision(in.trajectory(), in.year(), null, "", null, List.of(), null, null, null));
        // A service that knows only the first estimates cannot copy their detail.
        Estimates copied = in.estimates() != null
                        && own.estimates() != null
                        && own.estimates().detail() == null
                ? in.estimates().withDetail(null)
                : in.estimates();
        return new Decision(
                in.trajectory(),
                in.year(),
                own.tacKt(),
                own.branch(),
                own.cap(),
                own.reasons(),
                own.memory(),
                copied,
                in.fit());
    }
}

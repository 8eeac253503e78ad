package org.crabmse.cli.audit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crabmse.cli.terminal.RunFailed;
import org.crabmse.events.Message;
import org.crabmse.events.Progress;
import org.crabmse.events.Submission;
import org.crabmse.events.Topic;
import org.crabmse.events.Trajectory;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.runtime.RecordedMessage;
import org.crabmse.study.Study;
import org.jspecify.annotations.Nullable;

/** Counts a run's messages as they pass, to find those that a finished run must have and its record lacks. */
final class MessageTally {
    private static final List<Topic> NEEDED =
            List.of(Topic.STARTS, Topic.OBSERVATIONS, Topic.ASSESSMENTS, Topic.DECISIONS, Topic.OUTCOMES);

    private final Source source;

    /** For each attempt, by topic and trajectory. */
    private final Map<String, int[][]> counts = new HashMap<>();

    private final BitSet failed = new BitSet();
    private @Nullable Study study;
    private boolean finished;

    MessageTally(Source source) {
        this.source = source;
        finished = source.folder() != null && Manifest.read(source.folder()).state() == Progress.State.DONE;
    }

    void add(RecordedMessage recorded) {
        int number = Trajectory.ofKey(recorded.key()).number();
        if (!recorded.topic().partitioned()) {
            Message message = recorded.topic().tryRead(recorded.value()).orElse(null);
            study = message instanceof Submission submission ? submission.study() : study;
            finished |= message instanceof Progress progress && progress.state() == Progress.State.DONE;
        } else if (study != null && number >= 0 && number < study.trajectories()) {
            int trajectories = study.trajectories();
            if (recorded.topic() == Topic.FAILURES) {
                failed.set(number);
            } else if (NEEDED.contains(recorded.topic())) {
                counts.computeIfAbsent(recorded.studyId(), id -> new int[NEEDED.size()][trajectories])[
                        NEEDED.indexOf(recorded.topic())][number]++;
            }
        }
    }

    /** Throws {@link RunFailed} if the run is finished, and a topic has too few messages. */
    void requireWhole() {
        if (!finished || study == null) {
            return;
        }
        int years = study.settings().years();
        List<String> gaps = new ArrayList<>();
        for (Topic topic : NEEDED) {
            int least = topic == Topic.STARTS ? 1 : years;
            long lacking = IntStream.range(0, study.trajectories())
                    .filter(number -> !failed.get(number)
                            && counts.values().stream()
                                    .allMatch(attempt -> attempt[NEEDED.indexOf(topic)][number] < least))
                    .count();
            if (lacking > 0) {
                gaps.add(topic.topicName() + " for " + lacking + " of " + study.trajectories() + " trajectories");
            }
        }
        if (!gaps.isEmpty()) {
            throw new RunFailed(source.name() + ": the run is finished, but messages are missing from "
                    + String.join(", and from ", gaps) + ". Restore the log from a copy, or run the study again.");
        }
    }
}

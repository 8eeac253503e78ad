package org.crabmse.cli.run;

import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.crabmse.cli.terminal.RunFailed;
import org.crabmse.events.Message;
import org.crabmse.events.Progress;
import org.crabmse.events.Submission;
import org.crabmse.events.Topic;
import org.crabmse.events.runtime.Attempts;
import org.crabmse.metrics.MetricsStage;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.runtime.StudyClient;

/**
 * The attempts at a run that were cancelled or failed on its deployment. The deployment will not run again the trajectories
 * that they finished, so those are stored in the run's own folder before it goes on.
 *
 * @param nextId the attempt to follow
 * @param unsent whether that attempt has yet to be submitted
 */
record EndedAttempts(String nextId, boolean unsent) {
    /** That may finish the run. */
    static EndedAttempts store(StudyClient client, Path folder, Manifest manifest, Instant since) {
        String id = manifest.lastStudyId();
        String first = Attempts.first(id);
        Map<String, Progress> lastWord = new HashMap<>();
        read(
                client,
                Topic.PROGRESS,
                since,
                each -> Attempts.first(each).equals(first),
                message -> lastWord.merge(
                        message.studyId(),
                        (Progress) message,
                        (old, now) -> old.state() == Progress.State.RUNNING ? now : old));
        Progress last = lastWord.get(id);
        while (last != null && (last.state() == Progress.State.CANCELLED || last.state() == Progress.State.FAILED)) {
            Consumer<Message> failing = answer -> {
                if (answer instanceof Progress progress && progress.state() == Progress.State.FAILED) {
                    throw new RunFailed("the run stopped: " + progress.problem() + ".");
                }
            };
            MetricsStage metrics = new MetricsStage(unused -> folder);
            metrics.accept(
                    new Submission(id, manifest.hash(), manifest.study().trajectories(), manifest.study()), failing);
            for (Topic topic : List.of(Topic.OUTCOMES, Topic.FAILURES)) {
                read(client, topic, since, id::equals, message -> metrics.accept(message, failing));
            }
            metrics.accept(last, failing);
            id = Attempts.next(id);
            last = lastWord.get(id);
        }
        return new EndedAttempts(id, last == null && Attempts.number(id) > 1);
    }

    private static void read(
            StudyClient client, Topic topic, Instant since, Predicate<String> wanted, Consumer<Message> reader) {
        client.readSince(topic, since, recorded -> {
            if (wanted.test(recorded.studyId())) {
                topic.tryRead(recorded.value()).ifPresent(reader);
            }
        });
    }
}

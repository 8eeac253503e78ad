package org.crabmse.cli.run;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.crabmse.cli.audit.Source;
import org.crabmse.cli.hosting.BrokerConnection;
import org.crabmse.cli.hosting.LocalDeployment;
import org.crabmse.cli.hosting.LocalOptions;
import org.crabmse.cli.terminal.Interruption;
import org.crabmse.cli.terminal.OutputFolder;
import org.crabmse.events.Message;
import org.crabmse.events.Progress;
import org.crabmse.events.Submission;
import org.crabmse.events.Topic;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.runtime.BrokerLog;
import org.crabmse.runtime.StudyClient;

/** Runs one study on a {@link LocalDeployment} in its run folder. */
record LocalKafkaRun(Path folder, LocalOptions options, Consumer<Message> observer, Interruption interruption) {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(10);

    /** Returns the study's last progress. Earlier attempts are cancelled first, or the services would take them up too. */
    Progress run(Submission submission, List<String> earlierIds) throws IOException, InterruptedException {
        Progress last = deploy(submission, earlierIds);
        if (last.state() == Progress.State.DONE) {
            // The log is whole only once the broker has stopped.
            Manifest.read(folder)
                    .withChecksums(folder, new BrokerLog(folder.resolve(BrokerLog.NAME)).segments(Source.TOPICS))
                    .write(folder);
        }
        return last;
    }

    private Progress deploy(Submission submission, List<String> earlierIds) throws IOException, InterruptedException {
        try (LocalDeployment deployment = new LocalDeployment(folder, options)) {
            return BrokerConnection.at(deployment.address(), null).using(List.of(Topic.PROGRESS), client -> {
                for (String id : earlierIds) {
                    client.publish(
                            Progress.ending(id, Progress.State.CANCELLED, "it was resumed as " + submission.studyId()));
                }
                client.publish(submission);
                return deployment.hosting(
                        Map.of(
                                "mse.run-uri",
                                folder.toUri().toString(),
                                "quarkus.http.host-enabled",
                                "false",
                                "mse.most-crashes",
                                "0"),
                        () -> await(client, submission.studyId(), deployment));
            });
        }
    }

    private Progress await(StudyClient client, String studyId, LocalDeployment deployment) throws IOException {
        long heardNanos = System.nanoTime();
        while (!interruption.asked()) {
            for (Message message : client.poll(studyId, POLL)) {
                heardNanos = System.nanoTime();
                observer.accept(message);
                if (message instanceof Progress progress && progress.state() != Progress.State.RUNNING) {
                    return progress;
                }
            }
            Optional<String> trouble = System.nanoTime() - heardNanos > LONGEST_SILENCE.toNanos()
                    ? Optional.of("the services were silent for " + LONGEST_SILENCE.toMinutes() + " minutes; see "
                            + folder.resolve(OutputFolder.LOG))
                    : deployment.trouble();
            if (trouble.isPresent() && !interruption.asked()) {
                return Progress.ending(studyId, Progress.State.FAILED, trouble.get());
            }
        }
        return Progress.ending(studyId, Progress.State.CANCELLED, "it was interrupted");
    }
}

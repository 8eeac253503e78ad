package org.crabmse.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.Admin;
import org.crabmse.events.Message;
import org.crabmse.events.Progress;
import org.crabmse.events.Submission;
import org.crabmse.events.Topic;
import org.crabmse.events.kafka.StudyClient;
import org.crabmse.events.kafka.Topics;

/** Runs a study on an embedded broker, whose log stays in the run folder, with the four services in this process. */
record LocalKafka(Path folder, int threads, int partitions) {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(10);

    /** Returns the study's last progress. */
    Progress run(Submission submission, Consumer<Message> observer) throws InterruptedException {
        try (Interruption interruption = new Interruption();
                EmbeddedBroker broker = new EmbeddedBroker(folder.resolve(OutputFolder.KAFKA), 0, Map.of())) {
            Map<String, Object> client = Map.of("bootstrap.servers", broker.address(), "enable.metrics.push", false);
            try (Admin admin = Admin.create(client)) {
                Topics.create(admin, partitions);
            }
            try (StudyClient studies = new StudyClient(client, List.of(Topic.PROGRESS))) {
                studies.publish(submission);
                Map<String, String> settings = Map.of(
                        "kafka.bootstrap.servers",
                        broker.address(),
                        "mse.threads",
                        "" + threads,
                        "mse.run-uri",
                        folder.toUri().toString(),
                        "quarkus.log.file.path",
                        folder.resolve(OutputFolder.LOG).toString());
                return HostedServices.whileRunning(
                        settings, () -> await(studies, submission.studyId(), interruption, observer));
            }
        } catch (ExecutionException e) {
            throw new RunFailed("the study could not be submitted to the embedded broker", e);
        }
    }

    private Progress await(StudyClient studies, String studyId, Interruption interruption, Consumer<Message> observer) {
        long heardNanos = System.nanoTime();
        while (!interruption.asked()) {
            for (Message message : studies.poll(studyId, POLL)) {
                heardNanos = System.nanoTime();
                observer.accept(message);
                if (message instanceof Progress progress && progress.state() != Progress.State.RUNNING) {
                    return progress;
                }
            }
            if (System.nanoTime() - heardNanos > LONGEST_SILENCE.toNanos()) {
                return Progress.ending(
                        studyId,
                        Progress.State.FAILED,
                        "no year was finished in " + LONGEST_SILENCE.toMinutes() + " minutes; see "
                                + folder.resolve(OutputFolder.LOG));
            }
        }
        return Progress.ending(studyId, Progress.State.CANCELLED, "it was interrupted");
    }
}

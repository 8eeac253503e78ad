package org.crabmse.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crabmse.cli.Fixtures.ROOT;
import static org.crabmse.cli.Fixtures.command;
import static org.crabmse.cli.Fixtures.csv;
import static org.crabmse.cli.Fixtures.example;
import static org.crabmse.cli.Fixtures.study;
import static org.crabmse.cli.Fixtures.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.crabmse.events.Progress;
import org.crabmse.events.Submission;
import org.crabmse.events.Topic;
import org.crabmse.events.kafka.StudyClient;
import org.crabmse.events.kafka.Topics;
import org.crabmse.metrics.ResultFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The built product on a real broker. */
@Timeout(600)
class KafkaIT {
    @TempDir
    Path folder;

    @Test
    void theReadmesCommandPrintsWhatTheReadmeShowsAndTheBytesOfAnInProcessRun()
            throws IOException, InterruptedException {
        Path kafka = folder.resolve("over Kafka, $HOME");
        Process run = start(
                "run",
                ROOT.resolve("crab-mse"),
                "run",
                example("tanner-quick"),
                "--partitions=3",
                "--window=20",
                "--out",
                kafka);
        try {
            assertThat(run.waitFor())
                    .as(Files.readString(folder.resolve("run.err")))
                    .isZero();
        } finally {
            run.destroyForcibly();
        }
        String readme = Files.readString(ROOT.resolve("README.md"));
        int from = readme.indexOf("```text\n") + "```text\n".length();
        assertThat(folder.resolve("run.out")).content().contains(readme.substring(from, readme.indexOf("```", from)));
        assertThat(folder.resolve("run.err")).content().contains("is simulated", "360 assessments", "0 failed");
        assertThat(kafka.resolve("kafka/mse.decisions-2")).isNotEmptyDirectory();
        succeed("run", example("tanner-quick"), "--in-process", "--out", folder.resolve("direct"));
        for (String name : List.of("metrics.csv", "trajectories.csv")) {
            assertThat(kafka.resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("direct").resolve(name));
        }
    }

    /** Each service runs as its own application. The bad messages are on the topic before any service starts. */
    @Test
    void aMalformedMessageFailsItsOwnTrajectoryAndNoOther() throws Exception {
        Submission submission = Submission.of(study("tanner-quick", "tanner", List.of("HCR1"), 3, 5, "perfect"), 3);
        List<Process> services = new ArrayList<>();
        try (EmbeddedBroker broker = new EmbeddedBroker(folder.resolve("kafka"), 0, Map.of())) {
            Map<String, Object> client = Map.of("bootstrap.servers", broker.address());
            try (Admin admin = Admin.create(client)) {
                Topics.create(admin, 2);
            }
            try (StudyClient studies = new StudyClient(client, List.of(Topic.PROGRESS));
                    KafkaProducer<String, String> producer =
                            new KafkaProducer<>(client, new StringSerializer(), new StringSerializer())) {
                producer.send(new ProducerRecord<>(Topic.DECISIONS.topicName(), "no key", "{"))
                        .get();
                producer.send(new ProducerRecord<>(
                                Topic.DECISIONS.topicName(), submission.studyId() + "/1", "{\"year\": 2018}"))
                        .get();
                studies.publish(submission);
                for (String service : List.of("operating-model", "estimation", "hcr", "metrics")) {
                    services.add(start(
                            service,
                            Path.of(System.getProperty("java.home"), "bin", "java"),
                            "-XX:TieredStopAtLevel=1",
                            "-Dkafka.bootstrap.servers=" + broker.address(),
                            "-jar",
                            ROOT.resolve(service + "-service/target/quarkus-app/quarkus-run.jar")));
                }
                while (studies.poll(submission.studyId(), Duration.ofSeconds(1)).stream()
                        .allMatch(message -> ((Progress) message).state() == Progress.State.RUNNING)) {
                    assertThat(services).allMatch(Process::isAlive);
                }
            } finally {
                for (Process service : services) {
                    service.destroyForcibly().waitFor();
                }
            }
        }
        Path results = folder.resolve("results").resolve(submission.studyId());
        assertThat(csv(results.resolve("incidents.csv"))).singleElement().satisfies(incident -> {
            assertThat(incident.get("replicate")).isEqualTo("2");
            assertThat(incident.get("detail")).contains("operating-model", "mse.decisions", "malformed");
        });
        assertThat(ResultFiles.readMetrics(results)).allMatch(line -> line.replicates() == 2);
    }

    private Process start(String name, Object... command) throws IOException {
        return new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectOutput(folder.resolve(name + ".out").toFile())
                .redirectError(folder.resolve(name + ".err").toFile())
                .start();
    }
}

package org.crabmse.cli.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.testing.Fixtures.ROOT;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.crabmse.cli.Commands;
import org.crabmse.events.Topic;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.runtime.broker.KafkaNames;
import org.crabmse.runtime.broker.KafkaRefusal;
import org.crabmse.runtime.broker.Topics;
import org.crabmse.testing.Fixtures;
import org.crabmse.testing.Programs;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** A deployment on a Kafka that someone else runs, with just what docs/kafka.md asks of them. */
@Timeout(900)
class ManagedKafkaIT {
    private static final String PREFIX = "crab.";

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    static Path home;

    static ManagedBroker broker;
    static Programs programs;
    static Path clientConfig;

    @TempDir
    Path folder;

    @BeforeAll
    static void deploy() throws Exception {
        broker = new ManagedBroker(home.resolve("kafka"));
        programs = new Programs(home);
        clientConfig = Files.write(
                home.resolve("client.properties"),
                broker.login("commands").entrySet().stream()
                        .map(Object::toString)
                        .toList());
        makeTopics(PREFIX);
        broker.grantAsDocumented(PREFIX, "Topic", "Group");
        for (String service : List.of("operating-model", "estimation", "hcr", "metrics")) {
            Map<String, String> environment = broker.environment("services", PREFIX);
            environment.put("MSE_CREATE_TOPICS", "false");
            programs.start(service, environment, Programs.application(service + "-service"));
        }
        for (String service : List.of("operating-model", "estimation", "hcr", "metrics")) {
            Programs.await(service, () -> programs.output(service).matches("(?s).*(started in|crab-mse: ).*"));
            assertThat(programs.output(service)).doesNotContain("crab-mse: ", "were not checked");
        }
    }

    @AfterAll
    static void stop() {
        programs.close();
        broker.close();
    }

    @Test
    void aStudyLargerThanAMessageRunsAuditsAndArchives() throws Exception {
        // A parameter that nothing reads is the cheapest way to a large study. Gzip cannot bring it down to one part.
        String padding = Arrays.toString(new Random(1).doubles(80_000).toArray());
        Files.writeString(
                folder.resolve("stock.yaml"),
                Files.readString(Fixtures.SMALL_STOCK)
                        .replace("\nparameters:\n", "\nparameters:\n  padding: {value: " + padding + "}\n"));
        Path study = Files.writeString(
                folder.resolve("large.yaml"),
                "{name: t, stock: stock.yaml, replicates: 1, years: 2, estimator: perfect, rules: [{name: A, type: abc}]}");
        Path out = folder.resolve("out");
        Commands.Result run = remotely(PREFIX, "run", study, "--out", out);
        assertThat(run.status()).as(run.err()).isZero();
        succeed("run", study, "--in-process", "--out", folder.resolve("direct"));
        Fixtures.assertSameResults(folder.resolve("direct"), out);

        // The folder remembers the prefix.
        succeed("archive", out, "--to", folder.resolve("run.jsonl"), "--client-config", clientConfig);
        assertThat(Files.size(folder.resolve("run.jsonl"))).isGreaterThan(1_500_000);
        assertThat(succeed("audit", folder.resolve("run.jsonl")).out()).contains("The audit passed");
        assertThat(remotely(PREFIX, "audit", "--study-id", Manifest.read(out).lastStudyId())
                        .out())
                .contains("The audit passed");
        assertThat(broker.admin.listTopics().names().get()).noneMatch(topic -> topic.startsWith("mse."));
    }

    @Test
    void bothExampleRuleServicesWorkWithTheirOwnPermissions() throws Exception {
        programs.start("python", python(PREFIX), pythonExample());
        programs.start("java", broker.environment("rule_services", PREFIX), javaExample());
        Commands.Result run = remotely(
                PREFIX,
                "run",
                ROOT.resolve("examples/rule-services/study.yaml"),
                "--replicates=1",
                "--years=3",
                "--out",
                folder.resolve("out"));
        assertThat(run.status())
                .as(run.err() + programs.output("python") + programs.output("java"))
                .isZero();
    }

    @Test
    void whatMayNotJoinItsGroupSaysSoAndEnds() throws Exception {
        makeTopics("groupless.");
        broker.grantAsDocumented("groupless.", "Topic");
        assertThat(programs.run(1, broker.environment("services", "groupless."), Programs.application("hcr-service")))
                .containsPattern("crab-mse: Kafka refused .*groupless.mse-hcr");
        assertThat(programs.run(1, broker.environment("rule_services", "groupless."), javaExample()))
                .contains("Not authorized to access group");
        assertThat(programs.run(1, python("groupless."), pythonExample())).contains("Kafka refused");
    }

    @Test
    void aCommandUnderAnotherPrefixIsToldWhatToCheck() {
        Commands.Result refused = remotely("other.", "audit", "--study-id", "any");
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("other.mse.studies", "--topic-prefix");
        assertThat(remotely("a/b", "audit", "--study-id", "any").status()).isEqualTo(2);
    }

    @Test
    void topicsAreCreatedWithinAPolicyAndEachRefusalIsNamed() throws Exception {
        try (Admin admin = Admin.create(broker.login("services"))) {
            Topics topics = new Topics(admin, new KafkaNames("own."));
            assertRefused(() -> topics.check(false), "none of the topics own.mse.*");
            broker.grantAsDocumented("own.", "Topic");
            assertRefused(() -> topics.check(false), "no topic own.mse.studies");
            assertRefused(() -> topics.create(2, Optional.empty()), "refused to create own.mse.studies");
            broker.grant("services", "Topic", "own.mse.*", "Create");
            assertRefused(() -> topics.create(2, Optional.of((short) 3)), "replication factor");

            // As a careless client would leave it.
            broker.admin
                    .createTopics(List.of(new NewTopic("own.mse.progress", 3, (short) 1)))
                    .all()
                    .get();
            topics.create(2, Optional.empty());
            awaitTopics("own.");
            assertThatThrownBy(() -> topics.check(true))
                    .hasMessageContainingAll(
                            "own.mse.progress has 3 partitions",
                            "own.mse.progress has the broker's retention.ms=604800000")
                    .hasMessageNotContaining("own.mse.outcomes");
        }
    }

    private static void assertRefused(org.assertj.core.api.ThrowableAssert.ThrowingCallable call, String why) {
        assertThatThrownBy(call).isInstanceOf(KafkaRefusal.class).hasMessageContaining(why);
    }

    private static void makeTopics(String prefix) throws Exception {
        broker.admin
                .createTopics(Stream.of(Topic.values())
                        .map(topic -> new NewTopic(prefix + topic.topicName(), topic.partitioned() ? 2 : 1, (short) 1)
                                .configs(Map.of("retention.ms", "-1")))
                        .toList())
                .all()
                .get();
        awaitTopics(prefix);
    }

    private static void awaitTopics(String prefix) throws Exception {
        Programs.await(
                "the topics",
                () -> broker.admin.listTopics().names().get().stream()
                                .filter(name -> name.startsWith(prefix))
                                .count()
                        == Topic.values().length);
    }

    private static Map<String, String> python(String prefix) {
        Map<String, String> environment = broker.environment("rule_services", prefix);
        environment.remove("KAFKA_SASL_JAAS_CONFIG");
        environment.putAll(Map.of("KAFKA_SASL_USERNAME", "rule_services", "KAFKA_SASL_PASSWORD", "pw"));
        return environment;
    }

    private static List<Object> pythonExample() {
        return List.of(
                Programs.python("confluent_kafka"), ROOT.resolve("examples/rule-services/python/ramp_service.py"));
    }

    private static List<Object> javaExample() {
        return Programs.java("examples/rule-services/java/target/rule-service.jar");
    }

    private static Commands.Result remotely(String prefix, Object... args) {
        return command(Stream.concat(
                        Stream.of(args),
                        Stream.of(
                                "--bootstrap-server",
                                broker.address(),
                                "--client-config",
                                clientConfig,
                                "--topic-prefix",
                                prefix))
                .toArray());
    }
}

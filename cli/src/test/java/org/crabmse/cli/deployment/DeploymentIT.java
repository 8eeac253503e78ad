package org.crabmse.cli.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.testing.Fixtures.ROOT;
import static org.crabmse.testing.Fixtures.assertSameResults;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.smallStudy;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.crabmse.cli.Browser;
import org.crabmse.cli.Commands;
import org.crabmse.events.Topic;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.study.Json;
import org.crabmse.testing.Chart;
import org.crabmse.testing.Fixtures;
import org.crabmse.testing.Programs;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a deployment guarantees. All tests share one: a broker with SASL and TLS, and six service processes. */
@Timeout(900)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DeploymentIT {
    private static final List<String> REPLICAS =
            List.of("operating-model.1", "operating-model.2", "estimation.1", "estimation.2", "hcr", "metrics");
    private static final String PERFECT =
            "name: t\nstock: tanner\nreplicates: 2\nyears: 8\nestimator: perfect\nrules: ";

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    static Path home;

    static Programs programs;
    static SecureBroker broker;
    static Deployment deployment;
    static Path clientConfig;

    /** Submitted first, so that its wait passes during the other tests. */
    static String unanswered;

    @TempDir
    Path folder;

    @BeforeAll
    static void deploy() throws Exception {
        programs = new Programs(home);
        broker = new SecureBroker(programs, home);
        clientConfig = broker.write("client.properties", broker.clientSettings());
        deployment = new Deployment(programs, home, broker.address(), broker.clientSettings());
        for (String replica : REPLICAS) {
            deployment.start(replica);
        }
        deployment.awaitReady();
        unanswered = deployment.submit(PERFECT + "[{name: A, type: legal_shar}]");
    }

    @AfterAll
    static void stopAndFindNoSecretOnRecord() throws IOException {
        programs.close();
        try (Stream<Path> files = Files.walk(home)) {
            for (Path file : files.filter(each -> each.toString().matches(".*(\\.log|manifest\\.json)"))
                    .toList()) {
                String text = Files.readString(file, StandardCharsets.ISO_8859_1);
                assertThat(text.contains(SecureBroker.PASSWORD) || text.contains(Deployment.TOKEN))
                        .as("a secret in " + file)
                        .isFalse();
            }
        }
    }

    /** A third estimator also joins and leaves. -Dkills=1,2,3 runs it once for each seed. A seed chooses the order of the kills, their moments and the pauses. */
    static Stream<Long> seeds() {
        return Stream.of(System.getProperty("kills", "1").split(",")).map(Long::valueOf);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Order(Integer.MAX_VALUE)
    void killingEveryProcessInTurnChangesNoByte(long seed) throws Exception {
        Path study = smallStudy(folder, 20, seed);
        succeed("run", study, "--in-process", "--out", folder.resolve("calm"));
        Random random = new Random(seed * 7919);
        List<String> victims = new ArrayList<>(REPLICAS);
        victims.add("broker");
        Collections.shuffle(victims, random);
        String extra = "estimation.extra" + seed;
        deployment.start(extra);

        // On a fast machine the study may end first. It then runs again, for the processes that are left.
        for (int round = 1; !victims.isEmpty(); round++) {
            assertThat(round)
                    .as("rounds that ended with no time to kill " + victims)
                    .isLessThan(20);
            Path out = folder.resolve("killed-" + round);
            CompletableFuture<Commands.Result> run =
                    CompletableFuture.supplyAsync(() -> remotely("run", study, "--window=8", "--out", out));
            Programs.await("the submission", () -> run.isDone() || Files.exists(out.resolve(Manifest.FILE)));
            assertThat(out.resolve(Manifest.FILE)).as(() -> run.join().err()).exists();
            String id = Manifest.read(out).lastStudyId();
            while (!victims.isEmpty() && goesOn(id, run, random)) {
                killAndRestart(victims.remove(0), random);
            }
            if (victims.isEmpty()) {
                deployment.awaitReady();
                // Readiness lags by a tick, and no stop is clean while the broker is away.
                goesOn(id, run, random);
                assertThat(deployment.stop(extra))
                        .contains("stopped in")
                        .doesNotContain("was not sent", "could not be handled");
            }
            assertThat(run.get().status()).as(run.get().err()).isZero();
            assertSameResults(folder.resolve("calm"), out);
            assertThat(deployment.awaitEnd(id).get("state").asText()).isEqualTo("done");
            assertSameResults(folder.resolve("calm"), home.resolve("results").resolve(id));
            Commands.Result audit = remotely("audit", out);
            assertThat(audit.out()).as(audit.err()).contains("The audit passed", "metrics.csv");
        }
    }

    @Test
    void aPythonServiceReproducesABuiltInRule() throws Exception {
        String rule =
                PERFECT + "[{name: R, type: %s, parameters: {threshold: 0.6, highest_rate: 0.2, cap_share: 0.5}}]";
        programs.start(
                "python",
                Map.of("KAFKA_BOOTSTRAP_SERVERS", broker.plainAddress()),
                List.of(
                        Programs.python("confluent_kafka"),
                        ROOT.resolve("examples/rule-services/python/ramp_service.py")));
        Commands.Result run = remotely(
                "run",
                Files.writeString(folder.resolve("outside.yaml"), rule.formatted("python_ramp")),
                "--years=40",
                "--out",
                folder.resolve("outside"));
        assertThat(run.status()).as(run.err() + programs.output("python")).isZero();
        succeed(
                "run",
                Files.writeString(folder.resolve("inside.yaml"), rule.formatted("ramp")),
                "--years=40",
                "--in-process",
                "--out",
                folder.resolve("inside"));
        for (String name : List.of("trajectories.csv", "metrics.csv")) {
            assertThat(folder.resolve("outside").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("inside").resolve(name));
        }
        assertThat(remotely("audit", folder.resolve("outside")).out())
                .contains("The audit passed", "Decided by a program or service: 'R'");
    }

    @Test
    void aJavaServiceAnswersItsTypeAndFailsOnlyWhatItCannotDecide() throws Exception {
        programs.start(
                "java",
                deployment.environment("hcr"),
                Programs.java("examples/rule-services/java/target/rule-service.jar"));
        String study = PERFECT
                + "[{name: A, type: steady_share, parameters: {share: 0.4, most_change: 0.1}}, {name: B, type: steady_share}]";
        Programs.await(
                "its offer",
                () -> deployment
                        .send(deployment
                                .request("metrics", "/api/rules")
                                .header("Authorization", "Bearer " + Deployment.TOKEN))
                        .body()
                        .contains("steady_share"));
        assertThat(deployment.post("", "application/yaml", study).body())
                .contains("rules[2].parameters", "required property 'share' not found");
        // The command sends its study straight to the broker, so the service is the first to see it.
        remotely("run", Files.writeString(folder.resolve("study.yaml"), study), "--out", folder.resolve("out"));
        String id = Manifest.read(folder.resolve("out")).lastStudyId();
        assertThat(deployment.awaitEnd(id).get("failed_trajectories").asInt()).isEqualTo(2);
        assertThat(ResultFiles.readMetrics(home.resolve("results").resolve(id)))
                .filteredOn(line -> line.rule().equals("A") && line.metric().equals("tac_aav"))
                .singleElement()
                .satisfies(line -> assertThat(line.value()).isBetween(0.01, 0.1001));
        assertThat(deployment
                        .send(deployment.api("/" + id + "/files/incidents.csv"))
                        .body())
                .contains("java-steady-share: 'share' must be given");
        assertThat(remotely("audit", "--study-id", id).out())
                .contains("The audit passed", "2 trajectories ended in a recorded failure");
    }

    @Test
    @Order(Integer.MAX_VALUE - 1)
    void aRuleThatNoServiceAnswersEndsItsStudy() throws Exception {

        assertThat(deployment.awaitEnd(unanswered).get("problem").asText())
                .contains("no service answered the type 'legal_shar' of rule 'A'", "The nearest is 'legal_share'");
    }

    /** No service answers rule B, so its trajectory waits for the bad message. */
    @Test
    void aMalformedMessageFailsItsOwnTrajectoryAndBlocksNoPartition() throws Exception {
        String id = deployment.submit(
                PERFECT.replace("replicates: 2", "replicates: 1") + "[{name: A, type: abc}, {name: B, type: none}]");
        Programs.await("the start", () -> deployment.status(id).has("name"));
        try (KafkaProducer<String, String> producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", broker.plainAddress()), new StringSerializer(), new StringSerializer())) {
            for (Topic topic : Topic.values()) {
                producer.send(new ProducerRecord<>(topic.topicName(), "no key", "{"))
                        .get();
                producer.send(new ProducerRecord<>(topic.topicName(), null, null))
                        .get();
            }
            producer.send(new ProducerRecord<>(Topic.DECISIONS.topicName(), id + "/1", "{\"year\": 2018}"))
                    .get();
        }
        assertThat(deployment.awaitEnd(id).get("state").asText()).isEqualTo("done");
        assertThat(csv(home.resolve("results").resolve(id).resolve("incidents.csv")))
                .singleElement()
                .satisfies(incident -> assertThat(incident.toList()).contains("B", "failed_trajectory"))
                .satisfies(incident ->
                        assertThat(incident.get("detail")).contains("operating-model", "mse.decisions", "malformed"));
        assertThat(deployment
                        .awaitEnd(deployment.submit(PERFECT + "[{name: A, type: abc}]"))
                        .get("failed_trajectories")
                        .asInt())
                .isZero();
    }

    @Test
    void theApiSubmitsListsCancelsAndGivesResults() throws Exception {
        Path study = smallStudy(folder, 1, 1);
        HttpResponse<String> submitted = deployment.post(
                "", "application/json", succeed("validate", study, "--resolved").out());
        assertThat(submitted.statusCode()).as(submitted.body()).isEqualTo(201);
        String id = Json.MAPPER.readTree(submitted.body()).get("id").asText();
        String uploaded = submitWithItsStock(study);
        String waiting = deployment.submit(PERFECT + "[{name: A, type: none}]");
        assertThat(deployment.post("/" + waiting + "/cancel", "text/plain", "").body())
                .contains("cancelled");
        deployment.awaitEnd(id);
        succeed("run", study, "--in-process", "--out", folder.resolve("direct"));
        deployment.awaitEnd(uploaded);
        for (String each : List.of(id, uploaded)) {
            assertThat(folder.resolve("direct/trajectories.csv"))
                    .hasContent(deployment
                            .send(deployment.api("/" + each + "/files/trajectories.csv"))
                            .body());
        }
        assertThat(Manifest.read(home.resolve("results").resolve(id)).hash())
                .isEqualTo(Manifest.read(folder.resolve("direct")).hash());
        assertThat(deployment.send(deployment.api("")).body()).contains(id, waiting);
        assertThat(deployment
                        .send(deployment.api("/" + id + "/files/..%2F..%2Fclient.properties"))
                        .statusCode())
                .isEqualTo(404);
        assertThat(deployment.send(deployment.request("metrics", "/q/openapi")).body())
                .contains("/api/studies/{id}/cancel", "years_done");
        String meters = deployment
                        .send(deployment.request("estimation.1", "/q/metrics"))
                        .body()
                + deployment
                        .send(deployment.request("estimation.2", "/q/metrics"))
                        .body();
        assertThat(meters)
                .contains("mse_lag_messages", "mse_failed_fits_total")
                .containsPattern("mse_years_total\\S+ [1-9]")
                .containsPattern("mse_fit_seconds_count\\S+ [1-9]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "years: 8|year: 8|400|The nearest is",
                "stock: tanner|stock: client.properties|400|only a bundled stock",
                "replicates: 2|replicates: 900000|413|this deployment takes 1000000"
            })
    void theApiRefusesAWrongStudy(String right, String wrong, int status, String message) throws Exception {
        HttpResponse<String> answer =
                deployment.post("", "application/yaml", PERFECT.replace(right, wrong) + "[{name: A, type: abc}]");
        assertThat(answer.statusCode()).isEqualTo(status);
        assertThat(answer.body()).contains(message);
    }

    @Test
    void theChartsTestPassesAndFailsWithoutTheToken() throws Exception {
        String image = ROOT.resolve("metrics-service/target/quarkus-app") + "/";
        List<Object> command = new ArrayList<>();
        Chart.testPod(folder, "{}")
                .at("/spec/containers/0/command")
                .forEach(word ->
                        command.add(word.asText().replaceAll("(^|:)/app/", "$1" + Matcher.quoteReplacement(image))));
        command.set(0, Programs.java("").get(0));
        command.addAll(List.of(deployment.request("metrics", "").build().uri(), "tanner"));
        assertThat(programs.run(0, Map.of("MSE_API_TOKEN", Deployment.TOKEN), command))
                .contains("The test passed");
        assertThat(programs.run(1, Map.of(), command)).contains("The test failed", "401");
    }

    /** As the live page does. Only the metrics service gets the stock's file. */
    private static String submitWithItsStock(Path study) throws Exception {
        byte[] files = Json.bytes(Map.of("small.yaml", Files.readAllBytes(study.resolveSibling("small.yaml"))));
        String upload = deployment
                .send(deployment
                        .request("metrics", "/api/drafts/files")
                        .header("Authorization", "Bearer " + Deployment.TOKEN)
                        .POST(HttpRequest.BodyPublishers.ofByteArray(files)))
                .body();
        HttpResponse<String> answer = deployment.post(
                "?upload=" + Json.MAPPER.readTree(upload).get("id").asText(),
                "application/yaml",
                Files.readString(study));
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(201);
        return Json.MAPPER.readTree(answer.body()).get("id").asText();
    }

    @Test
    void theLivePageAsksForTheToken() throws Exception {
        try (Browser browser = new Browser(folder)) {
            browser.open(deployment.request("metrics", "/").build().uri().toString());
            Programs.await("the question", () -> browser.find("[name=token]").isDisplayed());
            browser.find("[name=token]").sendKeys(Deployment.TOKEN + "\n");
            browser.await("tr[data-id='" + unanswered + "']", "t");
        }
    }

    @Test
    void nothingGetsInWithoutItsSecret() throws Exception {
        assertThat(deployment
                        .send(deployment.request("metrics", "/api/studies"))
                        .statusCode())
                .isEqualTo(401);
        assertThat(deployment
                        .send(deployment.request("metrics", "/api/studies").header("Authorization", "Bearer wrong"))
                        .statusCode())
                .isEqualTo(401);
        assertThat(programs.run(
                        2,
                        Map.of("QUARKUS_HTTP_HOST", "0.0.0.0", "KAFKA_BOOTSTRAP_SERVERS", broker.plainAddress()),
                        Programs.application("metrics-service")))
                .contains("Set MSE_API_TOKEN")
                .doesNotContain("Exception");
        for (String login :
                List.of(" username=\"mse\" password=\"not-the-password\";", " username=\"mse\" not-the-password;")) {
            Map<String, String> wrong = new HashMap<>(broker.clientSettings());
            wrong.put("sasl.jaas.config", "org.apache.kafka.common.security.plain.PlainLoginModule required" + login);
            Commands.Result refused = command(
                    "run",
                    Fixtures.example("tanner-quick"),
                    "--bootstrap-server",
                    broker.address(),
                    "--client-config",
                    broker.write("wrong.properties", wrong),
                    "--out",
                    folder.resolve("out"));
            assertThat(refused.status()).isEqualTo(1);
            assertThat(refused.err()).contains("could not be used").doesNotContain("not-the-password");
            assertThat(folder.resolve("out")).doesNotExist();
        }
    }

    /** Waits for a few more years, and says whether the study is still running then. */
    private static boolean goesOn(String id, CompletableFuture<?> run, Random random) throws Exception {
        long next = deployment.status(id).path("years_done").asLong() + 1 + random.nextInt(25);
        Programs.await(
                "progress",
                () -> run.isDone() || deployment.status(id).path("years_done").asLong() >= next);
        Thread.sleep(random.nextInt(100));
        return deployment.status(id).path("state").asText().equals("running");
    }

    private static void killAndRestart(String victim, Random random) throws Exception {
        (victim.equals("broker") ? broker.process() : deployment.process(victim))
                .destroyForcibly()
                .waitFor();
        Thread.sleep(random.nextInt(500));
        if (victim.equals("broker")) {
            broker.start();
        } else {
            deployment.start(victim);
        }
        if (victim.equals("metrics")) {
            deployment.awaitReady();
        }
    }

    private static Commands.Result remotely(Object... args) {
        return command(Stream.concat(
                        Stream.of(args),
                        Stream.of("--bootstrap-server", broker.address(), "--client-config", clientConfig))
                .toArray());
    }
}

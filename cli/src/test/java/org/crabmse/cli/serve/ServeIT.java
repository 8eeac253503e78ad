package org.crabmse.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.testing.Fixtures.ROOT;
import static org.crabmse.testing.Fixtures.csv;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.TopicPartition;
import org.crabmse.cli.Commands;
import org.crabmse.events.Progress;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.runtime.crashes.OffsetNotes;
import org.crabmse.study.Json;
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

/** What {@code serve} guarantees under overload, through restarts and beside a bad rule. All tests share one. */
@Timeout(600)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ServeIT {
    private static final String STUDY =
            "name: t\nstock: tanner\nestimator: perfect\nyears: 5\nreplicates: %d\nrules: [%s]";
    private static final String SOUND = "{name: A, type: abc}";

    /** No service answers it, so it holds its place and costs nothing. */
    private static final String ENDLESS = STUDY.formatted(1, "{name: A, type: none}");

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    static Path home;

    static Programs programs;
    static Process serve;
    static int port;
    static int brokerPort;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws Exception {
        programs = new Programs(home);
        port = Programs.freePort();
        brokerPort = Programs.freePort();
        serve(
                "--rule-service",
                String.join(
                        " ",
                        Programs.python("confluent_kafka"),
                        "'" + ROOT.resolve("cli/src/test/resources/rule-services/faulty.py") + "'",
                        "'" + ROOT.resolve("examples/rule-services/python") + "'"));
    }

    @AfterAll
    static void stop() {
        if (serve != null) {
            serve.descendants().forEach(ProcessHandle::destroyForcibly);
        }
        programs.close();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "type: abc|type: ramp, parameters: {highest_rat: 0.1}",
                "type: abc|type: formula, parameters: {tac_kt: mmb_kt * }",
                "tanner(.*)type: abc|golden-king$1type: formula, parameters: {tac_kt: mfb_kt}",
                "tanner(.*)perfect|red-king$1assessment"
            })
    void theApiRefusesWhatValidateRefusesInTheSameWords(String right, String wrong) throws Exception {
        Path file = Files.writeString(
                folder.resolve("study.yaml"), STUDY.formatted(1, SOUND).replaceFirst("(?s)" + right, wrong));
        HttpResponse<String> answer = send("POST", "", Files.readString(file));

        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(400);
        assertThat(command("validate", file).err())
                .contains(", line ", json(answer).get("error").asText().replace("the request", file.toString()));
    }

    @Test
    void withNoTokenAPageOfAnotherSiteIsRefused() throws Exception {
        HttpRequest request = HttpRequest.newBuilder(request("GET", "", ""), (name, value) -> true)
                .header("Origin", "http://elsewhere.invalid")
                .build();

        assertThat(HTTP.send(request, HttpResponse.BodyHandlers.discarding()).statusCode())
                .isEqualTo(403);
    }

    @Test
    void aTypeThatNoServiceOffersIsRefusedWithThoseOnOffer() throws Exception {
        assertThat(send("POST", "", STUDY.formatted(1, "{name: A, type: rampp}"))
                        .body())
                .contains("line 6", "The nearest is 'ramp'", "faulty");
    }

    @Test
    void theApiGivesTheWarningsOfValidate() throws Exception {
        Path file = Files.writeString(folder.resolve("study.yaml"), STUDY.formatted(1, SOUND) + "\nburn_in_years: 9");
        JsonNode status = submit(Files.readString(file));

        assertThat(status.get("warnings")
                        .valueStream()
                        .map(each -> "Warning: " + each.asText().replace("the request", file.toString())))
                .isNotEmpty()
                .containsExactlyElementsOf(succeed("validate", file)
                        .err()
                        .lines()
                        .filter(line -> line.startsWith("Warning"))
                        .toList());
        awaitEnd(id(status));
    }

    @Test
    void aBadAnswerHarmsItsOwnTrajectoryAlone() throws Exception {
        String id = id(submit(STUDY.formatted(
                1,
                SOUND + ", "
                        + Stream.of("next_year", "last_year", "no_key", "late_failure", "huge")
                                .map(ServeIT::faulty)
                                .collect(Collectors.joining(", ")))));

        assertThat(awaitEnd(id).get("failed_trajectories").asInt()).isEqualTo(4);
        assertThat(csv(served(id).resolve("incidents.csv")))
                .extracting(row -> row.get("rule") + ": " + row.get("detail"))
                .satisfiesExactly(
                        row -> assertThat(row).contains("next_year", "asked for the year 2020, and answered for 2021"),
                        row -> assertThat(row).contains("last_year", "answered for 2019"),
                        row -> assertThat(row).contains("no_key", "its key is not"),
                        row -> assertThat(row).contains("late_failure", "cannot decide"),
                        row -> assertThat(row).contains("huge", "1.0E308 kt is impossibly large"));
    }

    @Test
    void ofManySubmissionsAtOnceEachRunsWaitsOrIsRefused() throws Exception {
        List<HttpResponse<String>> answers = IntStream.range(0, 12)
                .mapToObj(each -> HTTP.sendAsync(
                        request("POST", "?outside_rules=true", ENDLESS), HttpResponse.BodyHandlers.ofString()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        assertThat(answers)
                .filteredOn(answer -> answer.statusCode() == 429)
                .hasSize(7)
                .allMatch(answer -> answer.headers().firstValue("Retry-After").isPresent());
        List<JsonNode> accepted = answers.stream()
                .filter(answer -> answer.statusCode() == 201)
                .map(ServeIT::json)
                .toList();
        assertThat(accepted)
                .allMatch(status -> status.has("name"))
                .extracting(status -> status.path("queue_position").asInt())
                .containsExactlyInAnyOrder(0, 0, 1, 2, 3);

        assertThat(send("DELETE", "/" + id(accepted.get(0)), "").statusCode()).isEqualTo(409);
        for (JsonNode status : accepted) {
            send("POST", "/" + id(status) + "/cancel", "");
        }
    }

    @Test
    void theCommandGoesOnWithAStudyThatWasCancelledOnTheDeployment() throws Exception {
        Path study = Files.writeString(folder.resolve("study.yaml"), STUDY.formatted(40, SOUND));
        Path out = folder.resolve("out");
        CompletableFuture<Commands.Result> run = CompletableFuture.supplyAsync(
                () -> command("run", study, "--window=1", "--bootstrap-server=127.0.0.1:" + brokerPort, "--out", out));
        Programs.await("the submission", () -> Files.exists(out.resolve(Manifest.FILE)));
        String id = Manifest.read(out).lastStudyId();
        Programs.await("a trajectory", () -> status(id).path("years_done").asInt() > 5);
        succeed("cancel", out);
        assertThat(run.get().err()).contains("it was cancelled", "crab-mse resume");

        succeed("resume", out);
        succeed("run", study, "--in-process", "--out", folder.resolve("calm"));
        Fixtures.assertSameResults(folder.resolve("calm"), out);
        assertThat(awaitEnd(id).get("state").asText()).isEqualTo("done");
    }

    @Test
    @Order(Integer.MAX_VALUE - 1)
    void serveOutlivesARuleService() throws Exception {
        String needy = id(submit(STUDY.formatted(1, faulty("exit"))));
        Programs.await("the warning", () -> programs.output("serve").contains("ended with status 3"));

        assertThat(awaitEnd(id(submit(STUDY.formatted(1, SOUND)))).get("state").asText())
                .isEqualTo("done");
        send("POST", "/" + needy + "/cancel", "");
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void aKillLosesNoRequestAndWhatStoppedGoesOnToTheSameBytes() throws Exception {
        String removed = id(awaitEnd(id(submit(STUDY.formatted(1, SOUND)))));
        assertThat(send("DELETE", "/" + removed, "").statusCode()).isEqualTo(204);
        Path study = Files.writeString(folder.resolve("study.yaml"), STUDY.formatted(200, SOUND));
        JsonNode before = json(send("POST", "?window=1", Files.readString(study)));
        String id = id(before);
        String killer = id(submit(ENDLESS));
        String queued = id(submit(STUDY.formatted(1, SOUND)));
        Programs.await("a trajectory", () -> status(id).path("years_done").asInt() > 5);
        // What five crashes of the estimation service in this study's backlog leave behind.
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", "127.0.0.1:" + brokerPort))) {
            new OffsetNotes(() -> admin, "mse-estimation-crashes")
                    .write(Set.of(new TopicPartition("mse.studies", 0)), killer + "=5");
        }

        serve.destroyForcibly().waitFor();
        serve();
        JsonNode cancelled = json(send("POST", "/" + id + "/cancel", ""));

        assertThat(cancelled.get("state").asText()).isEqualTo("cancelled");
        assertThat(Manifest.read(served(id)).state()).isEqualTo(Progress.State.CANCELLED);
        assertThat(json(send("GET", "/" + id + "/metrics", ""))
                        .path(0)
                        .path("replicates")
                        .asInt())
                .isPositive();
        assertThat(awaitEnd(queued).get("state").asText()).isEqualTo("done");
        assertThat(awaitEnd(killer).get("problem").asText())
                .contains("set aside", "estimation service stopped 5 times");
        assertThat(send("GET", "", "").body()).doesNotContain(removed);
        assertThat(served(removed)).doesNotExist();

        assertThat(json(send("POST", "/" + id + "/resume", ""))
                        .get("years_done")
                        .asInt())
                .isGreaterThanOrEqualTo(5);
        assertThat(awaitEnd(id).get("started")).isEqualTo(before.get("started"));
        succeed("run", study, "--in-process", "--out", folder.resolve("calm"));
        Fixtures.assertSameResults(folder.resolve("calm"), served(id));
        assertThat(json(send("GET", "/" + id + "/trajectories/0", ""))).hasSize(5);
        assertThat(succeed("audit", "--bootstrap-server=127.0.0.1:" + brokerPort, "--study-id", id)
                        .out())
                .contains("The audit passed");
    }

    /** Returns as soon as the port is open, which is before the service is ready. */
    private static void serve(Object... options) throws Exception {
        Object[] args = Stream.concat(
                        Stream.of("serve", "--port", port, "--broker-port", brokerPort), Stream.of(options))
                .toArray();
        serve = programs.start(
                "serve",
                Map.of("MSE_MOST_RUNNING", "2", "MSE_MOST_QUEUED", "3", "MSE_RULE_PATIENCE", "10m"),
                Programs.application("cli", args));
        Programs.await("serve", () -> {
            assertThat(serve.isAlive()).as(programs.output("serve")).isTrue();
            try (Socket open = new Socket(InetAddress.getLoopbackAddress(), port)) {
                return open.isConnected();
            } catch (IOException starting) {
                return false;
            }
        });
    }

    private static String faulty(String fault) {
        return "{name: %s, type: faulty, parameters: {highest_rate: 0.2, fault: %1$s}}".formatted(fault);
    }

    private static JsonNode submit(String study) throws Exception {
        HttpResponse<String> answer = send("POST", "?outside_rules=true", study);
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(201);
        return json(answer);
    }

    private static JsonNode awaitEnd(String id) throws Exception {
        Programs.await(
                "the end of " + id, () -> !status(id).path("state").asText().equals("running"));
        return status(id);
    }

    private static JsonNode status(String id) throws Exception {
        return json(send("GET", "/" + id, ""));
    }

    private static String id(JsonNode status) {
        return status.get("id").asText();
    }

    private static Path served(String id) {
        return home.resolve("runs/served").resolve(id);
    }

    private static HttpResponse<String> send(String method, String path, String body) throws Exception {
        return HTTP.send(request(method, path, body), HttpResponse.BodyHandlers.ofString());
    }

    private static HttpRequest request(String method, String path, String body) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/api/studies" + path))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
    }

    private static JsonNode json(HttpResponse<String> answer) {
        try {
            return Json.MAPPER.readTree(answer.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

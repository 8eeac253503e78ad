package org.crabmse.benchmarks.soak;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.study.Json;

/**
 * Keeps one study of each kind running, and kills the broker and the services in turns of a random order. Every study that
 * the API accepted must end with the bytes of {@code --in-process}, and the last of each kind must pass its audit.
 */
public final class Soak {
    private static final Map<String, Integer> REPLICATES = new TreeMap<>(Map.of("assessment", 4, "shortcut", 10));

    /** Narrow, so that a study lasts through several kills and costs little between them. */
    private static final int WINDOW = 3;

    /** The other kills come at once, while the last victim is still starting. */
    private static final double SHARE_AFTER_PROGRESS = 0.7;

    private static final int LONGEST_PAUSE_MS = 1500;
    private static final Duration LONGEST_STALL = Duration.ofMinutes(10);

    private final Path folder;
    private final LocalProcesses processes;
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Map<String, String> resolved = new HashMap<>();
    private final Map<String, String> runningIds = new TreeMap<>();
    private final Map<String, String> lastIds = new TreeMap<>();

    /** The most years that each study has shown, since a restart takes some back. */
    private final Map<String, Long> yearsDone = new HashMap<>();

    private int finished;

    private Soak(Path folder, LocalProcesses processes) {
        this.folder = folder;
        this.processes = processes;
    }

    /** Takes the checkout, an empty folder, the number of kills and the seed. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path root = Path.of(args[0]);
        Path folder = Path.of(args[1]);
        try (LocalProcesses processes = new LocalProcesses(root, folder)) {
            Runtime.getRuntime().addShutdownHook(new Thread(processes::close));
            Files.copy(root.resolve("test-support/src/main/resources/small-stock.yaml"), folder.resolve("stock.yaml"));
            new Soak(folder, processes).run(Integer.parseInt(args[2]), Long.parseLong(args[3]));
        } catch (IllegalStateException e) {
            System.out.println("The soak failed: " + e.getMessage() + ". Its files are in " + folder + ".");
            System.exit(1);
        }
    }

    private void run(int kills, long seed) throws IOException, InterruptedException {
        for (String estimator : REPLICATES.keySet()) {
            prepare(estimator, seed);
        }
        warmUp();
        Duration before = processes.cpu();
        Random random = new Random(seed);
        List<String> turn = new ArrayList<>();
        for (int kill = 1; kill <= kills; kill++) {
            if (turn.isEmpty()) {
                turn.addAll(LocalProcesses.ALL);
                Collections.shuffle(turn, random);
            }
            if (random.nextDouble() < SHARE_AFTER_PROGRESS || kill == 1) {
                awaitProgress(true);
            }
            Thread.sleep(random.nextInt(LONGEST_PAUSE_MS));
            follow(true);
            String victim = turn.remove(0);
            processes.kill(victim);
            System.err.println(
                    "Kill " + kill + " of " + kills + ": " + victim + "; " + finished + " studies agree so far");
            Thread.sleep(random.nextInt(LONGEST_PAUSE_MS));
            processes.start(victim);
        }
        while (!runningIds.isEmpty()) {
            awaitProgress(false);
        }
        for (String id : lastIds.values()) {
            processes.command(
                    "audit", "--bootstrap-server", processes.address(LocalProcesses.BROKER), "--study-id", id);
        }
        for (String name : LocalProcesses.ALL) {
            processes.kill(name);
        }
        System.out.println("The soak passed: through " + kills + " kills with seed " + seed + ", all " + finished
                + " studies gave the bytes of --in-process. The processes took "
                + processes.cpu().minus(before).toSeconds() + " s of CPU.");
    }

    private void prepare(String estimator, long seed) throws IOException, InterruptedException {
        String file = estimator + ".yaml";
        Files.writeString(
                folder.resolve(file),
                "{name: soak, stock: stock.yaml, years: 12, estimator: " + estimator + ", seed: " + seed
                        + ", replicates: " + REPLICATES.get(estimator) + ", rules: [{name: ABC, type: abc},"
                        + " {name: ramp, type: ramp, parameters: {highest_rate: 0.2}, limits: {max_change: 0.2}}]}");
        processes.command("run", file, "--in-process", "--out", estimator);
        resolved.put(estimator, processes.command("validate", file, "--resolved"));
    }

    /** Lets each process load its classes, and restarts it with their archive. */
    private void warmUp() throws IOException, InterruptedException {
        for (String name : LocalProcesses.ALL) {
            processes.start(name);
        }
        awaitProgress(true);
        List<String> brokerLast = new ArrayList<>(LocalProcesses.ALL);
        Collections.reverse(brokerLast);
        for (String name : brokerLast) {
            processes.stopGently(name);
        }
        for (String name : LocalProcesses.ALL) {
            processes.start(name);
        }
    }

    private void awaitProgress(boolean submitting) throws IOException, InterruptedException {
        Instant limit = Instant.now().plus(LONGEST_STALL);
        while (!follow(submitting)) {
            if (Instant.now().isAfter(limit)) {
                throw new IllegalStateException(
                        "no study went on for " + LONGEST_STALL.toMinutes() + " minutes: " + runningIds);
            }
            Thread.sleep(250);
        }
    }

    /** Checks the studies that have ended, and submits others in their place. Returns whether one has gone on. */
    private boolean follow(boolean submitting) throws IOException, InterruptedException {
        processes.requireAllAlive();
        boolean moved = false;
        for (String estimator : REPLICATES.keySet()) {
            String id = runningIds.get(estimator);
            Optional<JsonNode> status = id == null ? Optional.empty() : ask(request("/" + id));
            if (id != null && status.isPresent()) {
                long years = status.get().path("years_done").asLong();
                moved |= years > yearsDone.getOrDefault(id, 0L);
                yearsDone.merge(id, years, Math::max);
                String state = status.get().path("state").asText();
                if (state.equals("done")) {
                    compare(estimator, id);
                    moved = true;
                } else if (state.equals("failed") || state.equals("cancelled")) {
                    throw new IllegalStateException("a study ended early: " + status.get());
                }
            }
            if (submitting && !runningIds.containsKey(estimator)) {
                ask(request("?window=" + WINDOW)
                                .header("Content-Type", "application/json")
                                .POST(HttpRequest.BodyPublishers.ofString(resolved.get(estimator))))
                        .ifPresent(accepted ->
                                runningIds.put(estimator, accepted.get("id").asText()));
            }
        }
        return moved;
    }

    private void compare(String estimator, String id) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(estimator))) {
            for (Path expected : files.toList()) {
                String name = expected.getFileName().toString();
                Path actual = folder.resolve("results").resolve(id).resolve(name);
                if (!name.equals(Manifest.FILE)
                        && !name.startsWith(".")
                        && (!Files.exists(actual) || Files.mismatch(expected, actual) >= 0)) {
                    throw new IllegalStateException(actual + " differs from " + expected);
                }
            }
        }
        finished++;
        runningIds.remove(estimator);
        lastIds.put(estimator, id);
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://" + processes.address("metrics") + "/api/studies" + path))
                .timeout(Duration.ofMinutes(1));
    }

    /** Empty while the metrics service or the broker is away. Any other refusal, such as of a lost study, ends the soak. */
    private Optional<JsonNode> ask(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> answer;
        try {
            answer = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException away) {
            return Optional.empty();
        }
        if (answer.statusCode() == 503) {
            return Optional.empty();
        }
        if (answer.statusCode() >= 300) {
            throw new IllegalStateException(answer.uri() + " answered " + answer.statusCode() + ": " + answer.body());
        }
        return Optional.of(Json.MAPPER.readTree(answer.body()));
    }
}

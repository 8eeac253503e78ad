package org.crabmse.cli.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.study.Json;
import org.crabmse.testing.Chart;
import org.crabmse.testing.Programs;

/** The services as separate processes, with the environment that the Helm chart renders for a broker on loopback. */
final class Deployment {
    static final String TOKEN = "a-token-for-the-tests";

    private final Programs programs;
    private final Chart chart;
    private final Map<String, Process> running = new LinkedHashMap<>();
    private final Map<String, Integer> ports = new HashMap<>();
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    Deployment(Programs programs, Path folder, String broker, Map<String, String> clientSettings) throws IOException {
        this.programs = programs;
        chart = Chart.render(
                folder,
                Chart.YAML.writeValueAsString(Map.of(
                        "kafka", Map.of("bootstrapServers", broker, "partitions", 4, "settings", clientSettings),
                        "api", Map.of("host", "127.0.0.1", "token", TOKEN),
                        "limits", Map.of("mostYears", 1_000_000, "rulePatience", "20s"),
                        "results", Map.of("mountPath", folder.resolve("results").toString()))));
    }

    /** A replica's name is its service's, with a number after a dot if there are several. */
    void start(String replica) throws IOException {
        String service = StringUtils.substringBefore(replica, '.');
        Map<String, String> environment = chart.environment(service);
        // Pods have an address each, where these share one.
        ports.put(replica, Programs.freePort());
        environment.put("QUARKUS_HTTP_PORT", "" + ports.get(replica));
        running.put(replica, programs.start(replica, environment, Programs.application(service + "-service")));
    }

    /** Stops a replica as Kubernetes does, and returns its log. */
    String stop(String replica) throws IOException, InterruptedException {
        Process process = running.remove(replica);
        process.destroy();
        assertThat(process.waitFor(30, TimeUnit.SECONDS))
                .as("stops within the chart's grace period")
                .isTrue();
        return programs.output(replica);
    }

    Process process(String replica) {
        return running.get(replica);
    }

    Map<String, String> environment(String service) {
        return chart.environment(service);
    }

    void awaitReady() throws Exception {
        for (String replica : running.keySet()) {
            Programs.await(replica, () -> {
                assertThat(running.get(replica).isAlive())
                        .as(programs.output(replica))
                        .isTrue();
                try {
                    return send(request(replica, "/q/health/ready")).statusCode() == 200;
                } catch (IOException starting) {
                    return false;
                }
            });
        }
    }

    HttpRequest.Builder request(String replica, String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + ports.get(replica) + path));
    }

    HttpRequest.Builder api(String path) {
        return request("metrics", "/api/studies" + path).header("Authorization", "Bearer " + TOKEN);
    }

    HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    HttpResponse<String> post(String path, String type, String body) throws IOException, InterruptedException {
        return send(api(path).header("Content-Type", type).POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    /** Returns the study's id. Its rules need not be on offer. */
    String submit(String yaml) throws IOException, InterruptedException {
        HttpResponse<String> answer = post("?outside_rules=true", "application/yaml", yaml);
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(201);
        return Json.MAPPER.readTree(answer.body()).get("id").asText();
    }

    JsonNode status(String id) throws IOException, InterruptedException {
        return Json.MAPPER.readTree(send(api("/" + id)).body());
    }

    JsonNode awaitEnd(String id) throws Exception {
        Programs.await(
                "the end of " + id,
                () -> !status(id).path("state").asText("running").equals("running"));
        return status(id);
    }
}

package org.crabmse.metrics.smoke;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.study.Json;

/** Sends a small study through a deployment's API and all four services, and checks what is known of its result. */
public final class SmokeStudy {
    private static final double RATE = 0.05;
    private static final int ROWS = 4;
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final Set<String> ENDS = Set.of("done", "failed", "cancelled");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String studies;

    private SmokeStudy(String address) {
        studies = address + "/api/studies";
    }

    /** Takes the API's address and a bundled stock, and the token from MSE_API_TOKEN. */
    public static void main(String[] args) throws InterruptedException {
        try {
            System.out.println(new SmokeStudy(args[0]).run(args[1]));
        } catch (IOException | IllegalArgumentException e) {
            System.out.println("The test failed: " + (e.getMessage() != null ? e.getMessage() : e + " at " + args[0]));
            System.exit(1);
        }
    }

    private String run(String stock) throws IOException, InterruptedException {
        String study = "{name: helm-test, stock: " + stock + ", replicates: 2, years: 2, estimator: assessment,"
                + " rules: [{name: fixed rate, type: formula, parameters: {tac_kt: " + RATE + " * mmb_kt}}]}";
        JsonNode status = Json.MAPPER.readTree(send(request("")
                .header("Content-Type", "application/yaml")
                .POST(HttpRequest.BodyPublishers.ofString(study))));
        String id = status.path("id").asText();
        Instant limit = Instant.now().plus(PATIENCE);
        while (!ENDS.contains(status.path("state").asText()) && Instant.now().isBefore(limit)) {
            Thread.sleep(500);
            status = Json.MAPPER.readTree(send(request("/" + id)));
        }
        require(status.path("state").asText().equals("done"), "the study is not done: " + status);
        String incidents = send(request("/" + id + "/files/incidents.csv"));
        require(rows(incidents).isEmpty(), "the study had incidents:\n" + incidents);
        check(rows(send(request("/" + id + "/files/trajectories.csv"))));
        return "The test passed: in study " + id + ", each TAC follows its assessment, and each catch its TAC.";
    }

    private static void check(List<CSVRecord> years) throws IOException {
        require(years.size() == ROWS, "the study has " + years.size() + " rows, and not " + ROWS);
        for (CSVRecord year : years) {
            near(year, "tac_kt", RATE, "mmb_estimate_kt", 1e-9);
            near(year, "retained_kt", 1, "tac_kt", 0.01);
            near(year, "mmb_july_estimate_kt", 1, "mmb_july_kt", 0.3);
        }
    }

    private static void near(CSVRecord year, String column, double factor, String other, double tolerance)
            throws IOException {
        double expected = factor * Double.parseDouble(year.get(other));
        require(
                Math.abs(Double.parseDouble(year.get(column)) / expected - 1) <= tolerance,
                column + " is " + year.get(column) + " in " + year.get("year") + ", where " + other + " gives "
                        + expected);
    }

    private static List<CSVRecord> rows(String table) throws IOException {
        return CSVParser.parse(table, CSVFormat.DEFAULT.builder().setHeader().get())
                .getRecords();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(studies + path))
                .timeout(Duration.ofMinutes(1))
                .header(
                        "Authorization",
                        "Bearer "
                                + System.getenv()
                                        .getOrDefault("MSE_API_TOKEN", "")
                                        .strip());
    }

    private String send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> answer = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        require(answer.statusCode() < 300, "the API answered " + answer.statusCode() + ": " + answer.body());
        return answer.body();
    }

    private static void require(boolean holds, String otherwise) throws IOException {
        if (!holds) {
            throw new IOException(otherwise);
        }
    }
}

package org.crabmse.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import org.crabmse.study.Json;
import org.crabmse.testing.Programs;

/** {@code serve} with a token, behind a proxy. */
final class LiveSite implements AutoCloseable {
    static final String TOKEN = "the-token-of-this-test";

    final TlsProxy proxy;

    private final Programs programs;
    private final Path folder;
    private final int port = Programs.freePort();
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** It starts in the background. */
    LiveSite(Path folder) throws Exception {
        this.folder = folder;
        programs = new Programs(folder);
        programs.start("serve", Map.of("MSE_API_TOKEN", TOKEN), Programs.application("cli", "serve", "--port", port));
        proxy = new TlsProxy(programs, folder, port);
    }

    void awaitReady() throws Exception {
        Programs.await("serve", () -> programs.output("serve").matches("(?s).*(The page is at|crab-mse: ).*"));
        assertThat(programs.output("serve")).contains("The page is at");
        Programs.await("readiness", () -> send(request("q/health/ready")).statusCode() == 200);
    }

    Path served(String id) {
        return folder.resolve("runs/served").resolve(id);
    }

    /** With no token. */
    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/" + path));
    }

    HttpRequest.Builder withToken(String path) {
        return request(path).header("Authorization", "Bearer " + TOKEN);
    }

    HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    JsonNode studies() throws IOException, InterruptedException {
        return Json.MAPPER.readTree(send(withToken("api/studies")).body());
    }

    void cancelAll() throws IOException, InterruptedException {
        for (JsonNode status : studies()) {
            if (status.get("state").asText().equals("running")) {
                send(withToken("api/studies/" + status.get("id").asText() + "/cancel")
                        .POST(HttpRequest.BodyPublishers.noBody()));
            }
        }
    }

    @Override
    public void close() {
        proxy.close();
        programs.close();
    }
}

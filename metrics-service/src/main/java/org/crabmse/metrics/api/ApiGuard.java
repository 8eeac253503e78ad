package org.crabmse.metrics.api;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.crabmse.study.input.TextFiles;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Who may use the API: whoever has the token or, if there is none, programs on this machine but no web page. */
@Singleton
public class ApiGuard {
    private static final int SHORTEST_TOKEN = 16;
    private static final Pattern LOCAL = Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d+)?");
    private static final Pattern RESULT_FILE = Pattern.compile("/api/studies/[\\w-]+/files/\\w[\\w.-]*");
    private static final String PASS = "mse-results";
    private static final String TO_LIVE_PAGE = """
            <!doctype html><html lang="en"><title>crab-mse</title><a href="../../../../">This needs the token.</a>
            <script>location.replace(`../../../../?open=${location.pathname.split("/").slice(-3).join("/")}${location.hash}`)</script>
            """;

    private final Optional<String> token;

    ApiGuard(
            @ConfigProperty(name = "mse.api-token") Optional<String> token,
            @ConfigProperty(name = "mse.api-token-file") Optional<Path> file) {
        this.token = token.map(String::strip).filter(text -> !text.isEmpty()).or(() -> file.map(ApiGuard::kept));
    }

    /** Why the API may not listen on this address with this token, if it may not. */
    public static Optional<String> objection(String host, Optional<String> token) {
        if (token.isPresent()) {
            return token.get().length() < SHORTEST_TOKEN
                    ? Optional.of("MSE_API_TOKEN is too short. Use " + SHORTEST_TOKEN + " random characters or more")
                    : Optional.empty();
        }
        return LOCAL.matcher(host).matches() || host.equals("::1")
                ? Optional.empty()
                : Optional.of("the API would listen on " + host
                        + " with no token. Set MSE_API_TOKEN, or listen on 127.0.0.1");
    }

    /** Runs before the port opens. It halts because an exception here would bury the message in a stack trace. */
    void check(
            @Observes @Priority(1) StartupEvent event,
            @ConfigProperty(name = "quarkus.http.host") String host,
            @ConfigProperty(name = "quarkus.http.host-enabled") boolean listening) {
        objection(host, token).filter(why -> listening).ifPresent(ApiGuard::halt);
    }

    /** The token in a file, which the first start writes. A temporary file is readable by its owner alone. */
    private static String kept(Path file) {
        try {
            if (!Files.exists(file)) {
                byte[] random = new byte[SHORTEST_TOKEN];
                new SecureRandom().nextBytes(random);
                Path made = Files.createTempFile(file.toAbsolutePath().getParent(), ".token", "");
                Files.move(Files.writeString(made, HexFormat.of().formatHex(random)), file);
            }
            return Files.readString(file).strip();
        } catch (IOException e) {
            halt("MSE_API_TOKEN_FILE, " + file + ", cannot be used (" + TextFiles.reason(e)
                    + "). Name a file in a folder that can be written");
            throw new UncheckedIOException(e);
        }
    }

    private static void halt(String why) {
        System.err.println("crab-mse: " + why + ".");
        Runtime.getRuntime().halt(2);
    }

    @ServerRequestFilter(preMatching = true)
    public Optional<Response> admit(ContainerRequestContext request) {
        if (token.isPresent()) {
            // The live page holds no data, and asks for the token itself.
            if (request.getUriInfo().getPath().equals("/")) {
                return Optional.empty();
            }
            if (request.getMethod().matches("GET|HEAD")
                    && RESULT_FILE.matcher(request.getUriInfo().getPath()).matches()
                    && Optional.ofNullable(request.getCookies().get(PASS))
                            .filter(cookie -> same(cookie.getValue(), pass(token.get())))
                            .isPresent()) {
                return Optional.empty();
            }
            String given = Objects.requireNonNullElse(request.getHeaderString("Authorization"), "");
            return same(given, "Bearer " + token.get()) ? Optional.empty() : Optional.of(askForToken(request));
        }
        // A browser on this machine would otherwise lend its access to any site that it shows.
        String host = Objects.requireNonNullElse(
                request.getHeaderString("Host"),
                request.getUriInfo().getBaseUri().getAuthority());
        String origin = request.getHeaderString("Origin");
        return LOCAL.matcher(host).matches()
                        && (origin == null || origin.equals("http://" + host) || origin.equals("https://" + host))
                ? Optional.empty()
                : Optional.of(Refusal.response(
                        403, "With no token the API serves this machine only. Use 127.0.0.1, or set MSE_API_TOKEN."));
    }

    /**
     * A link cannot carry the token, so a browser gets this cookie, which opens result files and nothing else. It names no
     * path, so that the browser ties it to the API's own, whatever a proxy has put before that.
     */
    Optional<String> passCookie(boolean overTls) {
        return token.map(
                secret -> PASS + "=" + pass(secret) + "; HttpOnly; SameSite=Lax" + (overTls ? "; Secure" : ""));
    }

    private static String pass(String token) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(token.getBytes(StandardCharsets.UTF_8), mac.getAlgorithm()));
            return HexFormat.of().formatHex(mac.doFinal(PASS.getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean same(String given, String secret) {
        return MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), secret.getBytes(StandardCharsets.UTF_8));
    }

    /** Someone who follows a link to a result is sent to the live page, which asks for the token and sends them back. */
    private static Response askForToken(ContainerRequestContext request) {
        boolean followingLink =
                RESULT_FILE.matcher(request.getUriInfo().getPath()).matches()
                        && String.valueOf(request.getHeaderString("Accept")).contains("application/xhtml+xml");
        Response.ResponseBuilder answer = followingLink
                ? Response.status(401).type("text/html; charset=utf-8").entity(TO_LIVE_PAGE)
                : Response.fromResponse(
                        Refusal.response(401, "The token is missing or wrong. Send 'Authorization: Bearer TOKEN'."));
        return answer.header("WWW-Authenticate", "Bearer").build();
    }
}

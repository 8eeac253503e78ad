package org.crabmse.metrics.api;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.function.Supplier;
import org.crabmse.runtime.KafkaHost;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;

/** The body of every answer that is not a success: the cause and the cure. */
public record Refusal(String error) {
    private static final Integer RETRY_SECONDS = 10;

    static Response response(int status, String error) {
        return Response.status(status)
                .header("Retry-After", status == 429 || status == 503 ? RETRY_SECONDS : null)
                .type(MediaType.APPLICATION_JSON_TYPE)
                .entity(new Refusal(error))
                .build();
    }

    static void unlessConnected(KafkaHost host) {
        if (!host.connected()) {
            throw of(503, "The service cannot reach Kafka. Try again later.");
        }
    }

    /** Until it has read the topics, a service would take a running study for one that has stopped. */
    static void unlessCaughtUp(KafkaHost host) {
        if (!Waiting.until(host::caughtUp)) {
            throw of(
                    503,
                    "The service has just started, and has not yet read which studies are running. Try again later.");
        }
    }

    /** Takes a step, and refuses with this status if it finds the input wrong. */
    static <T> T ofInput(int status, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException | InvalidSetting e) {
            throw of(status, String.valueOf(e.getMessage()));
        }
    }

    static WebApplicationException of(int status, String error) {
        return new WebApplicationException(response(status, error));
    }
}

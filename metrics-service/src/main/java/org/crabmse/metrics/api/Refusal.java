package org.crabmse.metrics.api;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

/** The body of every answer that is not a success: the cause and the cure. */
public record Refusal(String error) {
    static Response response(int status, String error) {
        return Response.status(status)
                .type(MediaType.APPLICATION_JSON_TYPE)
                .entity(new Refusal(error))
                .build();
    }

    static WebApplicationException of(int status, String error) {
        return new WebApplicationException(response(status, error));
    }
}

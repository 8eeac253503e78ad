package org.crabmse.metrics.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.crabmse.events.Topic;
import org.crabmse.metrics.uploads.UploadStore;
import org.crabmse.pages.Page;
import org.crabmse.study.stock.StockReader;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The live page, and its view of the loop. */
@Path("/")
public class LivePage {
    private final String html = Page.LIVE.html(
            "crab-mse",
            Map.of(
                    "bundled",
                    StockReader.BUNDLED,
                    "most_files",
                    UploadStore.MOST_FILES,
                    "most_bytes",
                    UploadStore.MOST_BYTES));
    private final KafkaReader kafka;
    private final ApiGuard guard;

    LivePage(KafkaReader kafka, ApiGuard guard) {
        this.guard = guard;
        this.kafka = kafka;
    }

    @GET
    @Produces("text/html; charset=utf-8")
    @Operation(hidden = true)
    public Response page() {
        return Response.ok(html).header("X-Frame-Options", "DENY").build();
    }

    @POST
    @Path("api/pass")
    @Operation(summary = "Set a cookie with which a browser can follow links to result files")
    public Response pass(@HeaderParam("Origin") @Nullable String origin) {
        return Response.noContent()
                .header(
                        "Set-Cookie",
                        guard.passCookie(origin != null && origin.startsWith("https:"))
                                .orElse(null))
                .build();
    }

    @GET
    @Path("api/stages")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "How many messages each topic of the loop has had, over all studies")
    public Map<String, Long> stages() {
        return kafka.counts(List.of(Topic.OBSERVATIONS, Topic.ASSESSMENTS, Topic.DECISIONS, Topic.OUTCOMES));
    }
}

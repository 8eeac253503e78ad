package org.crabmse.metrics.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The REST API. Whatever changes a study goes through Kafka, as it does from the command line. */
@Path("/api/studies")
@Produces(MediaType.APPLICATION_JSON)
public class StudiesApi {
    private static final String YAML = "application/yaml";

    private final MetricsChannels service;
    private final StudyRequests requests;

    StudiesApi(MetricsChannels service, StudyRequests requests) {
        this.requests = requests;
        this.service = service;
    }

    @GET
    @Operation(summary = "List the studies, oldest first")
    public List<StudyDirectory.Status> list() {
        return service.directory().all();
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Submit a study")
    @RequestBody(
            description =
                    "A study file that names only bundled stocks and the files of its upload, or what `crab-mse validate --resolved` prints",
            content = {
                @Content(mediaType = YAML, schema = @Schema(implementation = String.class)),
                @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Object.class))
            })
    @APIResponse(
            responseCode = "201",
            description = "Submitted",
            content = @Content(schema = @Schema(implementation = StudyDirectory.Status.class)))
    @APIResponse(
            responseCode = "400",
            description = "The study is wrong",
            content = @Content(schema = @Schema(implementation = Refusal.class)))
    @APIResponse(responseCode = "413", description = "The request or the study is too large")
    @APIResponse(responseCode = "429", description = "The queue is full")
    public RestResponse<StudyDirectory.Status> submit(
            byte[] body,
            @QueryParam("upload") @Nullable String upload,
            @QueryParam("window") @Nullable String window,
            @QueryParam("outside_rules") boolean outsideRules)
            throws InterruptedException {
        StudyDirectory.Status status = requests.submit(body, upload, window(window), outsideRules);
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, status)
                .header("Location", "/api/studies/" + status.id())
                .build();
    }

    @GET
    @Path("{id}")
    @Operation(summary = "How far a study has come")
    public StudyDirectory.Status status(@PathParam("id") String id) {
        return service.directory().status(id);
    }

    @POST
    @Path("{id}/cancel")
    @Operation(summary = "Cancel a study, unless it has ended")
    public StudyDirectory.Status cancel(@PathParam("id") String id) throws InterruptedException {
        requests.cancel(id);
        return status(id);
    }

    @POST
    @Path("{id}/resume")
    @Operation(summary = "Go on with a cancelled or failed study, keeping the trajectories that have ended")
    public StudyDirectory.Status resume(@PathParam("id") String id, @QueryParam("window") @Nullable String window)
            throws InterruptedException {
        requests.resume(id, window(window));
        return status(id);
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Remove a study that is not running, with its files. Its messages stay on the broker")
    public void remove(@PathParam("id") String id) throws InterruptedException {
        requests.remove(id);
    }

    @GET
    @Path("{id}/files/{name}")
    @Produces({"text/csv", MediaType.APPLICATION_JSON, MediaType.TEXT_HTML})
    @Operation(summary = "One of the result files that the study's status lists")
    public Response file(@PathParam("id") String id, @PathParam("name") String name) {
        if (!status(id).files().contains(name)) {
            throw Refusal.of(404, "The study has no such file, or not yet. Its status lists those that it has.");
        }
        return Response.ok(
                        service.directory().folder(id).resolve(name),
                        switch (StringUtils.substringAfterLast(name, '.')) {
                            case "csv" -> "text/csv; charset=utf-8";
                            case "html" -> "text/html; charset=utf-8";
                            default -> MediaType.APPLICATION_JSON;
                        })
                .header("X-Content-Type-Options", "nosniff")
                .build();
    }

    private static @Nullable Integer window(@Nullable String text) {
        if (text != null && !text.matches("[1-9]\\d{0,8}")) {
            throw Refusal.of(400, "The window must be a whole number from 1.");
        }
        return text == null ? null : Integer.valueOf(text);
    }
}

package org.crabmse.metrics.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.crabmse.events.Message;
import org.crabmse.events.Progress;
import org.crabmse.events.Submission;
import org.crabmse.metrics.performance.Metrics;
import org.crabmse.study.Study;
import org.crabmse.study.StudyReader;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;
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
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final String YAML = "application/yaml";

    private final MetricsChannels service;

    StudiesApi(MetricsChannels service) {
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
                    "A study file that names a bundled stock and no other file, or what `crab-mse validate --resolved` prints",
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
    @APIResponse(responseCode = "429", description = "Too many studies are running")
    public RestResponse<StudyDirectory.Status> submit(byte[] body, @QueryParam("window") @Nullable String window)
            throws InterruptedException {
        Study study = refusing(400, () -> {
            Study read = StudyReader.readAlone("the request", body);
            Metrics.check(read);
            return read;
        });
        if (window != null && !window.matches("[1-9]\\d{0,8}")) {
            throw Refusal.of(400, "The window must be a whole number from 1.");
        }
        Submission submission =
                Submission.of(study, window == null ? Submission.usualWindow(study) : Integer.parseInt(window));
        refusing(413, () -> {
            service.limits().check(submission);
            return submission;
        });
        refusing(429, () -> {
            service.limits().checkRoom(service.directory().running());
            return submission;
        });
        publish(submission);
        service.directory()
                .note(new Progress(
                        submission.studyId(), Progress.State.RUNNING, 0, study.simulatedYears(), 0, List.of(), null));
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, status(submission.studyId()))
                .header("Location", "/api/studies/" + submission.studyId())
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
        if (status(id).state() == Progress.State.RUNNING) {
            if (!service.directory().onBroker(id)) {
                throw Refusal.of(409, "Another command is running this study. Stop it there, with Ctrl-C.");
            }
            Progress ending = Progress.ending(id, Progress.State.CANCELLED, "it was cancelled");
            publish(ending);
            service.directory().note(ending);
        }
        return status(id);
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

    private void publish(Message message) throws InterruptedException {
        Refusal.unlessConnected(service.host());
        try {
            service.host().publish(message, PATIENCE);
        } catch (TimeoutException e) {
            throw Refusal.of(
                    503,
                    "Kafka did not answer, but may yet take the request. Look at /api/studies before you try again.");
        } catch (ExecutionException e) {
            throw Refusal.of(
                    e.getCause() instanceof org.apache.kafka.common.errors.RecordTooLargeException ? 413 : 503,
                    "Kafka refused the request (" + ExceptionUtils.getRootCauseMessage(e) + ").");
        }
    }

    private static <T> T refusing(int status, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException | InvalidSetting e) {
            throw Refusal.of(status, String.valueOf(e.getMessage()));
        }
    }
}

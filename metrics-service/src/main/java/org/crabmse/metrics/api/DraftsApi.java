package org.crabmse.metrics.api;

import com.fasterxml.jackson.core.type.TypeReference;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.crabmse.assessment.StarterStudy;
import org.crabmse.events.Submission;
import org.crabmse.metrics.uploads.StudyDraft;
import org.crabmse.metrics.uploads.Upload;
import org.crabmse.study.Json;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.TextFiles;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** What comes before a submission: files, a text to begin with, and its check. None of it reaches Kafka. */
@Path("/api/drafts")
@Produces(MediaType.APPLICATION_JSON)
public class DraftsApi {
    /** One file of an upload. */
    public record UploadedFile(String name, int bytes) {}

    /** An upload, whose id goes in the {@code upload} parameter of other requests. */
    public record Uploaded(String id, List<UploadedFile> files) {}

    /** A study file to edit, with the files that it names if there are any. */
    public record Draft(String text, @Nullable Uploaded upload) {}

    /**
     * A study that would be accepted.
     *
     * @param realHistory false if the stock's past was simulated
     * @param notes how the stock was read
     */
    public record Checked(
            String stock,
            boolean realHistory,
            int scenarios,
            int rules,
            int replicates,
            int years,
            List<String> warnings,
            List<String> notes) {}

    private final MetricsChannels service;
    private final RequestReader reader;

    DraftsApi(MetricsChannels service, RequestReader reader) {
        this.service = service;
        this.reader = reader;
    }

    @POST
    @Path("files")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Upload files: a JSON object of their names and their contents in base 64")
    public Uploaded upload(byte[] body, @QueryParam("upload") @Nullable String earlier) {
        Map<String, byte[]> files;
        try {
            files = Json.MAPPER.readValue(body, new TypeReference<>() {});
        } catch (IOException e) {
            files = null;
        }
        if (files == null || files.isEmpty() || files.containsValue(null)) {
            throw Refusal.of(400, "The request holds no files. Send {\"NAME\": \"its content in base 64\"}.");
        }
        return store(files, reader.upload(earlier));
    }

    @GET
    @Path("starter")
    @Operation(summary = "The starter study that `init` writes, for a bundled or an uploaded stock")
    public Draft starter(
            @QueryParam("stock") @DefaultValue("tanner") String stock, @QueryParam("upload") @Nullable String upload) {
        StarterStudy starter = new StarterStudy(reader.stock(stock, reader.upload(upload)), stock);
        return new Draft(Refusal.ofInput(400, starter::text), null);
    }

    @POST
    @Path("copy")
    @Operation(summary = "A past study as a readable file, with a new upload of the files that it names")
    public Draft copy(@QueryParam("study") @DefaultValue("") String id) throws IOException {
        StudyDirectory directory = service.directory();
        StudyDraft draft =
                StudyDraft.of(directory.folder(id), directory.manifest(id).study());
        return new Draft(draft.text(), draft.files().isEmpty() ? null : store(draft.files(), null));
    }

    @POST
    @Path("check")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Check a study as a submission would, without running it")
    public Checked check(
            byte[] body,
            @QueryParam("upload") @Nullable String upload,
            @QueryParam("outside_rules") boolean outsideRules) {
        RequestReader.Read read = reader.study(body, reader.upload(upload), outsideRules);
        Study study = read.study();
        Refusal.ofInput(413, () -> service.limits().check(Submission.of(study, Submission.usualWindow(study))));
        StudyFile settings = study.settings();
        return new Checked(
                study.stock().name(),
                study.stock().realHistory(),
                settings.scenarios().size(),
                settings.rules().size(),
                settings.replicates(),
                settings.years(),
                read.warnings(),
                read.notes());
    }

    private Uploaded store(Map<String, byte[]> files, @Nullable Upload earlier) {
        try {
            Upload upload = service.uploads().add(files, earlier);
            return new Uploaded(
                    upload.id(),
                    upload.files().entrySet().stream()
                            .map(file -> new UploadedFile(file.getKey(), file.getValue().length))
                            .toList());
        } catch (InputException e) {
            throw Refusal.of(400, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw Refusal.of(
                    500, "The service could not keep the files (" + TextFiles.reason(e) + "). Check its disk.");
        }
    }
}

package org.crabmse.metrics.results;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.crabmse.events.Message;
import org.crabmse.events.Progress;
import org.crabmse.events.Submission;
import org.crabmse.events.numerics.Numerics;
import org.crabmse.study.Json;
import org.crabmse.study.Study;
import org.crabmse.study.Version;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.TextFiles;
import org.crabmse.study.output.OutputFiles;
import org.jspecify.annotations.Nullable;

/**
 * manifest.json: what was run, by what, and how it went. It is written when a run starts and again when it ends.
 *
 * @param numericsRevision absent in the first runs, which are of revision 1
 * @param studyIds the id of each attempt at this run, oldest first
 * @param files the checksum of each file of a finished run, by its path in the folder; absent in the first runs
 * @param seconds from its start to its end. A deployment keeps the first start; a command's resume begins a new one
 */
public record Manifest(
        int format,
        @Nullable Integer numericsRevision,
        Progress.State state,
        String hash,
        long seed,
        String history,
        List<String> studyIds,
        Map<String, String> versions,
        String started,
        @Nullable String ended,
        @Nullable Double seconds,
        @Nullable Counts counts,
        @Nullable Map<String, Checksum> files,
        Study study) {
    /** The version of the run folder as a whole. */
    public static final int FORMAT = Study.RESULTS_FORMAT;

    public static final String FILE = "manifest.json";

    /** incidents.csv has a row for each of these but the fits. */
    public record Counts(
            long fits, int restartedFits, int failedFits, int invalidTacs, int missedCatches, int failedTrajectories) {}

    /** A run that is starting, after these earlier attempts. */
    public static Manifest of(Submission submission, List<String> earlierIds) {
        Study study = submission.study();
        Map<String, String> versions = new TreeMap<>(Map.of(
                "crab_mse",
                Version.CURRENT,
                "java",
                Runtime.version().toString(),
                "messages",
                "" + Message.SCHEMA_VERSION));
        return new Manifest(
                Objects.requireNonNullElse(study.resultsFormat(), 1),
                submission.revision(),
                Progress.State.RUNNING,
                submission.hash(),
                study.settings().seed(),
                study.stock().realHistory() ? "real" : "simulated",
                Stream.concat(earlierIds.stream(), Stream.of(submission.studyId()))
                        .distinct()
                        .toList(),
                versions,
                Instant.now().toString(),
                null,
                null,
                null,
                null,
                study);
    }

    public static Manifest read(Path folder) {
        Path file = folder.resolve(FILE);
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    folder, "this is not a run folder: it has no " + FILE, "Give the folder that 'crab-mse run' wrote");
        }
        try {
            JsonNode tree = Json.MAPPER.readTree(file.toFile());
            if (tree.path("format").asInt() > FORMAT) {
                throw new InputException(
                        file, "this version of crab-mse reads formats up to " + FORMAT + " only", "Upgrade crab-mse");
            }
            int revision = tree.path("numerics_revision").asInt(Numerics.FIRST);
            if (revision > Numerics.CURRENT.revision()) {
                throw new InputException(file, Numerics.CURRENT.tooLate(revision), "Upgrade crab-mse");
            }
            if (!tree.path("study").isObject() || tree.path("study_ids").isEmpty()) {
                throw new IOException("it holds no study");
            }
            return Json.MAPPER.treeToValue(tree, Manifest.class);
        } catch (IOException e) {
            throw new InputException(
                    file,
                    "the file is damaged ("
                            + (e instanceof JsonProcessingException json
                                    ? json.getOriginalMessage()
                                    : TextFiles.reason(e))
                            + ")",
                    "Restore it, or run the study again");
        }
    }

    /** Throws {@link InputException} if the run is not finished. */
    public static Manifest readFinished(Path folder) {
        Manifest manifest = read(folder);
        if (manifest.state() != Progress.State.DONE) {
            throw FolderLock.inUse(folder)
                    ? new InputException(
                            folder, "the folder is in use: a run is going on in it", "Wait for it to finish")
                    : new InputException(folder, "the run is not finished", "Finish it with 'crab-mse resume'");
        }
        return manifest;
    }

    public Manifest startedAt(String time) {
        return new Manifest(
                format,
                numericsRevision,
                state,
                hash,
                seed,
                history,
                studyIds,
                versions,
                time,
                ended,
                seconds,
                counts,
                files,
                study);
    }

    public Manifest ending(Progress.State how, Counts finalCounts) {
        Instant now = Instant.now();
        return new Manifest(
                format,
                numericsRevision,
                how,
                hash,
                seed,
                history,
                studyIds,
                versions,
                started,
                now.toString(),
                Duration.between(Instant.parse(started), now).toMillis() / 1000.0,
                finalCounts,
                files,
                study);
    }

    /** With the checksums that these files have now, besides those of the others. */
    public Manifest withChecksums(Path folder, Collection<String> names) throws IOException {
        Map<String, Checksum> all = new TreeMap<>(Objects.requireNonNullElse(files, Map.of()));
        all.putAll(Checksum.of(folder, names));
        all.remove(FILE);
        return new Manifest(
                format,
                numericsRevision,
                state,
                hash,
                seed,
                history,
                studyIds,
                versions,
                started,
                ended,
                seconds,
                counts,
                all,
                study);
    }

    public void write(Path folder) throws IOException {
        // The printer would end lines as the system does.
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));
        OutputFiles.write(
                folder.resolve(FILE),
                out -> out.write(Json.MAPPER.writer(printer).writeValueAsBytes(this)));
    }

    public int revision() {
        return Numerics.recorded(numericsRevision);
    }

    public String lastStudyId() {
        return studyIds.get(studyIds.size() - 1);
    }
}

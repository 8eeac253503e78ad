package org.crabmse.metrics.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crabmse.events.Progress;
import org.crabmse.runtime.BrokerLog;
import org.crabmse.study.Study;
import org.crabmse.study.input.InputException;

/** The files of a finished run that are not as it left them. */
public record FolderCheck(Path folder, List<Fault> faults) {
    private static final int MOST_NAMED = 12;

    /** What a file is to the run. */
    public enum Kind {
        TABLE,
        /** It can be made again from the tables. */
        PAGE,
        MESSAGES;

        static Kind of(String name) {
            return name.endsWith(".html")
                    ? PAGE
                    : name.startsWith(BrokerLog.NAME + "/") || name.equals(ResultFiles.EARLIER) ? MESSAGES : TABLE;
        }
    }

    /** One file, and what became of it. */
    public record Fault(String name, String what) {}

    /** An unfinished run has no faults. One from before the checksums is held to what its study implies. */
    public static FolderCheck of(Path folder, Manifest manifest) throws IOException {
        List<Fault> faults = new ArrayList<>();
        if (manifest.state() != Progress.State.DONE) {
            return new FolderCheck(folder, faults);
        }
        if (!manifest.study().hash().equals(manifest.hash())) {
            faults.add(new Fault(Manifest.FILE, "holds a study that does not match its hash"));
        }
        if (manifest.files() == null) {
            checkShape(folder, manifest, faults);
        } else {
            for (Map.Entry<String, Checksum> file : manifest.files().entrySet()) {
                change(folder.resolve(file.getKey()), file.getValue())
                        .ifPresent(what -> faults.add(new Fault(file.getKey(), what)));
            }
        }
        return new FolderCheck(folder, faults);
    }

    /** The manifest of a finished run whose tables can be trusted. Throws {@link InputException} for any other. */
    public static Manifest requireTables(Path folder) throws IOException {
        Manifest manifest = Manifest.readFinished(folder);
        of(folder, manifest).require(Kind.TABLE);
        return manifest;
    }

    public boolean sound() {
        return faults.isEmpty();
    }

    public FolderCheck only(Kind... kinds) {
        return new FolderCheck(
                folder,
                faults.stream()
                        .filter(fault -> List.of(kinds).contains(Kind.of(fault.name())))
                        .toList());
    }

    /** Throws {@link InputException}, which names every fault, if a file of these kinds has one. */
    public void require(Kind... kinds) {
        if (!only(kinds).sound()) {
            throw new InputException(folder, cause(), cure());
        }
    }

    /** The place, the cause and the cure. */
    public String describe() {
        return folder + ": " + cause() + ". " + cure() + ".";
    }

    public String cause() {
        return "the folder is not as the run left it: "
                + faults.stream()
                        .limit(MOST_NAMED)
                        .map(fault -> fault.name() + " " + fault.what())
                        .collect(Collectors.joining("; "))
                + (faults.size() > MOST_NAMED ? "; and " + (faults.size() - MOST_NAMED) + " more" : "");
    }

    private String cure() {
        return only(Kind.TABLE, Kind.MESSAGES).sound()
                ? "Write it again with 'crab-mse report'"
                : "Restore from a copy, or run the study again";
    }

    private static Optional<String> change(Path file, Checksum recorded) throws IOException {
        if (!Files.isRegularFile(file)) {
            return Optional.of("is missing");
        }
        if (Files.size(file) < recorded.bytes()) {
            return Optional.of("was changed or cut short (" + Files.size(file) + " of " + recorded.bytes() + " bytes)");
        }
        return Checksum.of(file).equals(recorded) ? Optional.empty() : Optional.of("was changed");
    }

    private static void checkShape(Path folder, Manifest manifest, List<Fault> faults) throws IOException {
        Stream.of(ResultFiles.METRICS, ResultFiles.TRAJECTORIES, ResultFiles.INCIDENTS, ResultFiles.REPORT)
                .filter(name -> !Files.isRegularFile(folder.resolve(name)))
                .forEach(name -> faults.add(new Fault(name, "is missing")));
        Path table = folder.resolve(ResultFiles.TRAJECTORIES);
        if (Files.isRegularFile(table) && manifest.counts() != null) {
            Study study = manifest.study();
            long least = ((long) study.recordedReplicates() * study.cells()
                            - manifest.counts().failedTrajectories())
                    * study.settings().years();
            try (Stream<String> lines = Files.lines(table, StandardCharsets.ISO_8859_1)) {
                long rows = lines.skip(1).count();
                if (rows < least) {
                    faults.add(
                            new Fault(ResultFiles.TRAJECTORIES, "was cut short (" + rows + " of " + least + " rows)"));
                }
            }
        }
    }
}

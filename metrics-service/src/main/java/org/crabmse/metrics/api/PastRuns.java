package org.crabmse.metrics.api;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.crabmse.events.Progress;
import org.crabmse.events.runtime.Attempts;
import org.crabmse.metrics.results.FolderLock;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.study.input.InputException;
import org.jspecify.annotations.Nullable;

/** The run folders in some folders, which may be run folders themselves. */
public final class PastRuns {
    /** What a list shows of a run, as its manifest said when that was last changed. */
    record Found(Path folder, long changedMillis, String name, String started, Progress progress) {
        /** A manifest cannot tell a run that goes on from one that was killed; the folder's lock can. */
        Found now() {
            return progress.state() == Progress.State.DONE || !FolderLock.inUse(folder)
                    ? this
                    : new Found(
                            folder,
                            changedMillis,
                            name,
                            started,
                            new Progress(
                                    progress.studyId(),
                                    Progress.State.RUNNING,
                                    0,
                                    progress.yearsInAll(),
                                    0,
                                    List.of(),
                                    "another command is running it"));
        }
    }

    private final List<Path> roots;

    /** A manifest holds a whole stock, so it is read only when it has changed. */
    private final Map<Path, Found> known = new ConcurrentHashMap<>();

    public PastRuns(List<Path> roots) {
        this.roots = roots;
    }

    List<Found> all() {
        return roots.stream()
                .flatMap(root -> Stream.concat(
                        Stream.of(root),
                        Stream.of(Objects.requireNonNullElse(root.toFile().listFiles(), new File[0]))
                                .map(File::toPath)))
                .flatMap(folder -> in(folder).stream())
                .toList();
    }

    /** Empty if the folder has no manifest that can be read. */
    Optional<Found> in(Path folder) {
        long changed = folder.resolve(Manifest.FILE).toFile().lastModified();
        try {
            return changed == 0
                    ? Optional.empty()
                    : Optional.of(known.compute(
                                    folder,
                                    (same, old) ->
                                            old != null && old.changedMillis() == changed ? old : read(folder, changed))
                            .now());
        } catch (InputException damaged) {
            return Optional.empty();
        }
    }

    private static Found read(Path folder, long changed) {
        Manifest manifest = Manifest.read(folder);
        long years = manifest.study().simulatedYears();
        boolean done = manifest.state() == Progress.State.DONE;
        int failed = manifest.counts() == null ? 0 : manifest.counts().failedTrajectories();
        return new Found(
                folder,
                changed,
                manifest.study().settings().name(),
                manifest.started(),
                new Progress(
                                Attempts.first(manifest.lastStudyId()),
                                manifest.state() == Progress.State.RUNNING
                                        ? Progress.State.CANCELLED
                                        : manifest.state(),
                                done ? years : 0,
                                years,
                                failed,
                                List.of(),
                                done ? null : "it is not finished")
                        .detailed(0, null, done && failed > 0 ? firstFailure(folder) : null));
    }

    private static @Nullable String firstFailure(Path folder) {
        try {
            return ResultFiles.firstFailure(folder).orElse(null);
        } catch (IOException | InputException damaged) {
            return null;
        }
    }
}

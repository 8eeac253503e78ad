package org.crabmse.metrics.api;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.crabmse.events.Progress;
import org.crabmse.events.Submission;
import org.crabmse.metrics.Manifest;
import org.crabmse.metrics.ResultFiles;
import org.crabmse.study.input.InputException;
import org.jspecify.annotations.Nullable;

/** The studies that this deployment has run or is running, from their progress and their folders. */
public final class StudyDirectory {
    /** One study, as the API shows it. Its name is absent until the metrics service has begun it. */
    public record Status(
            String id,
            @Nullable String name,
            @Nullable String started,
            Progress.State state,
            long yearsDone,
            long yearsInAll,
            int failedTrajectories,
            @Nullable String problem,
            List<String> files) {}

    private record Label(String name, String started) {}

    private final Function<String, Path> folderOfStudy;
    private final Map<String, Progress> latest = new LinkedHashMap<>();
    private final Map<String, Label> labels = new ConcurrentHashMap<>();

    public StudyDirectory(Function<String, Path> folderOfStudy) {
        this.folderOfStudy = folderOfStudy;
    }

    /** A study's first ending is final. A cancellation carries no counts, so the last ones stay. */
    public synchronized void note(Progress progress) {
        if (!Submission.validId(progress.studyId())) {
            return;
        }
        latest.merge(progress.studyId(), progress, (old, now) -> {
            if (old.state() != Progress.State.RUNNING) {
                return old;
            }
            Progress counts = now.yearsInAll() == 0 ? old : now;
            return new Progress(
                    now.studyId(),
                    now.state(),
                    counts.yearsDone(),
                    counts.yearsInAll(),
                    counts.failedTrajectories(),
                    List.of(),
                    now.problem());
        });
    }

    /** Oldest first. */
    List<Status> all() {
        return snapshot().stream().map(this::status).toList();
    }

    Optional<Status> find(String id) {
        return snapshot().stream()
                .filter(progress -> progress.studyId().equals(id))
                .findFirst()
                .map(this::status);
    }

    int running() {
        return (int) snapshot().stream()
                .filter(progress -> progress.state() == Progress.State.RUNNING)
                .count();
    }

    Path folder(String id) {
        return folderOfStudy.apply(id);
    }

    private synchronized List<Progress> snapshot() {
        return List.copyOf(latest.values());
    }

    private Status status(Progress progress) {
        Path folder = folder(progress.studyId());
        Label label = labels.computeIfAbsent(progress.studyId(), id -> label(folder));
        return new Status(
                progress.studyId(),
                label == null ? null : label.name(),
                label == null ? null : label.started(),
                progress.state(),
                progress.yearsDone(),
                progress.yearsInAll(),
                progress.failedTrajectories(),
                progress.problem(),
                ResultFiles.ALL.stream()
                        .filter(name -> Files.isRegularFile(folder.resolve(name)))
                        .toList());
    }

    private static @Nullable Label label(Path folder) {
        try {
            Manifest manifest = Manifest.read(folder);
            return new Label(manifest.study().settings().name(), manifest.started());
        } catch (InputException absent) {
            return null;
        }
    }
}

package org.crabmse.metrics.api;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.crabmse.events.Progress;
import org.crabmse.events.Submission;
import org.crabmse.events.runtime.Attempts;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.study.input.InputException;
import org.jspecify.annotations.Nullable;

/** The studies that this deployment has run or is running, from their progress, and the past runs in its folders. */
public final class StudyDirectory {
    /**
     * One study, as the API shows it. Its name is absent until the metrics service has begun it.
     *
     * @param queuePosition from 1, while it waits for its turn; its state is then {@code running}
     * @param firstFailure why a trajectory failed, if any did
     * @param warnings what {@code validate} would warn of; only in the answer to a submission
     * @param shownOnly true for a command's run, which the service cannot cancel, resume or remove
     */
    public record Status(
            String id,
            @Nullable String name,
            @Nullable String started,
            Progress.State state,
            @Nullable Integer queuePosition,
            long yearsDone,
            long yearsInAll,
            int failedTrajectories,
            @Nullable String firstFailure,
            @Nullable String problem,
            List<String> files,
            @Nullable List<String> warnings,
            @Nullable Boolean shownOnly) {
        Status warning(List<String> of) {
            return new Status(
                    id,
                    name,
                    started,
                    state,
                    queuePosition,
                    yearsDone,
                    yearsInAll,
                    failedTrajectories,
                    firstFailure,
                    problem,
                    files,
                    of,
                    shownOnly);
        }
    }

    private final Function<String, Path> folderOfStudy;

    /** By the id of a study's first attempt, the progress of its last. */
    private final Map<String, Progress> latest = new ConcurrentHashMap<>();

    private final PastRuns past;

    public StudyDirectory(Function<String, Path> folderOfStudy, PastRuns past) {
        this.folderOfStudy = folderOfStudy;
        this.past = past;
    }

    public synchronized void note(Progress progress) {
        if (Submission.validId(progress.studyId())) {
            latest.merge(Attempts.first(progress.studyId()), progress, StudyDirectory::after);
        }
    }

    /** An attempt's first ending is final. A cancellation carries no counts, so the last ones stay. */
    private static Progress after(Progress old, Progress now) {
        int later = Attempts.number(now.studyId()) - Attempts.number(old.studyId());
        if (later >= 0 && removed(now)) {
            return now;
        }
        if (later < 0 || (later == 0 && old.state() != Progress.State.RUNNING)) {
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
                        now.problem())
                .detailed(0, now.queuePosition(), counts.firstFailure());
    }

    private static boolean removed(Progress progress) {
        return Objects.requireNonNullElse(progress.removed(), false);
    }

    /** Oldest first. */
    List<Status> all() {
        Map<String, Status> byId = new HashMap<>();
        past.all().forEach(run -> byId.put(run.progress().studyId(), status(run.progress(), run.folder())));
        latest.keySet()
                .forEach(id ->
                        onRecord(id).ifPresent(progress -> byId.put(id, status(progress, folderOfStudy.apply(id)))));
        return byId.values().stream()
                .sorted(Comparator.comparing(Status::started, Comparator.nullsLast(Comparator.naturalOrder()))
                        .thenComparing(Status::id))
                .toList();
    }

    /** Throws the API's refusal if there is no such study. */
    Status status(String id) {
        return status(onRecord(id).orElseGet(() -> pastRun(id).progress()), folder(id));
    }

    /** Throws the API's refusal if there is no such study. */
    Path folder(String id) {
        return onBroker(id) ? folderOfStudy.apply(id) : pastRun(id).folder();
    }

    /** Throws the API's refusal if there is no such study, or it has no manifest. */
    Manifest manifest(String id) {
        try {
            return Manifest.read(folder(id));
        } catch (InputException e) {
            throw Refusal.of(404, "The study has not begun, or its manifest cannot be read.");
        }
    }

    /** Where the deployment puts the files of a study that is submitted to it. */
    Path folderFor(String id) {
        return folderOfStudy.apply(id);
    }

    boolean onBroker(String id) {
        return onRecord(id).isPresent();
    }

    /** Whether the deployment made the study's folder, and so may write to it and remove it. */
    boolean owns(String id) {
        return Submission.validId(id) && folder(id).equals(folderOfStudy.apply(id));
    }

    /** The id of the study's last attempt that the broker knows, or else its own. */
    String lastAttempt(String id) {
        Progress progress = latest.get(id);
        return progress == null ? id : progress.studyId();
    }

    /** Whether the broker has carried any progress of this attempt. */
    boolean heardOf(String attempt) {
        Progress progress = latest.get(Attempts.first(attempt));
        return progress != null && Attempts.number(progress.studyId()) >= Attempts.number(attempt);
    }

    private Optional<Progress> onRecord(String id) {
        return Optional.ofNullable(latest.get(id)).filter(progress -> !removed(progress));
    }

    private PastRuns.Found pastRun(String id) {
        return past.all().stream()
                .filter(run -> run.progress().studyId().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.of(404, "There is no such study. /api/studies lists them."));
    }

    private Status status(Progress progress, Path folder) {
        Optional<PastRuns.Found> found = past.in(folder);
        // The files may have been finished as it was cancelled, or by a command since.
        Progress shown = found.map(PastRuns.Found::progress)
                .filter(stored -> stored.state() == Progress.State.DONE
                        && EnumSet.of(Progress.State.CANCELLED, Progress.State.FAILED)
                                .contains(progress.state()))
                .orElse(progress);
        return new Status(
                Attempts.first(progress.studyId()),
                found.map(PastRuns.Found::name).orElse(null),
                found.map(PastRuns.Found::started).orElse(null),
                shown.state(),
                shown.queuePosition(),
                shown.yearsDone(),
                shown.yearsInAll(),
                shown.failedTrajectories(),
                progress.firstFailure(),
                shown.problem(),
                ResultFiles.ALL.stream()
                        .filter(name -> Files.isRegularFile(folder.resolve(name)))
                        .toList(),
                null,
                folder.equals(folderOfStudy.apply(Attempts.first(progress.studyId()))) ? null : true);
    }
}

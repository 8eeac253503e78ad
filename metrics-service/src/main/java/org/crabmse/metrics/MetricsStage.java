package org.crabmse.metrics;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.crabmse.events.Message;
import org.crabmse.events.Progress;
import org.crabmse.events.RuleOffer;
import org.crabmse.events.Submission;
import org.crabmse.events.TrajectoryMessage;
import org.crabmse.events.numerics.Numerics;
import org.crabmse.events.runtime.Attempts;
import org.crabmse.events.runtime.Stage;
import org.crabmse.metrics.admission.Admission;
import org.crabmse.metrics.admission.Footprint;
import org.crabmse.metrics.admission.RuleOffers;
import org.crabmse.metrics.admission.ServiceLimits;
import org.crabmse.metrics.performance.Metrics;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.metrics.results.Scoreboard;
import org.crabmse.study.StudyCheck;
import org.crabmse.study.input.TextFiles;
import org.jspecify.annotations.Nullable;

/** Starts each study's trajectories, scores them as they end, and writes the result files. */
public final class MetricsStage implements Stage {
    private final Function<String, Path> folderOfStudy;
    private final ServiceLimits limits;
    private final Consumer<Progress> observer;
    private final boolean reports;
    private final Map<String, RunningStudy> runs = new ConcurrentHashMap<>();
    private final Set<String> submitted = ConcurrentHashMap.newKeySet();
    private final Admission admission;
    private final RuleOffers offers;

    /** For each study that was under way before a restart, how many trajectories it had started. */
    private final Map<String, Integer> startedBefore = new ConcurrentHashMap<>();

    /** Takes the folder for each study id. */
    public MetricsStage(Function<String, Path> folderOfStudy) {
        this(folderOfStudy, ServiceLimits.NONE, progress -> {});
    }

    /** The observer sees the progress of every study, past ones too. */
    public MetricsStage(Function<String, Path> folderOfStudy, ServiceLimits limits, Consumer<Progress> observer) {
        this(folderOfStudy, limits, observer, true);
    }

    /** For work that reads the result tables and shows nobody the folder. */
    public static MetricsStage withoutReport(Path folder) {
        return new MetricsStage(id -> folder, ServiceLimits.NONE, progress -> {}, false);
    }

    private MetricsStage(
            Function<String, Path> folderOfStudy, ServiceLimits limits, Consumer<Progress> observer, boolean reports) {
        this.reports = reports;
        this.folderOfStudy = folderOfStudy;
        this.limits = limits;
        this.observer = observer;
        admission = new Admission(limits, limits.durable());
        offers = new RuleOffers(limits);
    }

    @Override
    public String name() {
        return "metrics";
    }

    @Override
    public void accept(Message message, Consumer<Message> out) {
        RunningStudy run = runs.get(message.studyId());
        try {
            if (message instanceof RuleOffer offer) {
                offers.note(offer);
                runs.values().forEach(each -> each.offered(offer));
            } else if (message instanceof Submission submission && submitted.add(submission.studyId())) {
                begin(submission, out);
            } else if (run != null && message instanceof TrajectoryMessage input) {
                run.accept(input, out);
            } else if (message instanceof Progress progress) {
                note(progress, run, out);
            }
        } catch (IOException e) {
            fail(
                    message,
                    "cannot write to " + folderOfStudy.apply(message.studyId()) + " (" + TextFiles.reason(e) + ")",
                    out);
        } catch (RuntimeException e) {
            fail(message, e.getMessage() != null ? e.getMessage() : e.toString(), out);
        }
    }

    @Override
    public void tick(Consumer<Message> out) {
        offers.tick();
        fill(out);
        runs.values().forEach(run -> run.tick(out));
    }

    @Override
    public void caughtUp(Consumer<Message> out) {
        admission.unpause();
        fill(out);
        // The API answers from here on, and should know of every study.
        runs.values().forEach(run -> observer.accept(run.progress()));
    }

    @Override
    public void keepingUp(Consumer<Message> out) {
        runs.values().forEach(run -> run.correctFailures(out));
    }

    public Admission admission() {
        return admission;
    }

    /** Gives up the place of a study that could not be sent, unless it has come after all. */
    public void withdraw(String studyId) {
        if (!submitted.contains(studyId)) {
            admission.leave(studyId);
        }
    }

    public RuleOffers offers() {
        return offers;
    }

    /** The metrics over the trajectories that have ended, if the study is running. */
    public Optional<List<Scoreboard.Line>> metricsSoFar(String studyId) {
        return Optional.ofNullable(runs.get(studyId)).map(RunningStudy::metricsSoFar);
    }

    /** The observer hears of an ending last, once the study's folder is free. */
    private void note(Progress progress, @Nullable RunningStudy run, Consumer<Message> out) throws IOException {
        try {
            if (progress.state() != Progress.State.RUNNING) {
                startedBefore.remove(progress.studyId());
                runs.remove(progress.studyId());
                admission.leave(progress.studyId());
                fill(out);
                if (run != null) {
                    run.stop(progress.state());
                }
            } else if (!submitted.contains(progress.studyId()) && progress.started() != null) {
                startedBefore.merge(progress.studyId(), progress.started(), Math::max);
            }
        } finally {
            observer.accept(progress);
        }
    }

    private void fill(Consumer<Message> out) {
        runs.values().forEach(run -> run.fill(out));
    }

    private void begin(Submission submission, Consumer<Message> out) throws IOException {
        Path folder = folderOfStudy.apply(submission.studyId());
        Manifest earlier = Files.exists(folder.resolve(Manifest.FILE)) ? Manifest.read(folder) : null;
        if (earlier != null && !earlier.hash().equals(submission.hash())) {
            throw new IllegalStateException(folder + " holds a run of another study");
        }
        if (earlier != null && earlier.state() == Progress.State.DONE && earlier.counts() != null) {
            Files.deleteIfExists(folder.resolve(ResultFiles.UNFINISHED));
            long years = submission.study().simulatedYears();
            out.accept(new Progress(
                    submission.studyId(),
                    Progress.State.DONE,
                    years,
                    years,
                    earlier.counts().failedTrajectories(),
                    List.of(),
                    null));
            return;
        }
        Numerics.CURRENT.requireSame(submission.revision());
        if (earlier != null && earlier.revision() != submission.revision()) {
            if (Attempts.number(submission.studyId()) == 1) {
                throw new IllegalStateException(
                        folder + " holds an unfinished run of revision " + earlier.revision() + " of the numerics");
            }
            // Revisions never mix, so a study that goes on under a new one starts afresh.
            Files.deleteIfExists(folder.resolve(ResultFiles.UNFINISHED));
        }
        StudyCheck.check(submission.study());
        Metrics.check(submission.study());
        Footprint size = limits.check(submission);
        String id = submission.studyId();
        Admission.Ticket ticket = earlier != null && earlier.lastStudyId().equals(id)
                ? admission.enter(id, size)
                : admission.apply(id, size);
        Manifest manifest = Manifest.of(submission, earlier == null ? List.of() : earlier.studyIds());
        RunningStudy run = new RunningStudy(
                submission,
                folder,
                limits,
                ticket,
                earlier != null && limits.durable() ? manifest.startedAt(earlier.started()) : manifest,
                reports);
        runs.put(id, run);
        run.begin(Objects.requireNonNullElse(startedBefore.remove(id), 0), out);
    }

    /** A study that has ended already is not failed again. */
    private static void fail(Message message, String problem, Consumer<Message> out) {
        if (!(message instanceof Progress)) {
            out.accept(Progress.ending(message.studyId(), Progress.State.FAILED, problem));
        }
    }
}

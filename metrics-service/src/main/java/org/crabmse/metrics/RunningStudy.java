package org.crabmse.metrics;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.crabmse.events.Failure;
import org.crabmse.events.Message;
import org.crabmse.events.Outcome;
import org.crabmse.events.Progress;
import org.crabmse.events.RuleOffer;
import org.crabmse.events.Start;
import org.crabmse.events.Submission;
import org.crabmse.events.Trajectory;
import org.crabmse.events.TrajectoryMessage;
import org.crabmse.metrics.performance.MetricBaselines;
import org.crabmse.metrics.performance.Metrics;
import org.crabmse.metrics.report.Report;
import org.crabmse.metrics.results.FolderLock;
import org.crabmse.metrics.results.Incident;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.metrics.results.RefitCheck;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.metrics.results.Scoreboard;
import org.crabmse.metrics.results.TrajectoryColumns;
import org.crabmse.metrics.results.TrajectoryJournal;
import org.crabmse.metrics.results.TrajectoryTable;
import org.crabmse.study.Study;
import org.crabmse.study.Version;
import org.jspecify.annotations.Nullable;

/**
 * One study under way. It keeps a window of trajectories in flight, holds only their years in memory, and moves each to
 * disk when it ends. Opened on the folder of an interrupted run, it goes on from what is stored there.
 */
final class RunningStudy {
    private static final long PROGRESS_NANOS = 250_000_000;
    private static final int MOST_NUMBERS_A_MESSAGE = 50_000;

    private static final class InFlight {
        final List<Outcome> years = new ArrayList<>();

        @Nullable
        Failure failure;
    }

    private final Scoreboard scoreboard;

    private final Submission submission;
    private final Study study;
    private final Path folder;
    private final Manifest manifest;
    private final TrajectoryColumns columns;
    private final TrajectoryJournal spool;
    private final Closeable lock;
    private final RuleWatchdog watchdog;
    private final boolean durable;
    private final boolean reports;
    private final Map<Integer, InFlight> inFlight = new ConcurrentHashMap<>();
    private final LongAdder yearsDone = new LongAdder();
    private final BitSet ended = new BitSet();
    private volatile long lastProgressNanos = System.nanoTime();
    private int endedCount;
    private int nextToStart;
    private boolean over;

    RunningStudy(Submission submission, Path folder, ServiceLimits limits, List<String> earlierIds, boolean reports)
            throws IOException {
        this.reports = reports;
        this.submission = submission;
        this.folder = folder;
        study = submission.study();
        scoreboard = new Scoreboard(study, Metrics.of(study));
        columns = new TrajectoryColumns(MetricBaselines.of(study).convention().abcShare(), study.detailed());
        watchdog = new RuleWatchdog(study.settings().rules(), limits);
        durable = limits.durable();
        manifest = Manifest.of(submission, earlierIds);
        Files.createDirectories(folder);
        // A command holds the folder of its own run.
        lock = durable ? FolderLock.takeOrKeep(folder) : () -> {};
        try {
            manifest.write(folder);
            spool = new TrajectoryJournal(folder, study.trajectories(), summary -> {
                record(summary);
                watchdog.answered(summary.number());
                yearsDone.add(study.settings().years());
            });
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    synchronized void begin(Consumer<Message> out) throws IOException {
        List<Integer> stored = ended.stream().boxed().toList();
        for (int from = 0; from == 0 || from < stored.size(); from += MOST_NUMBERS_A_MESSAGE) {
            out.accept(progress(
                    Progress.State.RUNNING,
                    stored.subList(from, Math.min(stored.size(), from + MOST_NUMBERS_A_MESSAGE))));
        }
        proceed(out);
    }

    /** Takes an outcome or a failure. Repeats, and anything for a trajectory that is not in flight, are dropped. */
    void accept(TrajectoryMessage message, Consumer<Message> out) throws IOException {
        int number = message.trajectory().number();
        InFlight trajectory = inFlight.get(number);
        if (trajectory == null) {
            return;
        }
        watchdog.answered(number);
        List<Outcome> years = trajectory.years;
        if (message instanceof Outcome outcome && outcome.year() == study.firstYear() + years.size()) {
            years.add(outcome);
            yearsDone.increment();
        } else if (message instanceof Failure failure && trajectory.failure == null) {
            trajectory.failure = failure;
        }
        // Failures and outcomes travel apart, so a failure waits for the years before it.
        Failure failure = trajectory.failure;
        if (years.size() == study.settings().years()
                || (failure != null && failure.year() <= study.firstYear() + years.size())) {
            inFlight.remove(number);
            if (failure == null || years.size() == study.settings().years()) {
                store(number, years, null, out);
            } else {
                // How many years had come before a failure of unknown year is chance, so none is kept.
                int kept = Math.max(0, failure.year() - study.firstYear());
                yearsDone.add(kept - years.size());
                store(number, years.subList(0, kept), failure, out);
            }
        } else if (System.nanoTime() - lastProgressNanos > PROGRESS_NANOS) {
            report(out);
        }
    }

    List<Scoreboard.Line> metricsSoFar() {
        return scoreboard.lines();
    }

    void offered(RuleOffer offer) {
        watchdog.offered(offer);
    }

    /** Shows that the service is alive, or ends a study that will not go on. */
    void tick(Consumer<Message> out) {
        watchdog.tick(inFlight.keySet())
                .ifPresentOrElse(
                        problem -> out.accept(Progress.ending(submission.studyId(), Progress.State.FAILED, problem)),
                        () -> report(out));
    }

    /** Ends the run early. Its folder keeps what has been stored. */
    synchronized void stop(Progress.State how) throws IOException {
        if (!over) {
            over = true;
            inFlight.clear();
            try (lock) {
                spool.close();
                Manifest last = manifest.ending(how, scoreboard.counts());
                (how == Progress.State.DONE && reports ? last.withChecksums(folder, ResultFiles.ALL) : last)
                        .write(folder);
            }
        }
    }

    private void store(int number, List<Outcome> years, @Nullable Failure failure, Consumer<Message> out)
            throws IOException {
        double[] scores = new double[0];
        if (failure == null) {

            scores = scoreboard.metrics().stream()
                    .mapToDouble(metric -> metric.scoreOf(study, years))
                    .toArray();
        }
        TrajectoryJournal.Summary summary = new TrajectoryJournal.Summary(
                number,
                scores,
                (int) years.stream().filter(year -> year.fit() != null).count(),
                Incident.of(years, failure),
                study.settings().checkRefits() == null ? null : RefitCheck.of(years));
        byte[] rows = columns.rows(number / study.cells() < study.recordedReplicates() ? years : List.of());
        synchronized (this) {
            if (over) {
                return;
            }
            spool.append(new TrajectoryJournal.Entry(summary, rows));
            if (durable) {
                spool.force();
            }
            record(summary);
            yearsDone.add(study.settings().years() - years.size());
            out.accept(progress(Progress.State.RUNNING, List.of(number)));
            proceed(out);
        }
    }

    private void record(TrajectoryJournal.Summary summary) {
        scoreboard.add(summary);
        ended.set(summary.number());
        endedCount++;
    }

    private synchronized void report(Consumer<Message> out) {
        if (!over) {
            out.accept(progress(Progress.State.RUNNING, List.of()));
        }
    }

    /** Fills the window, or writes the results if nothing is left. */
    private void proceed(Consumer<Message> out) throws IOException {
        while (inFlight.size() < submission.window()
                && (nextToStart = ended.nextClearBit(nextToStart)) < study.trajectories()) {
            inFlight.put(nextToStart, new InFlight());
            out.accept(
                    new Start(Trajectory.of(submission.studyId(), study.settings(), nextToStart++), study.firstYear()));
        }
        if (endedCount == study.trajectories()) {
            // The report's summaries are made on other threads while this one writes the files.
            try (Report report = reports ? Report.begin(study, this::stored) : null) {
                ResultFiles.write(folder, study, scoreboard, spool, columns.header());
                if (report != null) {
                    report.finish(folder, Version.CURRENT, folder.resolve(ResultFiles.REPORT));
                }
            }
            stop(Progress.State.DONE);
            Files.delete(folder.resolve(ResultFiles.UNFINISHED));
            out.accept(progress(Progress.State.DONE, List.of()));
        }
    }

    private List<Outcome> stored(int number) throws IOException {
        return TrajectoryTable.parse(
                study, number, columns.header(), spool.read(number).rows());
    }

    private Progress progress(Progress.State state, List<Integer> newlyEnded) {
        lastProgressNanos = System.nanoTime();
        return new Progress(
                submission.studyId(),
                state,
                yearsDone.sum(),
                study.simulatedYears(),
                scoreboard.counts().failedTrajectories(),
                newlyEnded,
                null);
    }
}

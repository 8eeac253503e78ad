package org.crabmse.metrics;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.events.Failure;
import org.crabmse.events.Message;
import org.crabmse.events.Outcome;
import org.crabmse.events.Progress;
import org.crabmse.events.RuleOffer;
import org.crabmse.events.Start;
import org.crabmse.events.Submission;
import org.crabmse.events.Trajectory;
import org.crabmse.events.TrajectoryMessage;
import org.crabmse.metrics.admission.Admission;
import org.crabmse.metrics.admission.ServiceLimits;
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
 * One study under way. It keeps as many trajectories in flight as its window and its ticket allow, holds only their years in memory, and moves each to
 * disk when it ends. Opened on the folder of an interrupted run, it goes on from what is stored there.
 */
final class RunningStudy {
    private static final long PROGRESS_NANOS = 250_000_000;
    private static final int MOST_NUMBERS_A_MESSAGE = 50_000;
    private static final int LONGEST_REASON = 300;
    private static final Set<String> OWN_SERVICES = Set.of("operating-model", "estimation", "hcr", "metrics");

    private static final class InFlight {
        final List<Outcome> years = new ArrayList<>();

        /** The size of that list, for other threads. */
        volatile int yearCount;

        volatile @Nullable Failure failure;

        /** For how many ticks its failure has waited for an outcome. */
        final AtomicInteger overdueTicks = new AtomicInteger();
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
    private final Admission.Ticket ticket;
    private final boolean durable;
    private final boolean reports;
    private final Map<Integer, InFlight> inFlight = new ConcurrentHashMap<>();
    private final LongAdder yearsDone = new LongAdder();
    private final BitSet ended = new BitSet();
    private volatile long lastProgressNanos = System.nanoTime();
    private int endedCount;
    private int nextToStart;
    private @Nullable String firstFailure;
    private boolean finishing;
    private boolean over;

    RunningStudy(
            Submission submission,
            Path folder,
            ServiceLimits limits,
            Admission.Ticket ticket,
            Manifest manifest,
            boolean reports)
            throws IOException {
        this.reports = reports;
        this.submission = submission;
        this.folder = folder;
        study = submission.study();
        scoreboard = new Scoreboard(study, Metrics.of(study));
        columns = TrajectoryColumns.of(study);
        watchdog = new RuleWatchdog(study.settings().rules(), limits);
        durable = limits.durable();
        this.ticket = ticket;
        this.manifest = manifest;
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

    /** Of the trajectories that were started before a restart, those that have not ended are still in flight. */
    void begin(int startedBefore, Consumer<Message> out) throws IOException {
        boolean complete;
        synchronized (this) {
            while (nextToStart() < Math.min(startedBefore, study.trajectories())) {
                ticket.adopt();
                startNext(out);
            }
            List<Integer> stored = ended.stream().boxed().toList();
            for (int from = 0; from == 0 || from < stored.size(); from += MOST_NUMBERS_A_MESSAGE) {
                out.accept(progress(
                        Progress.State.RUNNING,
                        stored.subList(from, Math.min(stored.size(), from + MOST_NUMBERS_A_MESSAGE))));
            }
            complete = proceed(out);
        }
        if (complete) {
            finish(out);
        }
    }

    /** Takes an outcome or a failure. Repeats, and anything for a trajectory that has ended, are dropped. */
    void accept(TrajectoryMessage message, Consumer<Message> out) throws IOException {
        int number = message.trajectory().number();
        InFlight known = inFlight.get(number);
        InFlight trajectory = known != null ? known : adopt(number);
        if (trajectory == null) {
            return;
        }
        watchdog.answered(number);
        List<Outcome> years = trajectory.years;
        if (message instanceof Outcome outcome && outcome.year() == study.firstYear() + years.size()) {
            years.add(outcome);
            trajectory.yearCount = years.size();
            trajectory.overdueTicks.set(0);
            yearsDone.increment();
        } else if (message instanceof Failure failure) {
            Failure earlier = trajectory.failure;
            trajectory.failure = earlier == null || failure.year() < earlier.year() ? failure : earlier;
        }
        // Failures and outcomes travel apart, so a failure waits for the years before it.
        Failure failure = trajectory.failure;
        if (years.size() == study.settings().years()
                || (failure != null && failure.year() <= study.firstYear() + years.size())) {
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

    /**
     * A rule service's failure that names too late a year would wait for ever for the years before it. The correction is
     * a message, so that whoever scores the record again ends the trajectory in the same place.
     */
    void correctFailures(Consumer<Message> out) {
        inFlight.forEach((number, trajectory) -> {
            Failure failure = trajectory.failure;
            int unfished = study.firstYear() + trajectory.yearCount;
            if (failure != null
                    && failure.year() > unfished
                    && !OWN_SERVICES.contains(failure.service())
                    && trajectory.overdueTicks.incrementAndGet() == 2) {
                out.accept(new Failure(
                        Trajectory.of(submission.studyId(), study.settings(), number),
                        unfished,
                        failure.service(),
                        failure.problem() + " (its failure names the year " + failure.year() + ", and it was asked for "
                                + unfished + ")"));
            }
        });
    }

    /** Starts as many trajectories as there is room for. */
    synchronized void fill(Consumer<Message> out) {
        while (!over
                && inFlight.size() < submission.window()
                && nextToStart() < study.trajectories()
                && ticket.take()) {
            startNext(out);
        }
    }

    /** Ends the run early, unless its result files are being written. Its folder keeps what has been stored. */
    synchronized void stop(Progress.State how) throws IOException {
        if (!over && (!finishing || how == Progress.State.DONE)) {
            over = true;
            inFlight.clear();
            try (lock) {
                spool.close();
                Manifest last = manifest.ending(how, scoreboard.counts());
                (how == Progress.State.DONE && reports ? last.withChecksums(folder, ResultFiles.CHECKED) : last)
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
                study.settings().checkRefits() == null ? null : RefitCheck.of(years),
                failure == null ? scoreboard.course(years) : null);
        byte[] rows = columns.rows(number / study.cells() < study.recordedReplicates() ? years : List.of());
        boolean complete;
        synchronized (this) {
            if (over) {
                return;
            }
            spool.append(new TrajectoryJournal.Entry(summary, rows));
            if (durable) {
                spool.force();
            }
            record(summary);
            inFlight.remove(number);
            ticket.release();
            yearsDone.add(study.settings().years() - years.size());
            out.accept(progress(Progress.State.RUNNING, List.of(number)));
            complete = proceed(out);
        }
        if (complete) {
            finish(out);
        }
    }

    private void record(TrajectoryJournal.Summary summary) {
        scoreboard.add(summary);
        ended.set(summary.number());
        endedCount++;
        for (Incident incident : summary.incidents()) {
            if (firstFailure == null && incident.kind() == Incident.Kind.FAILED_TRAJECTORY) {
                String rule =
                        Trajectory.of("", study.settings(), summary.number()).rule();
                firstFailure = StringUtils.abbreviate("rule '" + rule + "': " + incident.detail(), LONGEST_REASON);
            }
        }
    }

    private synchronized void report(Consumer<Message> out) {
        if (!over) {
            out.accept(progress());
        }
    }

    /** A trajectory may have been started just before a restart, and not yet have been announced. */
    private synchronized @Nullable InFlight adopt(int number) {
        if (!durable || over || number < 0 || number >= study.trajectories() || ended.get(number)) {
            return null;
        }
        return inFlight.computeIfAbsent(number, unused -> {
            ticket.adopt();
            return new InFlight();
        });
    }

    private int nextToStart() {
        while (ended.get(nextToStart) || inFlight.containsKey(nextToStart)) {
            nextToStart++;
        }
        return nextToStart;
    }

    private void startNext(Consumer<Message> out) {
        int number = nextToStart();
        inFlight.put(number, new InFlight());
        out.accept(new Start(Trajectory.of(submission.studyId(), study.settings(), number), study.firstYear()));
    }

    /** Fills the window. Returns true if nothing is left, and the caller must {@link #finish}. */
    private boolean proceed(Consumer<Message> out) {
        fill(out);
        finishing = endedCount == study.trajectories();
        return finishing;
    }

    /** Writes the results. That can take long, so it holds no lock that other studies' threads would wait for. */
    private void finish(Consumer<Message> out) throws IOException {
        try {
            // The report's summaries are made on other threads while this one writes the files.
            try (Report report = reports ? Report.begin(study, this::stored) : null) {
                ResultFiles.write(folder, study, scoreboard, spool, columns.header());
                if (report != null) {
                    report.finish(folder, Version.CURRENT);
                }
            }
            stop(Progress.State.DONE);
        } finally {
            synchronized (this) {
                finishing = false;
            }
        }
        Files.delete(folder.resolve(ResultFiles.UNFINISHED));
        out.accept(progress(Progress.State.DONE, List.of()));
    }

    Progress progress() {
        return progress(Progress.State.RUNNING, List.of());
    }

    private List<Outcome> stored(int number) throws IOException {
        return TrajectoryTable.parse(
                study, number, columns.header(), spool.read(number).rows());
    }

    private synchronized Progress progress(Progress.State state, List<Integer> newlyEnded) {
        lastProgressNanos = System.nanoTime();
        return new Progress(
                        submission.studyId(),
                        state,
                        yearsDone.sum(),
                        study.simulatedYears(),
                        scoreboard.counts().failedTrajectories(),
                        newlyEnded,
                        null)
                .detailed(nextToStart(), state == Progress.State.RUNNING ? ticket.queuePosition() : null, firstFailure);
    }
}

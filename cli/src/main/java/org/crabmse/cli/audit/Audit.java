package org.crabmse.cli.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.crabmse.cli.hosting.InProcessLoop;
import org.crabmse.cli.programs.ProgramOptions;
import org.crabmse.cli.programs.RulePrograms;
import org.crabmse.cli.terminal.RunFailed;
import org.crabmse.events.Message;
import org.crabmse.events.Progress;
import org.crabmse.events.Submission;
import org.crabmse.events.Topic;
import org.crabmse.hcr.RuleTypes;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.runtime.RecordedMessage;
import org.crabmse.study.Study;

/** Recomputes a whole run from its record, trajectories side by side, and then its result files. */
public final class Audit {
    /** What the user is told. */
    public record Verdict(boolean passed, List<String> lines) {}

    private final Recording recording;
    private final RulePrograms rules;
    private final AuditStandard standard;
    private final ResultsAudit results;
    private final Study study;
    private final AtomicInteger next = new AtomicInteger();
    private final ConcurrentNavigableMap<Integer, String> findings = new ConcurrentSkipListMap<>();
    private final LongAdder messages = new LongAdder();
    private final LongAdder outsideDecisions = new LongAdder();
    private final LongAdder changedRepeats = new LongAdder();
    private final LongAdder failed = new LongAdder();
    private final AtomicReference<String> metricsProblem = new AtomicReference<>("");

    public Audit(Recording recording) {
        this(recording, new ProgramOptions().open());
    }

    /** The decisions of these programs are made again too. */
    public Audit(Recording recording, RulePrograms rules) {
        this.rules = rules;
        this.recording = recording;
        study = recording.study();
        standard = new AuditStandard(recording.revision());
        results = new ResultsAudit(recording.source(), standard);
    }

    /** The observer sees its progress. */
    public Verdict run(Consumer<Message> observer) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("crab-mse");
        try {
            Optional<String> finding = checkStudy();
            if (finding.isEmpty()) {
                finding = checkTrajectories(InProcessLoop.withoutReport(scratch).withRules(rules), observer);
            }
            if (finding.isEmpty()) {
                finding = Files.exists(scratch.resolve(ResultFiles.METRICS))
                        ? results.compareWith(scratch)
                        : Optional.of(
                                "The result files could not be recomputed from the outcomes. " + metricsProblem.get());
            }
            return finding.map(why -> new Verdict(false, List.of("The audit failed.", why, standard.demand())))
                    .orElseGet(this::success);
        } finally {
            org.apache.kafka.common.utils.Utils.delete(scratch.toFile());
        }
    }

    private Optional<String> checkStudy() {
        String hash = study.hash();
        for (RecordedMessage recorded : recording.submissions()) {
            if (!(Topic.STUDIES.tryRead(recorded.value()).orElse(null) instanceof Submission submission
                    && submission.hash().equals(hash)
                    && submission.study().hash().equals(hash))) {
                return Optional.of("The study at " + recorded.place() + " does not match its hash.");
            }
            if (submission.revision() != recording.revision().recorded()) {
                return Optional.of("The study at " + recorded.place()
                        + " has a different revision of the numerics from the other messages.");
            }
        }
        Path folder = recording.source().folder();
        if (folder != null
                && Manifest.read(folder).revision() != recording.revision().recorded()) {
            return Optional.of(Manifest.FILE
                    + " names another revision than the messages do. If the run was interrupted, resume it first.");
        }
        return recording
                .stray()
                .map(recorded -> "The message at " + recorded.place() + " belongs to no trajectory of the study.");
    }

    private Optional<String> checkTrajectories(InProcessLoop stages, Consumer<Message> observer)
            throws InterruptedException {
        Consumer<Message> progress = message -> {
            observer.accept(message);
            if (message instanceof Progress ending && ending.state() == Progress.State.FAILED) {
                metricsProblem.compareAndSet("", String.valueOf(ending.problem()));
            }
        };
        Submission whole = new Submission(recording.submission().studyId(), study.hash(), study.trajectories(), study);
        stages.readers(Topic.STUDIES).forEach(stage -> stage.accept(whole, progress));
        int threads = Runtime.getRuntime().availableProcessors();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Callable<Boolean> worker = () -> {
                // Numbers are taken in order, so all those before a finding get checked.
                for (int number = 0; findings.isEmpty() && (number = next.getAndIncrement()) < study.trajectories(); ) {
                    check(number, stages, progress);
                }
                return true;
            };
            for (Future<Boolean> done : pool.invokeAll(Collections.nCopies(threads, worker))) {
                done.get();
            }
        } catch (ExecutionException e) {
            throw new RunFailed("the audit could not be finished", e);
        } finally {
            pool.shutdownNow();
            stages.metrics()
                    .accept(
                            Progress.ending(whole.studyId(), Progress.State.CANCELLED, "the audit is over"),
                            unused -> {});
        }
        return findings.values().stream().findFirst();
    }

    private void check(int number, InProcessLoop stages, Consumer<Message> progress) throws IOException {
        TrajectoryAudit audit = new TrajectoryAudit(recording.trajectory(number), stages, rules.types(), standard);
        audit.run(study)
                .ifPresentOrElse(
                        finding -> findings.put(number, finding),
                        () -> audit.results.forEach(result -> stages.metrics().accept(result, progress)));
        Progress ended =
                new Progress(recording.submission().studyId(), Progress.State.RUNNING, 0, 0, 0, List.of(number), null);
        stages.operatingModel().accept(ended, progress);
        stages.estimation().accept(ended, progress);
        messages.add(audit.messages());
        outsideDecisions.add(audit.outsideDecisions);
        changedRepeats.add(audit.changedRepeats);
        failed.add(audit.failed ? 1 : 0);
    }

    private Verdict success() {
        List<String> lines = new ArrayList<>();
        lines.add("The audit passed: " + messages + " messages of " + study.trajectories()
                + " trajectories agree with their recomputation.");
        lines.addAll(results.summary());
        lines.addAll(standard.summary());
        List<String> outside = study.settings().rules().stream()
                .filter(rule -> !RuleTypes.ALL.containsKey(rule.type())
                        && !rules.types().contains(rule.type()))
                .map(rule -> "'" + rule.name() + "' (type " + rule.type() + ")")
                .toList();
        if (!outside.isEmpty()) {
            lines.add(
                    "Decided by a program or service: " + String.join(", ", outside) + ". Those " + outsideDecisions
                            + " decisions were not recomputed; everything that followed from them was. For a program, --rule-program recomputes them too.");
        }
        if (changedRepeats.sum() > 0) {
            lines.add(changedRepeats + " later answers of an outside rule differ from its first ones, as after an edit."
                    + " The run followed only the first.");
        }
        if (failed.sum() > 0) {
            lines.add(failed + " trajectories ended in a recorded failure, and were checked as far as they went.");
        }
        return new Verdict(true, lines);
    }
}

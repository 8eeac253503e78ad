package org.crabmse.cli.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.crabmse.cli.hosting.BrokerConnection;
import org.crabmse.cli.hosting.InProcessLoop;
import org.crabmse.cli.hosting.KafkaOptions;
import org.crabmse.cli.programs.RulePrograms;
import org.crabmse.cli.terminal.ExitStatus;
import org.crabmse.cli.terminal.Interruption;
import org.crabmse.cli.terminal.Notices;
import org.crabmse.cli.terminal.OutputFolder;
import org.crabmse.cli.terminal.ProgressBar;
import org.crabmse.cli.terminal.ProgressLines;
import org.crabmse.cli.terminal.RunFailed;
import org.crabmse.cli.terminal.StandardStreams;
import org.crabmse.events.Message;
import org.crabmse.events.Progress;
import org.crabmse.events.Submission;
import org.crabmse.metrics.results.AcrossScenarios;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.metrics.results.RefitCheck;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.runtime.StudyClient;
import org.crabmse.study.Study;

/** Takes a study to its end in a locked folder, and reports how it went. Each way returns the exit status. */
record StudyRunner(Path folder, RunOptions options, PrintWriter out, PrintWriter err) {
    /** The client's clock may be ahead of the services'. */
    private static final Duration CLOCK_MARGIN = Duration.ofDays(1);

    /** About a gigabyte of messages, with a cheap estimator. */
    private static final int MANY_YEARS = 1_000_000;

    private interface Transport {
        Progress run(Consumer<Message> observer, Interruption interruption) throws IOException, InterruptedException;
    }

    int inProcess(Study study, List<String> earlierIds) throws IOException, InterruptedException {
        Submission submission = Submission.of(study, 2 * options.local.threads);
        return run(submission, earlierIds, (observer, interruption) -> {
            try (RulePrograms programs = options.local.programs.open()) {
                return InProcessLoop.of(folder)
                        .withRules(programs)
                        .run(submission, options.local.threads, observer, interruption::asked);
            }
        });
    }

    int overLocalKafka(Study study, List<String> earlierIds) throws IOException, InterruptedException {
        Files.createDirectories(folder.resolve(OutputFolder.KAFKA));
        if (study.simulatedYears() > MANY_YEARS) {
            err.println("Note: the broker's log of " + study.simulatedYears() + " simulated years may take "
                    + study.simulatedYears() / MANY_YEARS
                    + " GB or more. --in-process gives the same results with no log.");
        }
        Submission submission = options.overKafka(study);
        return run(
                submission,
                earlierIds,
                (observer, interruption) ->
                        new LocalKafkaRun(folder, options.local, observer, interruption).run(submission, earlierIds));
    }

    int submit(BrokerConnection cluster, StudyClient client, Study study) throws IOException, InterruptedException {
        Submission submission = options.overKafka(study);
        KafkaOptions.remember(cluster, folder);
        err.println("Study " + submission.studyId() + " goes to " + cluster.address()
                + ". Ctrl-C leaves it running there, for 'crab-mse resume' or 'crab-mse cancel'.");
        return run(submission, List.of(), (observer, interruption) -> {
            client.publish(submission);
            return new RemoteRun(folder, observer, interruption).follow(client, submission);
        });
    }

    /** Submits anew a study that went to a deployment, once that has answered, and keeps none of its trajectories. */
    int submitAgain(BrokerConnection cluster, Manifest manifest) throws IOException, InterruptedException {
        return cluster.using(RemoteRun.FOLLOWED, client -> {
            err.println("The earlier attempt, " + manifest.lastStudyId() + ", is left as it is on the deployment.");
            Files.deleteIfExists(folder.resolve(ResultFiles.UNFINISHED));
            return submit(cluster, client, manifest.study().inTodaysFormat());
        });
    }

    /** Follows again a study that went to a deployment, and has it go on if it was cancelled or failed there. */
    int rejoin(BrokerConnection cluster, Manifest manifest) throws IOException, InterruptedException {
        Instant since = KafkaOptions.submitted(folder).minus(CLOCK_MARGIN);
        EndedAttempts ended = cluster.using(List.of(), client -> EndedAttempts.store(client, folder, manifest, since));
        Manifest stored = Manifest.read(folder);
        if (stored.state() == Progress.State.DONE) {
            return report();
        }
        Study study = manifest.study();
        Submission submission = new Submission(
                ended.nextId(), manifest.hash(), options.overKafka(study).window(), study);
        return cluster.using(RemoteRun.FOLLOWED, client -> {
            client.rewind(since);
            return run(submission, stored.studyIds(), (observer, interruption) -> {
                if (ended.unsent()) {
                    client.publish(submission);
                }
                return new RemoteRun(folder, observer, interruption).follow(client, submission);
            });
        });
    }

    private int run(Submission submission, List<String> earlierIds, Transport transport)
            throws IOException, InterruptedException {
        // From here on the run can be resumed, however it ends.
        Manifest.of(submission, earlierIds).write(folder);
        err.println(submission.study().settings().name() + ": " + Notices.size(submission.study()));
        Notices.study(submission.study(), err);
        if (submission.study().recordedReplicates()
                < submission.study().settings().replicates()) {
            err.println("Note: to stay within metrics.most_rows, " + ResultFiles.TRAJECTORIES
                    + " and the report's charts keep the first "
                    + submission.study().recordedReplicates() + " replicates. The metrics use all.");
        }
        try (Interruption interruption = new Interruption()) {
            Progress last = follow(transport, interruption, submission.study());
            if (last.state() == Progress.State.DONE) {
                return report();
            }
            // Printed here, since after Ctrl-C the process ends with this block.
            err.println("crab-mse: the run stopped: " + Objects.requireNonNullElse(last.problem(), "it was cancelled")
                    + ". To go on with it, use 'crab-mse resume' on " + folder + ".");
            return ExitStatus.FAILED;
        }
    }

    private Progress follow(Transport transport, Interruption interruption, Study study)
            throws IOException, InterruptedException {
        if (options.progressJson) {
            ProgressLines lines = new ProgressLines(err, folder, study.simulatedYears());
            Progress last = transport.run(lines::show, interruption);
            lines.end(last);
            return last;
        }
        try (ProgressBar bar = new ProgressBar(err, StandardStreams.errIsTerminal())) {
            return transport.run(bar::show, interruption);
        }
    }

    /** Prints the results that are in the folder. */
    int report() throws IOException {
        Manifest manifest = Manifest.read(folder);
        MetricsTable.print(
                manifest.study(), ResultFiles.readMetrics(folder), AcrossScenarios.read(folder, manifest.study()), out);
        RebuildingTable.print(manifest.study(), folder, out);
        Manifest.Counts counts = Objects.requireNonNull(manifest.counts());
        if (counts.fits() > 0) {
            err.println(counts.fits() + " assessments: " + counts.restartedFits() + " restarted, " + counts.failedFits()
                    + " failed.");
        }
        RefitCheck.verdict(folder, manifest.study())
                .ifPresent(verdict -> err.println((verdict.warning() ? "Warning: " : "") + verdict.text()));
        Path incidents = folder.resolve(ResultFiles.INCIDENTS);
        if (counts.invalidTacs() + counts.missedCatches() + counts.failedFits() > 0) {
            err.println("Warning: " + counts.failedFits() + " failed fits, " + counts.invalidTacs()
                    + " invalid TACs and " + counts.missedCatches()
                    + " years in which no allowed fishing rate could match the TAC; see " + incidents + ".");
        }
        err.println("Results are in " + folder + "; open " + ResultFiles.SUMMARY + " there for two printed pages, or "
                + ResultFiles.REPORT + " for the detail.");
        if (counts.failedTrajectories() > 0) {
            throw new RunFailed(counts.failedTrajectories() + " of "
                    + manifest.study().trajectories() + " trajectories failed, and the metrics leave them out. "
                    + incidents + " names each, with its error."
                    + ResultFiles.firstFailure(folder)
                            .map(first -> " The first is " + first)
                            .orElse(""));
        }
        return 0;
    }
}

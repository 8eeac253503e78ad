package org.crabmse.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import org.crabmse.events.Progress;
import org.crabmse.events.Submission;
import org.crabmse.metrics.Manifest;
import org.crabmse.metrics.ResultFiles;
import org.crabmse.study.Study;

/** Takes a study to its end in a folder, and reports how it went. */
record StudyRunner(RunOptions options, PrintWriter out, PrintWriter err) {
    /** Returns the exit status. */
    int run(Study study, Path folder) throws IOException, InterruptedException {
        Progress last;
        try (Closeable lock = OutputFolder.lock(folder)) {
            err.println(study.settings().name() + ": " + Notices.size(study));
            Notices.study(study, err);
            Submission submission = options.submission(study);
            try (ProgressBar bar = new ProgressBar(err, Boolean.getBoolean("crabmse.terminal"))) {
                last = options.inProcess
                        ? InProcess.of(folder).run(submission, options.threads, bar::show)
                        : new LocalKafka(folder, options.threads, options.partitions).run(submission, bar::show);
            }
        }
        if (last.state() != Progress.State.DONE) {
            throw new RunFailed(
                    "the run stopped: " + Objects.requireNonNullElse(last.problem(), "it was cancelled") + ".");
        }
        return report(folder);
    }

    /** Prints the results in a folder, and returns the exit status. */
    int report(Path folder) throws IOException {
        Manifest manifest = Manifest.read(folder);
        MetricsTable.print(manifest.study(), ResultFiles.readMetrics(folder), out);
        Manifest.Counts counts = Objects.requireNonNull(manifest.counts());
        if (counts.fits() > 0) {
            err.println(counts.fits() + " assessments: " + counts.restartedFits() + " restarted, " + counts.failedFits()
                    + " failed.");
        }
        Path incidents = folder.resolve(ResultFiles.INCIDENTS);
        if (counts.invalidTacs() + counts.missedCatches() + counts.failedFits() > 0) {
            err.println("Warning: " + counts.failedFits() + " failed fits, " + counts.invalidTacs()
                    + " invalid TACs and " + counts.missedCatches() + " missed catches; see " + incidents + ".");
        }
        err.println("Results are in " + folder);
        if (counts.failedTrajectories() > 0) {
            throw new RunFailed(counts.failedTrajectories() + " of "
                    + manifest.study().trajectories() + " trajectories failed, and the metrics leave them out. "
                    + incidents + " names each, with its error.");
        }
        return 0;
    }
}

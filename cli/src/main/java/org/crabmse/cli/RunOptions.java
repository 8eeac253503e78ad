package org.crabmse.cli;

import org.crabmse.events.Submission;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.input.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a study is run. None of these changes a result. */
final class RunOptions {
    /** A cheap estimator needs many trajectories in flight to fill Kafka's batches; a refit holds megabytes for each. */
    private static final int REFIT_WINDOW = 128;

    private static final int FULL_WINDOW_YEARS = 170;
    private static final int CHEAP_WINDOW = 1024;

    @Option(names = "--in-process", description = "Run the same stages with no broker.")
    boolean inProcess;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Trajectories computed at once (default: one for each processor).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--window",
            paramLabel = "N",
            description = "Trajectories in flight over Kafka (default: up to 128 with the assessment, else 1024).")
    @Nullable
    Integer window;

    @Option(names = "--partitions", paramLabel = "N", description = "Partitions of each new topic (default: 1).")
    int partitions = 1;

    void check() {
        within("--threads", threads, 1024);
        within("--partitions", partitions, 256);
        within("--window", window == null ? 1 : window, 100_000);
    }

    Submission submission(Study study) {
        int overKafka = window != null
                ? window
                : study.settings().estimator() == StudyFile.Estimator.ASSESSMENT ? refitWindow(study) : CHEAP_WINDOW;
        return Submission.of(study, inProcess ? 2 * threads : overKafka);
    }

    /** A trajectory's curvature grows with the square of its years, so a long study gets a narrower window. */
    private static int refitWindow(Study study) {
        int years = study.lastYear() - study.stock().firstYear() + 1;
        return Math.max(
                1, Math.min(REFIT_WINDOW, REFIT_WINDOW * FULL_WINDOW_YEARS * FULL_WINDOW_YEARS / (years * years)));
    }

    private static void within(String option, int value, int most) {
        if (value < 1 || value > most) {
            throw new InputException("option " + option, value + " is out of range", "Give a value from 1 to " + most);
        }
    }
}

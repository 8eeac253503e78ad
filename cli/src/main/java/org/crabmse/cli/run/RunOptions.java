package org.crabmse.cli.run;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crabmse.cli.hosting.KafkaOptions;
import org.crabmse.cli.hosting.LocalOptions;
import org.crabmse.events.Submission;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.input.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where and how a study is run. None of these changes a result. */
final class RunOptions {
    private static final int REFITS_FOR_A_THREAD = 32;

    @Option(
            names = "--window",
            paramLabel = "N",
            description =
                    "How many trajectories may be under way at once over Kafka. Fewer need less memory (default: with refits up to 128, or 32 for each thread here; otherwise 1024).")
    @Nullable
    Integer window;

    @Option(
            names = "--progress-json",
            description = "Report progress as lines of JSON on standard error, for a program to read.")
    boolean progressJson;

    @Mixin
    KafkaOptions kafka = new KafkaOptions();

    @Mixin
    LocalOptions local = new LocalOptions();

    void check(boolean inProcess) {
        if (inProcess && kafka.server != null) {
            throw noBroker();
        }
        checkLocal(inProcess);
        if (kafka.server != null && !local.programs.types().isEmpty()) {
            throw programsElsewhere();
        }

        if (kafka.server != null && local.outsideServices()) {
            throw new InputException(
                    "option --bootstrap-server",
                    "--rule-service and --broker-port apply only to a run on this machine",
                    "Leave them out, and start the rule service beside the deployment");
        }
    }

    /** For work that is done here, whatever deployment the options name. */
    void checkLocal(boolean inProcess) {
        local.check();
        LocalOptions.within("--window", window == null ? 1 : window, 1, 100_000);
        if (inProcess && local.outsideServices()) {
            throw noBroker();
        }
    }

    private static InputException noBroker() {
        return new InputException(
                "option --in-process",
                "a run without Kafka cannot reach a deployment or a rule service",
                "Leave out one or the other");
    }

    static InputException programsElsewhere() {
        return new InputException(
                "option --rule-program",
                "a deployment runs this study, and starts no program",
                "Leave it out, and serve the program with 'crab-mse rule-host'");
    }

    /** Throws {@link InputException} if nothing could answer the rule of one of these trajectories. */
    void requireAnswers(Study study, IntPredicate needed) {
        List<RuleSpec> rules = study.settings().rules();
        if (!local.outsideServices()) {
            local.programs.requireFor(IntStream.range(0, study.trajectories())
                    .filter(needed)
                    .map(number -> number % rules.size())
                    .distinct()
                    .mapToObj(rules::get)
                    .toList());
        }
    }

    boolean outsideServices() {
        return kafka.server != null || local.outsideServices();
    }

    Submission overKafka(Study study) {
        return Submission.of(study, window != null ? window : usualWindow(study));
    }

    /** This machine's threads are known, and more refits in flight than keep them busy only take memory. */
    private int usualWindow(Study study) {
        int usual = Submission.usualWindow(study);
        return kafka.server == null && study.settings().estimator().needs(StudyFile.Estimator.Need.REFIT)
                ? Math.min(usual, REFITS_FOR_A_THREAD * local.threads)
                : usual;
    }
}

package org.crabmse.cli.run;

import java.util.List;
import org.crabmse.cli.hosting.KafkaOptions;
import org.crabmse.cli.hosting.LocalOptions;
import org.crabmse.cli.terminal.Interruption;
import org.crabmse.events.Submission;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Study;
import org.crabmse.study.input.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where and how a study is run. None of these changes a result. */
final class RunOptions {
    @Option(
            names = "--window",
            paramLabel = "N",
            description = "Trajectories in flight over Kafka (default: up to 128 with the assessment, else 1024).")
    @Nullable
    Integer window;

    @Option(
            names = "--progress-json",
            description = "Report progress as lines of JSON on standard error, for a program to read.")
    boolean progressJson;

    @Option(names = "--stop-at-end-of-input", description = "Stop as at Ctrl-C when standard input is closed.")
    boolean stopAtEndOfInput;

    @Mixin
    KafkaOptions kafka = new KafkaOptions();

    @Mixin
    LocalOptions local = new LocalOptions();

    void check() {
        local.check();
        if (stopAtEndOfInput) {
            Interruption.atEndOfInput();
        }
        if (kafka.server != null && !local.programs.types().isEmpty()) {
            throw programsElsewhere();
        }
        LocalOptions.within("--window", window == null ? 1 : window, 1, 100_000);
        if (kafka.server != null && local.outsideServices()) {
            throw new InputException(
                    "option --bootstrap-server",
                    "--rule-service and --broker-port go with the embedded broker only",
                    "Leave them out, and start the rule service beside the deployment");
        }
    }

    static InputException programsElsewhere() {
        return new InputException(
                "option --rule-program",
                "a deployment runs this study, and starts no program",
                "Leave it out, and serve the program with 'crab-mse rule-host'");
    }

    /** Throws {@link InputException} if nothing could answer one of these rules. */
    void requireAnswers(List<RuleSpec> rules) {
        if (!local.outsideServices()) {
            local.programs.requireFor(rules);
        }
    }

    boolean outsideServices() {
        return kafka.server != null || local.outsideServices();
    }

    Submission overKafka(Study study) {
        return Submission.of(study, window != null ? window : Submission.usualWindow(study));
    }
}

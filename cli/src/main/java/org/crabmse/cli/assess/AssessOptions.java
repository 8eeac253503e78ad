package org.crabmse.cli.assess;

import java.util.Objects;
import java.util.stream.Stream;
import org.crabmse.assessment.diagnostics.AssessmentPlan;
import org.crabmse.assessment.mcmc.Posterior;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.study.Uncertainty;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code assess} that look beyond one fit. */
final class AssessOptions {
    private static final int MOST_RESTARTS = 10_000;
    private static final int MOST_PEELS = 100;
    private static final int DEFAULT_DRAWS = AssessmentPlan.DEFAULT_DRAWS;
    private static final double DEFAULT_SHARE = AssessmentPlan.DEFAULT_JITTER_SHARE;

    @Option(
            names = "--jitter",
            paramLabel = "N",
            description = "Also fit from N jittered starts, and report the best fit of all.")
    int jitter;

    @Option(
            names = "--jitter-share",
            paramLabel = "SHARE",
            description = "The share of each parameter's range over which --jitter moves its start (default: "
                    + DEFAULT_SHARE + ").")
    @Nullable
    Double jitterShare;

    @Option(
            names = "--retrospective",
            paramLabel = "N",
            description = "Fit again without the last 1 to N years, and give Mohn's rho.")
    int peels;

    @Option(
            names = "--posterior",
            paramLabel = "mcmc|normal",
            description = "Draw parameters by MCMC, or from the normal approximation.")
    @Nullable
    String posterior;

    @Option(
            names = "--draws",
            paramLabel = "N",
            description = "How many sets of parameters --posterior draws (default: " + DEFAULT_DRAWS + ").")
    @Nullable
    Integer draws;

    @Option(names = "--seed", paramLabel = "N", description = "The seed for --jitter and --posterior (default: 1).")
    long seed = 1;

    /** Refuses what is wrong before any work is done. */
    void check(AssessmentModel model, boolean noFit) {
        within("--jitter", jitter, 0, MOST_RESTARTS);
        within("--retrospective", peels, 0, MOST_PEELS);
        within("--jitter-share", Objects.requireNonNullElse(jitterShare, DEFAULT_SHARE), 0, 1);
        within("--draws", Objects.requireNonNullElse(draws, DEFAULT_DRAWS), 1, Posterior.MOST_DRAWS);
        if (draws != null && posterior == null) {
            throw new InputException(
                    "--draws", "this applies only with --posterior", "Add --posterior mcmc or --posterior normal");
        }
        if (jitterShare != null && jitter == 0) {
            throw new InputException("--jitter-share", "this applies only with --jitter", "Add --jitter N");
        }
        if (noFit && (jitter > 0 || peels > 0 || posterior != null)) {
            throw new InputException(
                    "--no-fit", "--jitter, --retrospective and --posterior need a fit", "Remove --no-fit");
        }
        if (posterior != null && method() == null) {
            throw new InputException(
                    "--posterior", "there is no method named '" + posterior + "'", "Give mcmc or normal");
        }
        for (int years = 1; years <= peels; years++) {
            try {
                model.peel(years);
            } catch (InvalidSetting e) {
                throw new InputException(
                        "--retrospective",
                        "without its last " + years + " years the stock cannot be fitted (" + e.getMessage() + ")",
                        "Give at most " + (years - 1));
            }
        }
    }

    /** The options must have passed the check. */
    AssessmentPlan plan() {
        return new AssessmentPlan(
                jitter,
                Objects.requireNonNullElse(jitterShare, DEFAULT_SHARE),
                peels,
                method(),
                Objects.requireNonNullElse(draws, DEFAULT_DRAWS),
                seed);
    }

    private Uncertainty.@Nullable Method method() {
        return Stream.of(Uncertainty.Method.values())
                .filter(method -> method.name().equalsIgnoreCase(posterior))
                .findFirst()
                .orElse(null);
    }

    private static void within(String option, double value, int least, int most) {
        if (!(value >= least && value <= most)) {
            throw new InputException(
                    option, Decimals.plain(value) + " is out of range", "Give a value from " + least + " to " + most);
        }
    }
}

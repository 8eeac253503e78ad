package org.crabmse.cli.files;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.math.NumberUtils;
import org.crabmse.cli.terminal.GmacsVersionOption;
import org.crabmse.cli.terminal.Notices;
import org.crabmse.metrics.admission.ServiceCheck;
import org.crabmse.study.Overrides;
import org.crabmse.study.Study;
import org.crabmse.study.StudyReader;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.YamlFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that override a study file. */
public final class OverrideOptions {
    private static final int MOST_REPLICATES = 1_000_000;

    @Option(
            names = "--stock",
            paramLabel = "STOCK",
            description = "A GMACS or TCSAM02 folder, a stock YAML file, or a bundled stock such as tanner.")
    @Nullable
    String stock;

    @Option(
            names = "--rules",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description = "Use only these rules of the study.")
    List<String> rules = new ArrayList<>();

    @Option(
            names = "--scenarios",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description = "Use only these scenarios of the study.")
    List<String> scenarios = new ArrayList<>();

    @Option(
            names = "--replicates",
            paramLabel = "N",
            description = "How many random futures to simulate for each scenario and rule.")
    @Nullable
    String replicates;

    @Option(names = "--years", paramLabel = "N", description = "How many years to simulate.")
    @Nullable
    String years;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the random numbers.")
    @Nullable
    String seed;

    @Option(
            names = "--estimator",
            paramLabel = "NAME",
            description =
                    "How managers learn the state of the stock: assessment (a yearly refit), survey, survey_and_assessment, shortcut (the truth with a random error) or perfect (the truth).")
    @Nullable
    String estimator;

    @Option(
            names = "--recruitment",
            paramLabel = "FILE",
            description =
                    "Take recruitment from a CSV file with the columns year and recruits_millions, instead of drawing it at random.")
    @Nullable
    Path recruitment;

    @Mixin
    GmacsVersionOption gmacs = new GmacsVersionOption();

    @Mixin
    PathsFromOption paths = new PathsFromOption();

    /** Outside services may answer rule types that are not built in. */
    public Study read(Path file, boolean outsideServices, PrintWriter err) {
        return StudyReader.read(
                YamlFile.read(file),
                paths.placeOf(file),
                overrides(replicates),
                study -> ServiceCheck.check(study, outsideServices, rules),
                Notices.warner(err));
    }

    /** For a study that has no file, and so can take no other option. */
    public Optional<Integer> replicatesAlone() {
        if (paths.given() || !overrides(null).equals(new OverrideOptions().overrides(null))) {
            throw new InputException(
                    "the command",
                    "only --replicates applies to the run's own study",
                    "Give the study's file with --study");
        }
        int count = NumberUtils.toInt(replicates);
        if (replicates != null && (count < 1 || count > MOST_REPLICATES)) {
            throw new InputException(
                    "option --replicates",
                    "'" + replicates + "' is not a number of replicates",
                    "Give a whole number from 1 to " + MOST_REPLICATES);
        }
        return Optional.ofNullable(replicates).map(given -> count);
    }

    private Overrides overrides(@Nullable String count) {
        return new Overrides(stock, rules, scenarios, count, years, seed, estimator, recruitment, gmacs.version());
    }
}

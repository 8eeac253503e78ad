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
            description = "A bundled name, a stock YAML file, or a TCSAM02 or GMACS folder.")
    @Nullable
    String stock;

    @Option(
            names = "--rules",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description = "Only these rules.")
    List<String> rules = new ArrayList<>();

    @Option(
            names = "--scenarios",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description = "Only these scenarios.")
    List<String> scenarios = new ArrayList<>();

    @Option(names = "--replicates", paramLabel = "N", description = "Trajectories for each scenario and rule.")
    @Nullable
    String replicates;

    @Option(names = "--years", paramLabel = "N", description = "Fished years.")
    @Nullable
    String years;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of every random draw.")
    @Nullable
    String seed;

    @Option(
            names = "--estimator",
            paramLabel = "NAME",
            description = "assessment, survey, survey_and_assessment, shortcut or perfect.")
    @Nullable
    String estimator;

    @Option(
            names = "--recruitment",
            paramLabel = "FILE",
            description = "A CSV of year,recruits_millions, in place of random draws.")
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

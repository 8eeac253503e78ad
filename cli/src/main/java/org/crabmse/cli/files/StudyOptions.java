package org.crabmse.cli.files;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.crabmse.cli.programs.ProgramOptions;
import org.crabmse.cli.terminal.Notices;
import org.crabmse.metrics.admission.ServiceCheck;
import org.crabmse.study.Overrides;
import org.crabmse.study.Study;
import org.crabmse.study.StudyReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A study file, and the options that override it. */
public final class StudyOptions {
    @Parameters(index = "0", paramLabel = "STUDY", description = "The study's YAML file.")
    Path file = Path.of("");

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

    @Option(names = "--estimator", paramLabel = "NAME", description = "assessment, shortcut or perfect.")
    @Nullable
    String estimator;

    @Option(
            names = "--recruitment",
            paramLabel = "FILE",
            description = "A CSV of year,recruits_millions, in place of random draws.")
    @Nullable
    Path recruitment;

    /** The same, where programs answer for some types. */
    public Study read(boolean outsideServices, ProgramOptions programs, PrintWriter err) {
        Study study = read(outsideServices || !programs.types().isEmpty(), err);
        if (!outsideServices) {
            programs.requireFor(study.settings().rules());
        }
        return study;
    }

    /** Outside services may answer rule types that are not built in. */
    public Study read(boolean outsideServices, PrintWriter err) {
        return StudyReader.read(
                file,
                new Overrides(stock, rules, scenarios, replicates, years, seed, estimator, recruitment),
                study -> ServiceCheck.check(study, outsideServices, rules),
                Notices.warner(err));
    }
}

package org.crabmse.cli.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.crabmse.metrics.performance.EstimationError;
import org.crabmse.metrics.results.FolderCheck;
import org.crabmse.metrics.results.MeasuredErrors;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.input.InputException;
import org.crabmse.study.truth.Noise;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "shortcut-errors",
        description = "Measures the errors of a run's assessments, as settings for the faster shortcut estimator.")
public final class ShortcutErrorsCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "DIR", description = "The folder of a run that used the assessment estimator.")
    Path folder = Path.of("");

    @Override
    public Integer call() throws IOException {
        Study study = FolderCheck.requireTables(folder).study();
        if (study.settings().estimator().needs(StudyFile.Estimator.Need.TRUE_STOCK)) {
            throw new InputException(
                    folder, "managers knew the true stock in this run", "Run the study with --estimator assessment");
        }
        if (study.settings().rules().stream()
                .allMatch(rule -> rule.readsSurvey(study.settings().estimator()))) {
            throw new InputException(
                    folder,
                    "the rules read the survey in this run, and the shortcut stands in for an assessment",
                    "Run the study with --estimator assessment");
        }
        PrintWriter out = spec.commandLine().getOut();
        for (MeasuredErrors errors : MeasuredErrors.of(folder, study)) {
            out.println("# Scenario " + errors.scenario() + ": " + errors.replicates()
                    + (errors.replicates() < study.recordedReplicates() && study.draws() != null ? " independent" : "")
                    + " replicates, years " + study.firstScoredYear() + " to " + study.lastYear() + "\nshortcut:");
            print(out, "biomass", errors.biomass(), null);
            print(out, "reference", errors.reference(), null);
            print(out, "females", errors.females(), errors.sexes());
        }
        return 0;
    }

    /** Nothing, for what the run did not estimate. */
    private static void print(
            PrintWriter out, String key, EstimationError error, EstimationError.@Nullable Correlation sexes) {
        Noise noise = error.noise();
        Noise se = error.errors();
        if (Double.isNaN(noise.bias())) {
            return;
        }
        String values = String.format(
                Locale.ROOT,
                "bias: %.4f, sigma: %.4f, autocorrelation: %.3f",
                noise.bias(),
                noise.sigma(),
                noise.autocorrelation());
        String errors = String.format(Locale.ROOT, "%.4f, %.4f, %.3f", se.bias(), se.sigma(), se.autocorrelation());
        if (sexes != null) {
            values += String.format(Locale.ROOT, ", correlation: %.3f", sexes.value());
            errors += String.format(Locale.ROOT, ", %.3f", sexes.standardError());
        }
        out.println(
                "  " + key + ": {" + values + "}" + (Double.isFinite(se.bias()) ? " # standard errors " + errors : ""));
    }
}

package org.crabmse.cli.assess;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.crabmse.assessment.ModelFamilies;
import org.crabmse.assessment.diagnostics.ReferencePointSource;
import org.crabmse.assessment.diagnostics.StockReferencePoints;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.assessment.results.AssessmentResults;
import org.crabmse.assessment.results.AssessmentSummary;
import org.crabmse.assessment.results.FittedFiles;
import org.crabmse.cli.terminal.GmacsVersionOption;
import org.crabmse.cli.terminal.Notices;
import org.crabmse.cli.terminal.OutputFolder;
import org.crabmse.cli.terminal.RunFailed;
import org.crabmse.study.gmacs.FitStart;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "assess", description = "Fits the assessment once, or evaluates it at given parameters.")
public final class AssessCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(
            paramLabel = "STOCK",
            description = "A GMACS or TCSAM02 folder, a stock YAML file, or a bundled stock such as tanner.")
    String name = "";

    @Option(
            names = "--parameters",
            paramLabel = "PIN",
            description = "A pin or par file of GMACS or TCSAM02, to start from or to evaluate.")
    @Nullable
    Path pin;

    @Option(
            names = "--start-values",
            description = "Fit from the initial values in the control file, ignoring any earlier estimates.")
    boolean startValues;

    @Mixin
    GmacsVersionOption gmacs = new GmacsVersionOption();

    @Option(
            names = "--no-fit",
            description = "Do not fit. Evaluate the model at the stock's parameters, or at those of --parameters.")
    boolean noFit;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write the result files there.")
    @Nullable
    Path out;

    @Mixin
    AssessOptions options = new AssessOptions();

    @Override
    public Integer call() throws IOException {
        try {
            assess(read());
        } catch (InvalidSetting e) {
            throw e.at(name);
        }
        return 0;
    }

    private void assess(Stock stock) throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        try {
            ModelFamilies.requireSupported(stock);
        } catch (InvalidSetting e) {
            throw e.or("'crab-mse reference-points' gives its OFL with no fit");
        }
        Convention.ofStock(new History(stock), name);
        AssessmentModel model = ModelFamilies.modelOf(stock);
        options.check(model, noFit);
        if (out != null) {
            OutputFolder.claim(out);
        }
        FittedFiles fitted = out == null || noFit ? null : new FittedFiles(name, stock, out);
        Notices.stock(stock, name, err);
        Notices.kernels(err);
        ReferencePointSource referencePoints = new StockReferencePoints();
        AssessmentResults results = noFit
                ? AssessmentResults.evaluate(model, referencePoints)
                : AssessmentResults.fit(model, options.plan(), referencePoints, step -> {
                    err.println(step);
                    err.flush();
                });
        if (out != null) {
            new AssessmentReport(results).write(out);
            results.write(out);
        }
        if (fitted != null && results.converged()) {
            fitted.write(results.history().stock(), results.objective());
        }
        print(results, spec.commandLine().getOut());
        results.checks().warnings().forEach(Notices.warner(err));
        if (!Double.isFinite(results.objective()) || !(noFit || results.converged())) {
            throw new RunFailed((noFit
                            ? "the objective is not finite at these parameters"
                            : "the fit did not converge, so these results are not estimates")
                    + ". Check the parameter values and their bounds.");
        }
        if (!results.summary().hasAdvice()) {
            throw new RunFailed(
                    "a reference point is not finite at these parameters. Check the parameter values and their bounds.");
        }
    }

    private static void print(AssessmentResults results, PrintWriter out) {
        Stock stock = results.history().stock();
        out.println(stock.name() + ", assessment year " + stock.assessmentYear());
        for (AssessmentSummary.Quantity line : results.summary().quantities()) {
            String value = line.unit().equals("count")
                    ? String.format(Locale.ROOT, "%7.0f", line.value())
                    : String.format(Locale.ROOT, "%14.6f  %-8s", line.value(), line.unit());
            String spread = results.uncertainty()
                    .referencePoint(line.name())
                    .map(known -> spread("SE", known.se()) + spread("posterior SD", known.sd()))
                    .orElse("");
            out.println(String.format(Locale.ROOT, "  %-24s %s%s", line.name(), value, spread)
                    .stripTrailing());
        }
    }

    private static String spread(String label, double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "  %s %-8.3f", label, value) : "";
    }

    private Stock read() {
        if (pin != null && startValues) {
            throw new InputException(
                    "--start-values", "--parameters gives other values to start from", "Give one of the two");
        }
        return StockReader.readToAssess(name, Path.of(""), gmacs.version(), new FitStart(pin, startValues, !noFit));
    }
}

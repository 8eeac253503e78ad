package org.crabmse.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.crabmse.estimation.fit.Fitter;
import org.crabmse.estimation.model.Evaluator;
import org.crabmse.estimation.model.Model;
import org.crabmse.events.Fit;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "assess", description = "Fits the assessment once, or evaluates it at given parameters.")
final class AssessCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "STOCK", description = "A bundled name, a stock YAML file or a TCSAM02 folder.")
    String name = "";

    @Option(
            names = "--parameters",
            paramLabel = "PIN",
            description = "A TCSAM02 pin or par file, to start from or to evaluate.")
    @Nullable
    Path pin;

    @Option(names = "--no-fit", description = "Only evaluate: by default at the stock's own values.")
    boolean noFit;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write the result files there.")
    @Nullable
    Path out;

    @Override
    public Integer call() throws IOException {
        Stock stock = read();
        Model model;
        try {
            model = new Model(stock, 0);
        } catch (InvalidSetting e) {
            throw e.at(name);
        }
        if (out != null) {
            OutputFolder.claim(out);
        }
        Notices.stock(stock, spec.commandLine().getErr());
        Evaluator evaluator = new Evaluator(model);
        Fit fit = noFit ? null : new Fitter(model).fitInPhases(evaluator);
        AssessmentResults results = new AssessmentResults(model, evaluator, fit);
        if (out != null) {
            results.write(out);
        }
        results.print(spec.commandLine().getOut());
        if (!Double.isFinite(results.objective()) || (fit != null && fit.status() == Fit.Status.FAILED)) {
            throw new RunFailed((noFit
                            ? "the objective is not finite at these parameters"
                            : "the fit did not converge, so these results are not estimates")
                    + ". Check the parameter values and their bounds.");
        }
        return 0;
    }

    /** A fit begins at the start values, which a TCSAM02 folder has even with no pin file. */
    private Stock read() {
        if (pin != null) {
            return StockReader.read(name, Path.of(""), pin);
        }
        return noFit ? StockReader.read(name, Path.of("")) : StockReader.readAtStart(name, Path.of(""));
    }
}

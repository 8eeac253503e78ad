package org.crabmse.cli.advise;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.crabmse.advice.ReferencePointAnalysis;
import org.crabmse.cli.terminal.GmacsVersionOption;
import org.crabmse.cli.terminal.Notices;
import org.crabmse.cli.terminal.OutputFolder;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.study.Management;
import org.crabmse.study.PStar;
import org.crabmse.study.StockNotes;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InputException;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.Federal;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "reference-points",
        description = "Prints a stock's Fx%%, FMSY, BMSY, status, OFL and ABC.",
        sortOptions = false)
public final class ReferencePointsCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(
            paramLabel = "STOCK",
            description = "A GMACS or TCSAM02 folder, a stock YAML file, or a bundled stock such as tanner.")
    String name = "";

    @Option(
            names = "--percent",
            paramLabel = "X",
            description = "Also give Fx%% for this x, with its biomass, OFL and harvest rates.")
    @Nullable
    String percent;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write the result files and plots there.")
    @Nullable
    Path out;

    @Mixin
    FederalOptions federal = new FederalOptions();

    @Option(
            names = "--tau",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description =
                    "The stock-recruit curves for Clark's maximin rate. Each value is the share of unfished spawners per recruit below which the stock cannot replace itself (default: 0.1,0.2,0.3).")
    List<String> taus = new ArrayList<>();

    @Option(
            names = "--sigma",
            paramLabel = "X",
            description = "The SD of log recruitment for the stochastic maximin rate (default: 0.7).")
    String sigma = "0.7";

    @Option(
            names = "--autocorrelation",
            paramLabel = "X",
            description = "The autocorrelation of recruitment for the stochastic maximin rate (default: 0.5).")
    String autocorrelation = "0.5";

    @Option(names = "--seed", paramLabel = "N", description = "The seed for the stochastic maximin rate (default: 1).")
    long seed = 1;

    @Mixin
    GmacsVersionOption gmacs = new GmacsVersionOption();

    @Override
    public Integer call() throws IOException {
        ReferencePointAnalysis.Options asked = new ReferencePointAnalysis.Options(
                percent == null ? null : number("--percent", percent, 1, 99),
                (taus.isEmpty() ? List.of("0.1", "0.2", "0.3") : taus)
                        .stream()
                                .map(tau -> number("--tau", tau, 0.001, 0.99))
                                .distinct()
                                .toList(),
                number("--sigma", sigma, 0, 5),
                number("--autocorrelation", autocorrelation, -1, 1),
                seed);
        Stock given = gmacs.stock(name);
        History history = new History(federal.applyTo(given));
        Convention convention = Convention.ofStock(history, name);
        if (out != null) {
            OutputFolder.claim(out);
        }
        PrintWriter err = spec.commandLine().getErr();
        // The import is compared with its assessment under its own keys, but the notes on the OFL follow the options.
        Management management = FederalOptions.managing(history.stock());
        Notices.stock(given, name, management, err);
        PStar.note("the ABC", Federal.UNSET.but(management.federal()))
                .forEach(note -> err.println("Note: " + note + "."));
        ReferencePointAnalysis results = new ReferencePointAnalysis(history, convention, asked);
        results.warnings().forEach(Notices.warner(err));
        ReferenceReport report = new ReferenceReport(results, StockNotes.of(given, management));
        report.print(spec.commandLine().getOut());
        if (out != null) {
            report.write(out);
            err.println("Results are in " + out + "; open " + ResultFiles.REPORT + " there.");
        }
        return 0;
    }

    private static double number(String option, String text, double least, double most) {
        double value = Decimals.parse(text.strip()).orElse(Double.NaN);
        if (!(value >= least && value <= most)) {
            throw new InputException(
                    "option " + option,
                    "'" + text + "' is not a number, or is out of range",
                    "Give a value from " + Decimals.plain(least) + " to " + Decimals.plain(most));
        }
        return value;
    }
}

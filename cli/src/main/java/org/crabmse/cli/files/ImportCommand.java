package org.crabmse.cli.files;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.crabmse.cli.terminal.GmacsVersionOption;
import org.crabmse.cli.terminal.Notices;
import org.crabmse.study.input.YamlFile;
import org.crabmse.study.output.YamlText;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "import", description = "Converts an assessment's folder to a stock file that you can edit.")
public final class ImportCommand implements Runnable {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(
            paramLabel = "STOCK",
            description = "A GMACS or TCSAM02 folder, a stock YAML file, or a bundled stock such as tanner.")
    String name = "";

    @Option(names = "--to", paramLabel = "FILE", description = "A new file to write (default: standard output).")
    Path to = Path.of(FileKind.PRINT);

    @Option(names = "--seasons", description = "Keep a GMACS run's seasons, in place of one pulse of fishing a year.")
    boolean seasons;

    @Mixin
    GmacsVersionOption gmacs = new GmacsVersionOption();

    @Override
    public void run() {
        PrintWriter err = spec.commandLine().getErr();
        Stock stock = gmacs.stock(name);
        Notices.stock(stock, name, err);
        // A bundled file's comments give the source of each value.
        String yaml = StockReader.isBundled(name, Path.of(""))
                ? StockReader.bundledText(name)
                : YamlText.of(written(stock, err));
        // A pin file may hold values outside their bounds, which a stock file may not.
        StockReader.read(new YamlFile(name + " as a stock file", yaml));
        FileKind.STOCK.write(yaml, to, spec.commandLine().getOut(), err);
    }

    /** A stock file that has seasons keeps them. */
    private Stock written(Stock stock, PrintWriter err) {
        if (stock.seasons() == null || StockReader.written(name, Path.of("")).isPresent()) {
            return stock;
        }
        err.println(
                seasons
                        ? "Note: the file has GMACS's seasons and estimates but not its model, so it cannot be refitted."
                        : "Note: the file is a stock with one pulse of fishing a year, not GMACS's seasons, so its OFL differs from the folder's, and it cannot be refitted. --seasons keeps the seasons.");
        return seasons ? stock.withGmacs(null) : stock.withOnePulse();
    }
}

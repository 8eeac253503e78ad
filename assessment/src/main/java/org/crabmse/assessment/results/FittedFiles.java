package org.crabmse.assessment.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crabmse.study.gmacs.GmacsFolder;
import org.crabmse.study.gmacs.files.ParameterFile;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.TextFiles;
import org.crabmse.study.output.OutputFiles;
import org.crabmse.study.output.YamlText;
import org.crabmse.study.stock.GmacsAssessment;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockReader;
import org.crabmse.study.tcsam02.Tcsam02Folder;
import org.jspecify.annotations.Nullable;

/** A fit in the forms that can be read again: a stock file and, for a stock that came from TCSAM02 or GMACS, its pin file. */
public final class FittedFiles {
    private static final String STOCK = "fitted.yaml";
    private static final String PIN = "fitted.pin";

    private final Path out;
    private final @Nullable Tcsam02Folder source;

    /** Refuses to overwrite either file. */
    public FittedFiles(String stockName, Stock stock, Path out) {
        this.out = out;
        Path folder = TextFiles.beside(Path.of("stock"), stockName);
        boolean tcsam02 = !StockReader.BUNDLED.contains(stockName)
                && Files.isDirectory(folder)
                && !GmacsFolder.recognises(folder);
        source = tcsam02 ? Tcsam02Folder.open(folder) : null;
        for (String name : tcsam02 || stock.gmacs() != null ? List.of(STOCK, PIN) : List.of(STOCK)) {
            if (Files.exists(out.resolve(name))) {
                throw new InputException(
                        out.resolve(name), "this file would be overwritten", "Give --out a new folder");
            }
        }
    }

    public void write(Stock fitted, double objective) throws IOException {
        String heading = "# Fitted by crab-mse. Objective function value = " + Decimals.exact(objective) + "\n";
        OutputFiles.writeText(out.resolve(STOCK), heading + YamlText.of(fitted.withGmacs(null)));
        GmacsAssessment gmacs = fitted.gmacs();
        if (gmacs != null) {
            OutputFiles.writeText(out.resolve(PIN), ParameterFile.text(gmacs.inputs(), gmacs.parameters(), objective));
        }
        if (source != null) {
            OutputFiles.writeText(out.resolve(PIN), heading + source.pin(fitted));
        }
    }
}

package org.crabmse.study.gmacs;

import java.nio.file.Path;
import java.util.function.Function;
import org.crabmse.study.gmacs.files.GmacsRun;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.Stock;

/** Reads a GMACS run as a stock. */
public final class GmacsFolder {
    private GmacsFolder() {}

    /** Whether this is a folder with GMACS's files, or its output file. */
    public static boolean recognises(Path path) {
        return GmacsRun.recognises(path);
    }

    /** Reads and checks the stock, detecting its units. Throws {@link InputException} for anything that is wrong. */
    public static Stock read(Path path) {
        return read(path, new GmacsLink(path.toString(), null, null, null));
    }

    /** The same, with the name, units and version that a link gives. */
    public static Stock read(Path path, GmacsLink link) {
        return read(path, link, RunReader::stock);
    }

    /** With its model at the values that a fit or an evaluation starts from. A model that cannot be fitted is refused. */
    public static Stock readToAssess(Path path, GmacsLink link, FitStart start) {
        return read(path, link, reader -> reader.stockToAssess(start));
    }

    private static Stock read(Path path, GmacsLink link, Function<RunReader, Stock> how) {
        try {
            return how.apply(new RunReader(GmacsRun.open(path), link));
        } catch (InvalidSetting undefinedModel) {
            throw undefinedModel.at(path);
        }
    }
}

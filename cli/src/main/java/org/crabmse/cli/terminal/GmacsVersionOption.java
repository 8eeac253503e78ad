package org.crabmse.cli.terminal;

import java.nio.file.Path;
import org.crabmse.study.gmacs.files.GmacsRun;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every command that takes a STOCK. */
public final class GmacsVersionOption {
    @Option(
            names = "--gmacs-version",
            paramLabel = "VERSION",
            description =
                    "The version of GMACS that the folder is for, such as 2.20.17. Needed only if Gmacsall.out is missing or names the wrong one.")
    @Nullable
    String version;

    /** Null if none was given. Refuses one that is not known. */
    public @Nullable String version() {
        if (version != null) {
            GmacsRun.revisionOf(version, "option --gmacs-version");
        }
        return version;
    }

    /** The stock that the command line names. */
    public Stock stock(String name) {
        return StockReader.readAs(name, Path.of(""), version());
    }
}

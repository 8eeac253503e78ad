package org.crabmse.study.gmacs;

import java.nio.file.Path;
import java.util.Objects;
import org.crabmse.study.gmacs.files.GmacsRun;
import org.crabmse.study.gmacs.files.OutputFile;
import org.crabmse.study.gmacs.files.PrintedFit;
import org.crabmse.study.gmacs.files.Row;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.GmacsAssessment;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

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

    /** The same, with the name and units that a link gives. */
    public static Stock read(Path path, GmacsLink link) {
        GmacsRun files = GmacsRun.open(path);
        OutputFile output = files.output();
        if (output == null) {
            throw new InputException(
                    path, "this GMACS folder has no Gmacsall.out", "It needs the Gmacsall.out of a finished run");
        }
        Assessment run = Assessment.read(output, files.files());
        String name = Objects.requireNonNullElseGet(
                link.name(),
                () -> String.join(" ", output.general("Stock being assessed").words()));
        try {
            Units units = Units.of(run, link.biomassUnit(), link.numbersUnit());
            return new StockBuilder(run, units).build(name.isBlank() ? "gmacs" : name, model(files, output, units));
        } catch (InvalidSetting e) {
            throw output.fault("its values make no valid stock (" + e.getMessage() + ")", Row.RERUN);
        }
    }

    private static @Nullable GmacsAssessment model(GmacsRun run, OutputFile output, Units units) {
        try {
            GmacsInputs inputs = run.inputs(null);
            return new GmacsAssessment(
                    GmacsAssessment.Model.of(run.files(), inputs),
                    PrintedFit.of(output, inputs).parameters(),
                    units.kt(1),
                    units.millions(1));
        } catch (InputException notRefittable) {
            return null;
        }
    }
}

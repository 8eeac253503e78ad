package org.crabmse.study.gmacs.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ParameterList;
import org.crabmse.study.input.Decimals;

/** A .par or .pin file: every stored value, by position. */
public final class ParameterFile {
    private ParameterFile() {}

    /** Reads such a file, or the estimates of a Gmacsall.out. Throws {@link InputException} if they are not this model's. */
    public static double[] read(Path path, GmacsInputs inputs) {
        if (!Files.isDirectory(path) && GmacsRun.recognises(path)) {
            return PrintedFit.of(new OutputFile(path), inputs).parameters();
        }
        InputFile file = new InputFile(path);
        List<Double> values = new ArrayList<>();
        while (file.has(0)) {
            values.add(file.number("a parameter's value"));
        }
        int needed = new ParameterList(inputs).size();
        if (values.size() != needed) {
            throw file.fault(
                    "the file has " + values.size() + " values, and the model has " + needed,
                    "Use a .par or .pin file of this model");
        }
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    public static String text(GmacsInputs inputs, double[] values) {
        List<ParameterList.Entry> entries = new ParameterList(inputs).entries();
        return IntStream.range(0, values.length)
                .mapToObj(i -> "# " + entries.get(i).name() + "\n" + Decimals.exact(values[i]) + "\n")
                .collect(Collectors.joining());
    }
}

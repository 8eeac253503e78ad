package org.crabmse.study.gmacs.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ParameterList;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.TextFiles;

/** A .par or .pin file: every stored value, by position. */
public final class ParameterFile {
    private static final Pattern STATED_OBJECTIVE = Pattern.compile("Objective function value = *(\\S+)");

    private ParameterFile() {}

    /** Reads such a file, or the estimates of a Gmacsall.out. Throws {@code InputException} if they are not this model's. */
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

    /** What the first comment of a .par file gives as the objective. */
    public static OptionalDouble statedObjective(Path path) {
        Matcher stated = STATED_OBJECTIVE.matcher(
                TextFiles.read(path).lines().findFirst().orElse(""));
        return stated.find() ? Decimals.parse(stated.group(1)) : OptionalDouble.empty();
    }

    /** Its first comment states the objective, as that of a .par file does. */
    public static String text(GmacsInputs inputs, double[] values, double objective) {
        List<ParameterList.Entry> entries = new ParameterList(inputs).entries();
        return IntStream.range(0, values.length)
                .mapToObj(i -> "# " + entries.get(i).name() + "\n" + Decimals.exact(values[i]) + "\n")
                .collect(Collectors.joining(
                        "",
                        "# Fitted by crab-mse. Objective function value = " + Decimals.exact(objective) + "\n",
                        ""));
    }
}

package org.crabmse.study.gmacs.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ParameterList;

/**
 * The fit that a Gmacsall.out reports.
 *
 * @param parameters in the order of a .par file, to eight decimals
 * @param components the weighted parts of the objective, by GMACS's names, in its order
 */
public record PrintedFit(double[] parameters, double total, Map<String, Double> components) {
    private static final String PARAMETERS = "Estimated parameters";
    private static final List<String> COMPONENTS = List.of(
            "Catch_data",
            "Index_data",
            "Size_data",
            "Stock_recruitment",
            "Tagging_data",
            "Growth_data",
            "Penalties",
            "Priors",
            "Initial_size_structure",
            "Positive_growth_penalty");

    /** Throws {@link InputException} if the output has the parameters of another model. */
    public static PrintedFit of(OutputFile output, GmacsInputs inputs) {
        Map<String, Double> components = new LinkedHashMap<>();
        for (String name : COMPONENTS) {
            output.find(name)
                    .ifPresent(row -> components.put(
                            name, row.number(Math.max(0, row.words().size() - 1), name)));
        }
        return new PrintedFit(
                parameters(output, inputs),
                output.general("Total").number(0, "the total of the objective"),
                components);
    }

    private static double[] parameters(OutputFile output, GmacsInputs inputs) {
        ParameterList list = new ParameterList(inputs);
        // The output leaves out the placeholders of fleets.
        int[] listed = IntStream.range(0, list.size())
                .filter(i -> !list.entries().get(i).placeholder()
                        || list.entries().get(i).kind() == ParameterList.Kind.PARAMETER_DEVIATION)
                .toArray();
        List<Row> rows = output.rows(PARAMETERS).stream()
                .filter(row -> StringUtils.isNumeric(row.words().get(0)))
                .toList();
        if (rows.size() != listed.length) {
            throw output.fault(
                    "it lists " + rows.size() + " parameters, and the input files describe " + listed.length,
                    Row.RERUN);
        }
        double[] values = list.startValues();
        for (int i = 0; i < listed.length; i++) {
            Row row = rows.get(i);
            int label = 0;
            while (label < row.words().size() && !row.words().get(label).endsWith(":")) {
                label++;
            }
            values[listed[i]] = row.number(
                    label + 1,
                    "the estimate of " + list.entries().get(listed[i]).name());
        }
        return values;
    }
}

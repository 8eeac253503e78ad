package org.crabmse.study.gmacs.files;

import java.util.ArrayList;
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
 * @param components the weighted parts of the objective, and then those of each series
 */
public record PrintedFit(double[] parameters, double total, List<Component> components) {
    private static final String PARAMETERS = "Estimated parameters";

    /** GMACS's labels, with the terms that each holds. */
    private static final List<Map.Entry<String, String>> PARTS = List.of(
            Map.entry("Catch_data", "catch_.*"),
            Map.entry("Index_data", "index_.*"),
            Map.entry("Size_data", "sizes_.*"),
            Map.entry("Stock_recruitment", "recruitment|sex_ratio"),
            Map.entry("Tagging_data", "tags.*"),
            Map.entry("Growth_data", "increments.*"),
            Map.entry("Penalties", "penalty_.*"),
            Map.entry("Priors", "priors"),
            Map.entry("Initial_size_structure", "initial_sizes"));

    /** The first lists of weighted values by series, in order. */
    private static final List<Map.Entry<String, String>> SERIES = List.of(
            Map.entry("catch series ", "catch_"),
            Map.entry("index series ", "index_"),
            Map.entry("size group ", "sizes_"));

    /** {@code terms} is a pattern for the names of the objective's terms that add up to the value. */
    public record Component(String label, String terms, double value) {
        public boolean holds(String term) {
            return term.matches(terms);
        }
    }

    /** Throws {@code InputException} if the output has the parameters of another model. */
    public static PrintedFit of(OutputFile output, GmacsInputs inputs) {
        List<Component> components = new ArrayList<>();
        for (Map.Entry<String, String> part : PARTS) {
            // A version that does not print a part does not count it either.
            double value = output.labelledAtTop(part.getKey())
                    .findFirst()
                    .map(row -> row.number(Math.max(0, row.words().size() - 1), part.getKey()))
                    .orElse(0.0);
            components.add(new Component(part.getKey(), part.getValue(), value));
        }
        List<Row> bySeries =
                output.labelledAtTop("Net_likelihood").limit(SERIES.size()).toList();
        for (int kind = 0; kind < bySeries.size(); kind++) {
            for (int series = 0; series < bySeries.get(kind).words().size(); series++) {
                String label = SERIES.get(kind).getKey() + (series + 1);
                components.add(new Component(
                        label,
                        SERIES.get(kind).getValue() + (series + 1),
                        bySeries.get(kind).number(series, label)));
            }
        }
        return new PrintedFit(
                parameters(output, inputs),
                output.general("Total").number(0, "the total of the objective"),
                List.copyOf(components));
    }

    private static double[] parameters(OutputFile output, GmacsInputs inputs) {
        ParameterList list = new ParameterList(inputs);
        List<Row> rows = output.rows(PARAMETERS).stream()
                .filter(row -> StringUtils.isNumeric(row.words().get(0)))
                .toList();
        // The output leaves out the placeholders of fleets.
        int[] listed = IntStream.range(0, list.size())
                .filter(i -> !list.entries().get(i).placeholder()
                        || list.entries().get(i).kind() == ParameterList.Kind.PARAMETER_DEVIATION)
                .toArray();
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

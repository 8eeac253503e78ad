package org.crabmse.assessment.tcsam;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crabmse.assessment.TestStocks;
import org.crabmse.study.stock.Stock;

/** Small stocks that between them estimate every curve shape, prior and fishing model. */
final class OptionStocks {
    private OptionStocks() {}

    static Stream<Stock> all() {
        return Stream.of(
                withCurves(
                        "",
                        "logistic_two_sizes 60 80",
                        "logistic_size_log_span 55 2.5",
                        "logistic_logs 4 2.5",
                        "logistic_log_size 4 0.2"),
                withCurves(
                        ", one_at_mm: 70",
                        "double_logistic_sizes 50 0.2 90 0.1",
                        "double_logistic_spans 50 12 90 20",
                        "double_logistic_log_spans 50 2.4 3 2.8",
                        "double_logistic_logs 3.9 2.4 3 2.8"),
                withCurves(
                        "",
                        "ascending_normal 72.3 15",
                        "double_normal_share 59.7 12 0.4 14 110",
                        "double_normal 59.7 12 83.2 14",
                        "double_normal_floors 59.7 12 83.2 14 0.1 0.3"),
                withCurves(", one_at_mm: 50", "double_normal_floors 59.7 12 83.2 14 0.1 0.3"),
                withCurves(", one_at_largest: true", "double_normal 75 12 66 14"),
                lorenzenAndOffsets(),
                priors(),
                onMortality(),
                limitsTailsAndShells());
    }

    /** With the likelihoods that are not 0 at a perfect fit. The last row of sizes leaves a part out. */
    static Stock dirichletAndOgive() {
        String counts = "1, 3, 5, 9, 14, 20, 22, 17, 12, 9, 7, 4, 2, 1, 1, 0";
        String both = "{year: 2009, sample_size: 80, counts: [%s, %s]}".formatted(counts, counts.replace("2", "5"));
        String rows = "rows: [%s, {year: 2011, sample_size: 60, left_out: 1, counts: [%s%s]}]"
                .formatted(both, "0, ".repeat(16), counts);
        String parts = "parts: [{maturity: immature}, {maturity: mature}]";
        return TestStocks.edited(
                "  sizes:\n",
                """
                  ogives:
                    - {source: summer, sex: male, edges_mm: [45, 60, 72, 90], weight: 2, rows: [
                       {year: 2005, bin: 1, sample_size: 50, mature: 0}, {year: 2005, bin: 2, sample_size: 40, mature: 0.3},
                       {year: 2012, bin: 2, sample_size: 30, mature: 0.2}, {year: 2012, bin: 3, sample_size: 9, mature: 1}]}
                  sizes:
                    - {source: trawl, kind: captured, %s, weight: 2, tails: [0.05, 0.1], dirichlet: [theta, 10], %s}
                    - {source: fifth, kind: captured, %s, dirichlet: [-1, theta], left_out_in_total: true, rows: [%s]}
                    - {source: fifth, kind: dead, %s, tails: [0.05, 0.05], left_out_in_total: true, %s}
                    - {source: fifth, kind: discarded, %s, %s}
                """.formatted(parts, rows, parts, both, parts, rows, parts, rows),
                "parameters:\n",
                "parameters:\n" + estimated("theta", 1));
    }

    private static Stock limitsTailsAndShells() {
        String years = "simulate: {years: 2003-, sample_size: 100}}\n";
        return TestStocks.edited(
                "size_scale_mm: recruit_scale", "size_scale_mm: recruit_scale, largest_mm: 44",
                "max_bins: 13,", "max_bins: 13, largest_mm: 95,",
                "{logits: logits}", "{logits: logits, first_bin: 3}",
                "catchability: q,", "catchability: q, availability: dome,",
                "parts: [{}],", "parts: [{}], tails: [0.05, 0.1],",
                "{maturity: mature}],", "{maturity: mature}], tails: [0.1, 0],",
                "  sizes:\n",
                        "  sizes:\n    - {source: summer, kind: index, parts: [{shell: new}, {shell: old}], " + years
                                + "    - {source: trawl, kind: dead, parts: [{shell: new}, {shell: old}], " + years);
    }

    /** Each curve, given as its shape and values, is the selectivity of a survey of its own. */
    private static Stock withCurves(String scaling, String... curves) {
        StringBuilder definitions = new StringBuilder("curves:\n");
        StringBuilder surveys = new StringBuilder("surveys:\n");
        StringBuilder totals = new StringBuilder("  totals:\n");
        StringBuilder parameters = new StringBuilder("parameters:\n");
        for (String curve : curves) {
            List<String> words = List.of(curve.split(" ", -1));
            String shape = words.get(0);
            List<String> inputs = new ArrayList<>();
            for (String value : words.subList(1, words.size())) {
                inputs.add(shape + "_" + inputs.size());
                parameters.append(estimated(inputs.get(inputs.size() - 1), Double.parseDouble(value)));
            }
            definitions.append("  %s: {shape: %s, inputs: %s%s}\n".formatted(shape, shape, inputs, scaling));
            surveys.append("  - {name: %s, periods: [{catchability: q, selectivity: %s}]}\n".formatted(shape, shape));
            totals.append("    - {source: %s, kind: index, likelihood: lognormal, simulate: {years: 2001-, cv: 0.05}}\n"
                    .formatted(shape));
        }
        return TestStocks.edited(
                "curves:\n",
                definitions.toString(),
                "surveys:\n",
                surveys.toString(),
                "  totals:\n",
                totals.toString(),
                "parameters:\n",
                parameters.toString());
    }

    private static Stock lorenzenAndOffsets() {
        return TestStocks.edited(
                "{per_year: m}", "{per_year: m, by_size: by_size, log_offsets: [m_offset, -0.1]}",
                "catchability: q,", "catchability: q, log_offsets: [q_offset],",
                "curves:\n", "curves:\n  by_size: {shape: lorenzen, inputs: [reference, exponent]}\n",
                "parameters:\n",
                        "parameters:\n" + estimated("reference", 70) + estimated("exponent", 1)
                                + estimated("m_offset", 0.2) + estimated("q_offset", 0.1));
    }

    private static Stock priors() {
        return TestStocks.edited(
                "[0.2, 1.5],", "[0.2, 1.5], prior: {distribution: lognormal, mean: -0.2, sd: 0.1},",
                "[0.4, 2],", "[0.4, 2], prior: {distribution: gamma, mean: 1.1, sd: 0.2, weight: 2},",
                "[5, 50],", "[5, 50], prior: {distribution: normal_of_log, mean: 3.2, sd: 0.1},",
                "[-5, 2],", "[-5, 2], prior: {distribution: normal_of_exp, mean: 0.3, sd: 0.05},",
                "prior: {sd: 1, weight: 0.1}", "prior: {distribution: cauchy, sd: 0.3, final_zero: true}");
    }

    private static Stock onMortality() {
        return TestStocks.edited(
                "max_retention: top,", "max_retention: top, fishing_model: mortality,",
                "log_rate: trawl_rate, selectivity: pots,",
                        "log_rate: trawl_rate, fishing_model: mortality, selectivity: pots,",
                "{value: 0.3, bounds: [0, 1]", "{value: 0.3, bounds: [0.1, 1]",
                "  totals:\n",
                        "  totals:\n    - {source: pots, kind: dead, likelihood: lognormal, simulate: {years: 2002-, cv: 0.1}}\n",
                "  sizes:\n",
                        "  sizes:\n    - {source: fifth, kind: dead, parts: [{}], simulate: {years: 2003-, sample_size: 100}}\n");
    }

    private static String estimated(String name, double value) {
        return "  %s: {value: %s, bounds: [%s, %s], phase: 1}\n".formatted(name, value, 0.5 * value, 1.5 * value);
    }
}

package org.crabmse.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.crabmse.metrics.Scoreboard;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Scenario;
import org.crabmse.study.Study;

/** The metrics as text: one block for each scenario, split into tables that fit a terminal. */
final class MetricsTable {
    private static final int WIDTH = 120;

    private MetricsTable() {}

    /** The lines come as in metrics.csv: by scenario, rule and metric. */
    static void print(Study study, List<Scoreboard.Line> lines, PrintWriter out) {
        List<RuleSpec> rules = study.settings().rules();
        List<Scenario> scenarios = study.settings().scenarios();
        int metrics = lines.size() / (rules.size() * scenarios.size());
        List<String> names = pad(
                Stream.concat(Stream.of("rule"), rules.stream().map(RuleSpec::name))
                        .toList(),
                true);
        for (int scenario = 0; scenario < scenarios.size(); scenario++) {
            out.println("Scenario " + scenarios.get(scenario).name() + ", years " + study.firstScoredYear() + " to "
                    + study.lastYear() + " (Monte Carlo standard errors in brackets)");
            List<String> table = new ArrayList<>(names);
            for (int metric = 0; metric < metrics; metric++) {
                List<String> column = new ArrayList<>(List.of(lines.get(metric).metric()));
                for (int rule = 0; rule < rules.size(); rule++) {
                    column.add(cell(lines.get((scenario * rules.size() + rule) * metrics + metric)));
                }
                List<String> padded = pad(column, false);
                if (metric > 0 && table.get(0).length() + 2 + padded.get(0).length() > WIDTH) {
                    flush(table, out);
                    table = new ArrayList<>(names);
                }
                for (int row = 0; row < table.size(); row++) {
                    table.set(row, table.get(row) + "  " + padded.get(row));
                }
            }
            flush(table, out);
        }
    }

    private static String cell(Scoreboard.Line line) {
        String format = line.unit().equals("kt") ? "%.2f" : "%.3f";
        if (Double.isNaN(line.value())) {
            return "-";
        }
        return String.format(Locale.ROOT, format, line.value())
                + (Double.isNaN(line.mcSe()) ? "" : " (" + String.format(Locale.ROOT, format, line.mcSe()) + ")");
    }

    private static List<String> pad(List<String> cells, boolean left) {
        int width = cells.stream().mapToInt(String::length).max().orElse(0);
        return cells.stream()
                .map(cell -> left ? cell + " ".repeat(width - cell.length()) : " ".repeat(width - cell.length()) + cell)
                .toList();
    }

    private static void flush(List<String> table, PrintWriter out) {
        out.println();
        table.forEach(out::println);
    }
}

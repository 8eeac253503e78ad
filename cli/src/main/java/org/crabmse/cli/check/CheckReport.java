package org.crabmse.cli.check;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.crabmse.cli.terminal.TextTable;
import org.crabmse.metrics.circumstances.Comparison;
import org.crabmse.metrics.circumstances.Finding;
import org.crabmse.metrics.circumstances.NewEvidence;
import org.crabmse.pages.Page;
import org.crabmse.study.Study;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.output.OutputFiles;
import org.crabmse.study.stock.Stock;

/** A check as text, as check.csv and as a page of plots. */
record CheckReport(Study study, Stock newer, List<NewEvidence> evidence, List<Finding> findings, double level) {
    /** A smaller change of scale is not worth a line. */
    private static final double NOTABLE_SHARE = 0.02;

    private record Plotted(String series, String unit, int year, double value, double[] band, boolean counted) {}

    private record Cell(String scenario, String rule, List<String> summary, List<Plotted> comparisons) {}

    private record Plots(String title, String verdict, boolean stands, List<String> notes, List<Cell> cells) {}

    /** The evaluation covered what happened if any of its scenarios did. */
    boolean stands() {
        return judged().anyMatch(each -> !each.outside(level));
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (NewEvidence found : evidence) {
            found.unmatched()
                    .forEach(
                            label -> notes.add(
                                    "'" + label
                                            + "' is not compared, since no up-to-date series of the newer assessment matches it in the years that both have"));
            found.series().stream()
                    .filter(series -> Math.abs(series.scale() - 1) > NOTABLE_SHARE)
                    .forEach(series -> notes.add(String.format(
                            Locale.ROOT,
                            "the newer '%s' is multiplied by %.3g, to agree with the run's in the years that both have",
                            series.label(),
                            series.scale())));
        }
        if (newer.lastYear() >= study.lastYear()) {
            notes.add("the run's futures end in " + study.lastYear() + ", so later years are not compared");
        }
        return notes.stream().distinct().toList();
    }

    void print(PrintWriter out) {
        Finding closest = closest();
        out.println("The closest futures are those of scenario '" + closest.scenario() + "' under rule '"
                + closest.rule() + "'\n");
        TextTable values = new TextTable("lrrrrl", "series", "year", "value", "median", "percentile", "counted");
        closest.comparisons()
                .forEach(each -> values.add(
                        each.series().label() + " (" + each.series().unit() + ")",
                        Integer.toString(each.year()),
                        TextTable.number(each.value()),
                        TextTable.number(each.futuresAt(50)),
                        String.format(Locale.ROOT, "%.1f", each.percentile()),
                        closest.counted().contains(each) ? "yes" : "no"));
        values.print(out);
        out.println();
        TextTable tests = new TextTable("llrrrl", "scenario", "rule", "futures", "counted", "p_value", "finding");
        findings.forEach(each -> tests.add(summary(each).toArray(String[]::new)));
        tests.print(out);
        out.println("\n" + verdict());
    }

    void write(Path folder) throws IOException {
        OutputFiles.writeCsv(
                folder.resolve("check.csv"),
                "scenario,rule,series,kind,unit,scale,year,value,futures_2.5,futures_50,futures_97.5,percentile,counted,joint_p_value",
                row -> findings.forEach(finding -> finding.comparisons()
                        .forEach(each -> row.text(finding.scenario())
                                .text(finding.rule())
                                .text(each.series().label())
                                .word(each.series().kind())
                                .text(each.series().unit())
                                .number(each.series().scale())
                                .whole(each.year())
                                .number(each.value())
                                .number(each.futuresAt(2.5))
                                .number(each.futuresAt(50))
                                .number(each.futuresAt(97.5))
                                .number(each.percentile())
                                .text(Boolean.toString(finding.counted().contains(each)))
                                .number(finding.pValue())
                                .end())));
        String title = study.settings().name() + " beside the assessment of " + newer.assessmentYear();
        List<Cell> cells = findings.stream()
                .sorted(Comparator.comparing(each -> !each.equals(closest())))
                .map(each -> new Cell(
                        each.scenario(),
                        each.rule(),
                        summary(each),
                        each.comparisons().stream()
                                .map(one -> plotted(each, one))
                                .toList()))
                .toList();
        OutputFiles.writeText(
                folder.resolve("report.html"),
                Page.CHECK.html(title, new Plots(title, verdict(), stands(), notes(), cells)));
    }

    private String verdict() {
        long scenarios = judged().map(Finding::scenario).distinct().count();
        long fitting = judged().filter(each -> !each.outside(level))
                .map(Finding::scenario)
                .distinct()
                .count();
        long unjudged = study.settings().scenarios().size() - scenarios;
        String rest = unjudged == 0 ? "" : " Scenarios that could not be judged: " + unjudged + ".";
        if (stands()) {
            return "The evaluation still stands: what has happened since " + study.firstYear()
                    + " lies among the futures of "
                    + (scenarios == 1
                            ? "scenario '" + closest().scenario() + "'"
                            : fitting + " of its " + scenarios + " scenarios")
                    + ", at the level " + Decimals.plain(level) + "." + rest;
        }
        return "The evaluation no longer stands: what has happened since " + study.firstYear()
                + " lies outside the futures of every scenario judged, as it would by chance at most "
                + TextTable.number(100 * level) + "% of the time." + rest;
    }

    private List<String> summary(Finding finding) {
        return List.of(
                finding.scenario(),
                finding.rule(),
                Integer.toString(finding.futures()),
                Integer.toString(finding.counted().size()),
                TextTable.number(finding.pValue()),
                !finding.judged(level) ? "not judged" : finding.outside(level) ? "outside" : "within");
    }

    private static Plotted plotted(Finding finding, Comparison each) {
        return new Plotted(
                each.series().label(),
                each.series().unit(),
                each.year(),
                each.value(),
                new double[] {each.futuresAt(2.5), each.futuresAt(50), each.futuresAt(97.5)},
                finding.counted().contains(each));
    }

    private Stream<Finding> judged() {
        return findings.stream().filter(each -> each.judged(level));
    }

    private Finding closest() {
        return judged().max(Comparator.comparingDouble(Finding::pValue)).orElseThrow();
    }
}

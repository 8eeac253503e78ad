package org.crabmse.metrics.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crabmse.events.Trajectory;
import org.crabmse.metrics.performance.Metric;
import org.crabmse.metrics.performance.RebuildingAnalysis;
import org.crabmse.study.RebuildingPlan;
import org.crabmse.study.Study;
import org.crabmse.study.output.CsvRow;
import org.crabmse.study.output.OutputFiles;

/** The two result files of a study that has a rebuilding plan. */
public final class RebuildingTables {
    private static final List<String> TEXT = List.of("scenario", "rule");

    /** One line of either file. The values are by column, in the file's order, and NaN where it is empty. */
    public record Line(int cell, Map<String, Double> values) {
        public double get(String column) {
            return values.getOrDefault(column, Double.NaN);
        }
    }

    private final Study study;
    private final RebuildingPlan plan;
    private final List<RebuildingAnalysis> cells = new ArrayList<>();

    RebuildingTables(Study study, RebuildingPlan plan, Scoreboard scoreboard, List<Scoreboard.Line> metrics) {
        this.study = study;
        this.plan = plan;
        for (Scoreboard.Line line : metrics) {
            if (line.metric().equals("generation_years")) {
                cells.add(new RebuildingAnalysis(
                        plan,
                        scoreboard.courses(cells.size()),
                        study.independentReplicates(study.scenario(line.scenario())),
                        line.value()));
            }
        }
    }

    /** A line for each scenario and rule. */
    public static List<Line> read(Path folder) throws IOException {
        return read(folder.resolve(ResultFiles.REBUILDING), 1);
    }

    /** A line for each of those and each year of the plan. */
    public static List<Line> readByYear(Path folder, Study study, RebuildingPlan plan) throws IOException {
        return read(folder.resolve(ResultFiles.REBUILDING_BY_YEAR), study.lastYear() - plan.firstYear(study) + 1);
    }

    private static List<Line> read(Path file, int linesOfACell) throws IOException {
        return ResultFiles.read(file, row -> {
            Map<String, Double> values = new LinkedHashMap<>();
            row.getParser().getHeaderNames().stream()
                    .filter(column -> !TEXT.contains(column))
                    .forEach(column -> values.put(column, ResultFiles.number(row, column)));
            return new Line((int) (row.getRecordNumber() - 1) / linesOfACell, values);
        });
    }

    void write(Path folder) throws IOException {
        int first = plan.firstYear(study);
        OutputFiles.writeCsv(
                folder.resolve(ResultFiles.REBUILDING),
                "scenario,rule,from_year,t_min_years,generation_years,t_max_years,t_half_years,"
                        + withErrors("p_rebuilt_by_t_max", "p_ever_rebuilt", "p_fall_back", "p_overfished_again")
                        + ",replicates",
                row -> {
                    for (int cell = 0; cell < cells.size(); cell++) {
                        RebuildingAnalysis each = cells.get(cell);
                        named(row, cell)
                                .whole(first)
                                .number(each.leastYears())
                                .number(each.generationYears())
                                .number(each.longestYears())
                                .number(each.medianYears());
                        chances(
                                        row,
                                        each.rebuiltBy(each.longestYears()),
                                        each.everRebuilt(),
                                        each.fallsBack(false),
                                        each.fallsBack(true))
                                .whole(each.everRebuilt().replicates())
                                .end();
                    }
                });
        OutputFiles.writeCsv(
                folder.resolve(ResultFiles.REBUILDING_BY_YEAR),
                "scenario,rule,year,"
                        + withErrors("p_rebuilt_in", "p_rebuilt_by", "p_unfished_rebuilt_by", "p_overfished"),
                row -> {
                    for (int cell = 0; cell < cells.size(); cell++) {
                        RebuildingAnalysis each = cells.get(cell);
                        for (int year = 0; first + year <= study.lastYear(); year++) {
                            named(row, cell).whole(first + year);
                            chances(
                                            row,
                                            each.rebuiltIn(year),
                                            each.rebuiltBy(year),
                                            each.unfishedRebuiltBy(year),
                                            each.overfishedIn(year))
                                    .end();
                        }
                    }
                });
    }

    private CsvRow named(CsvRow row, int cell) {
        Trajectory first = Trajectory.of("", study.settings(), cell);
        return row.text(first.scenario()).text(first.rule());
    }

    private static String withErrors(String... columns) {
        return Stream.of(columns)
                .map(column -> column + "," + column + "_mc_se")
                .collect(Collectors.joining(","));
    }

    private static CsvRow chances(CsvRow row, Metric.Summary... chances) {
        Stream.of(chances).forEach(chance -> row.number(chance.value()).number(chance.standardError()));
        return row;
    }
}

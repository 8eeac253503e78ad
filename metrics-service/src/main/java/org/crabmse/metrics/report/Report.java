package org.crabmse.metrics.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.events.Outcome;
import org.crabmse.metrics.Metric;
import org.crabmse.metrics.Metrics;
import org.crabmse.metrics.ResultFiles;
import org.crabmse.metrics.Scoreboard;
import org.crabmse.metrics.TrajectoryTable;
import org.crabmse.study.Study;
import org.crabmse.study.Version;
import org.crabmse.study.output.CsvRow;
import org.crabmse.study.output.OutputFiles;
import org.crabmse.study.stock.Stock;

/** report.html, made from a finished run's files alone. It holds no time or id, so the same study gives the same bytes. */
public final class Report {
    private final Study study;
    private final List<Metric> metrics;
    private final List<Indicator> indicators;
    private final Detail detail;
    private final ObjectNode data = JsonNodeFactory.instance.objectNode();
    private final List<ObjectNode> cells = new ArrayList<>();
    private final List<List<Outcome>> gathered = new ArrayList<>();
    private int summarised;

    private Report(Study study) {
        this.study = study;
        metrics = Metrics.of(study);
        indicators = Indicator.of(study);
        detail = Detail.of(study, indicators.size(), metrics.size());
    }

    public static void write(Path folder, Study study) throws IOException {
        write(folder, study, Version.CURRENT, folder.resolve(ResultFiles.REPORT));
    }

    /** The version is that which ran the study. */
    public static void write(Path folder, Study study, String version, Path file) throws IOException {
        Report report = new Report(study);
        report.describe(version);
        report.addMetrics(folder);
        report.addIncidents(folder);
        TrajectoryTable.read(folder, study, report.detail.replicates(), report::add);
        report.summariseUpTo(study.cells());
        OutputFiles.writeText(file, Page.REPORT.html(study.settings().name(), report.data));
    }

    private void describe(String version) {
        Stock stock = study.stock();
        data.put("version", version)
                .put("hash", study.hash())
                .put("seed", Long.toString(study.settings().seed()))
                .put("real_history", stock.realHistory())
                .put("first_year", study.firstYear())
                .put("first_scored_year", study.firstScoredYear())
                .put("last_year", study.lastYear())
                .put("history_first_year", stock.firstYear())
                .putPOJO("settings", study.settings())
                .putPOJO("detail", detail)
                .putPOJO("metrics", metrics.stream().map(MetricLabel::of).toList());
        ArrayNode list = data.putArray("indicators");
        for (Indicator indicator : indicators) {
            list.addObject()
                    .put("name", indicator.name())
                    .put("title", indicator.title())
                    .put("unit", indicator.unit())
                    .put("reference", indicator.reference())
                    .set(
                            "past",
                            Page.rounded(IntStream.rangeClosed(stock.firstYear(), stock.lastYear())
                                    .mapToDouble(indicator.past())
                                    .toArray()));
        }
    }

    private void addMetrics(Path folder) throws IOException {
        List<Scoreboard.Line> lines = ResultFiles.readMetrics(folder, study);
        int each = lines.size() / study.cells();
        for (int first = 0; first < lines.size(); first += each) {
            ObjectNode cell = data.withArray("cells")
                    .addObject()
                    .put("scenario", lines.get(first).scenario())
                    .put("rule", lines.get(first).rule());
            cells.add(cell);
            for (Scoreboard.Line line : lines.subList(first, first + each)) {
                cell.withObjectProperty("values")
                        .putObject(line.metric())
                        .put("value", Double.isFinite(line.value()) ? Double.valueOf(line.value()) : null)
                        .put("mc_se", Double.isFinite(line.mcSe()) ? Double.valueOf(line.mcSe()) : null)
                        .put("replicates", line.replicates());
            }
        }
    }

    private void addIncidents(Path folder) throws IOException {
        Map<List<String>, ObjectNode> counts = new HashMap<>();
        for (ObjectNode cell : cells) {
            counts.put(
                    List.of(
                            CsvRow.guarded(cell.path("scenario").asText()),
                            CsvRow.guarded(cell.path("rule").asText())),
                    cell.putObject("incidents"));
        }
        try (CSVParser rows = CSVParser.parse(
                folder.resolve(ResultFiles.INCIDENTS),
                StandardCharsets.UTF_8,
                CSVFormat.DEFAULT.builder().setHeader().get())) {
            for (CSVRecord row : rows) {
                ObjectNode count = counts.get(List.of(row.get("scenario"), row.get("rule")));
                if (count != null) {
                    count.put(row.get("kind"), count.path(row.get("kind")).asInt() + 1);
                }
            }
        }
    }

    private void add(int cell, List<Outcome> years) {
        summariseUpTo(cell);
        if (years.size() == study.settings().years()) {
            gathered.add(years);
        }
    }

    /** Only one cell's trajectories are in memory at a time. */
    private void summariseUpTo(int cell) {
        for (; summarised < cell; summarised++) {
            new CellSummary(study, detail, gathered).writeTo(cells.get(summarised), metrics, indicators);
            gathered.clear();
        }
    }
}

package org.crabmse.metrics.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.crabmse.events.Outcome;
import org.crabmse.events.numerics.Numerics;
import org.crabmse.events.numerics.RunRevision;
import org.crabmse.metrics.assumptions.Assumptions;
import org.crabmse.metrics.performance.Metric;
import org.crabmse.metrics.performance.MetricBaselines;
import org.crabmse.metrics.performance.Metrics;
import org.crabmse.metrics.results.AcrossScenarios;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.metrics.results.Ranking;
import org.crabmse.metrics.results.RebuildingTables;
import org.crabmse.metrics.results.RefitCheck;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.metrics.results.Scoreboard;
import org.crabmse.metrics.results.TrajectoryTable;
import org.crabmse.pages.Page;
import org.crabmse.study.FutureNotes;
import org.crabmse.study.ManagementNotes;
import org.crabmse.study.ManagersData;
import org.crabmse.study.MortalityNotes;
import org.crabmse.study.RebuildingPlan;
import org.crabmse.study.StockNotes;
import org.crabmse.study.Study;
import org.crabmse.study.StudySlips;
import org.crabmse.study.Yardstick;
import org.crabmse.study.input.InputException;
import org.crabmse.study.output.CsvRow;
import org.crabmse.study.output.OutputFiles;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/** report.html and summary.html, made from a finished run's files alone. They hold no time or id, so the same study gives the same bytes. */
public final class Report implements AutoCloseable {
    /** Each holds one scenario and rule's summary in memory. */
    private static final int MOST_THREADS = 4;

    /** The summary and the default charts speak of these, whatever the study shows. */
    private static final List<String> ALWAYS_CHARTED =
            List.of("mean_catch_kt", "mean_tac_kt", "median_mmb_kt", "p_catch_above_ofl");

    /** A run's trajectories by number, as its trajectories.csv will hold them. */
    public interface Stored {
        List<Outcome> trajectory(int number) throws IOException;
    }

    private final Study study;
    private final List<Metric> metrics;
    private final List<Indicator> indicators;
    private final ReportSampling detail;
    private final ObjectNode data = JsonNodeFactory.instance.objectNode();
    private final List<ObjectNode> cells = new ArrayList<>();
    private final ExecutorService pool = Executors.newFixedThreadPool(
            Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
    private final List<Future<ObjectNode>> summaries = new ArrayList<>();
    private final RunRevision revision;
    private CellSummary gathering;

    private Report(Study study, RunRevision revision) {
        this.revision = revision;
        this.study = study;
        metrics = scored(study);
        indicators = Indicator.charted(study);
        detail = ReportSampling.of(study, indicators.size(), metrics.size());
        gathering = new CellSummary(study, detail, metrics, indicators);
    }

    /** The metrics by which charts compare rules, replicate by replicate. */
    static List<Metric> charted(Study study) {
        List<String> shown = Metrics.shown(study);
        return Metrics.of(study).stream()
                .filter(metric -> ALWAYS_CHARTED.contains(metric.name())
                        || (shown.contains(metric.name())
                                && metric.better() != Metric.Better.NEITHER
                                && (metric.over() == Metric.Over.MEAN || metric.over() == Metric.Over.MEDIAN)))
                .toList();
    }

    /** Those, and the summary's. */
    private static List<Metric> scored(Study study) {
        List<String> charted = charted(study).stream().map(Metric::name).toList();
        return Metrics.of(study).stream()
                .filter(metric -> charted.contains(metric.name()) || BoardSummary.METRICS.contains(metric.name()))
                .toList();
    }

    /** The figures are those of the folder's files, whichever revision of the numerics made them. */
    public static void write(Path folder, Manifest manifest, Numerics today) throws IOException {
        Study study = manifest.study();
        String version = manifest.versions().getOrDefault("crab_mse", "unknown");
        try (Report report = new Report(study, new RunRevision(today, manifest.revision(), study))) {
            TrajectoryTable.read(folder, study, report.detail.replicates(), report::add);
            report.summariseUpTo(study.cells());
            report.finish(folder, version);
        }
    }

    /** Starts on the charts' summaries, which need no result file. */
    public static Report begin(Study study, Stored stored) {
        Report report = new Report(study, new RunRevision(Numerics.CURRENT, Numerics.CURRENT.revision(), study));
        IntStream.range(0, study.cells())
                .forEach(cell -> report.summaries.add(report.pool.submit(() -> {
                    CellSummary summary = report.emptySummary();
                    for (int replicate = 0; replicate < report.detail.replicates(); replicate++) {
                        summary.add(stored.trajectory(replicate * study.cells() + cell));
                    }
                    return summary.finish();
                })));
        return report;
    }

    /** Needs the folder's other result files. */
    public void finish(Path folder, String version) throws IOException {
        describe(version);
        addMetrics(folder);
        addIncidents(folder);
        addRebuilding(folder);
        RefitCheck.verdict(folder, study).ifPresent(verdict -> data.putPOJO("refit_checks", verdict));
        try {
            for (int cell = 0; cell < cells.size(); cell++) {
                cells.get(cell).setAll(summaries.get(cell).get());
                cells.get(cell).path("scores").forEachEntry(this::blankIfCorrected);
            }
        } catch (ExecutionException e) {
            throw new IOException(ExceptionUtils.getRootCauseMessage(e), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the report was interrupted");
        }
        OutputFiles.writeText(
                folder.resolve(ResultFiles.REPORT),
                Page.REPORT.html(study.settings().name(), data));
        OutputFiles.writeText(folder.resolve(ResultFiles.SUMMARY), BoardSummary.html(study, data));
    }

    /** Interrupting a thread would close the file that it reads. */
    @Override
    public void close() {
        summaries.forEach(summary -> summary.cancel(false));
        pool.shutdown();
    }

    /** The files hold no score of a single replicate, and today's would not add up to the recorded metric. */
    private void blankIfCorrected(String metric, JsonNode scores) {
        if (revision.scoresOtherwise(metric)) {
            IntStream.range(0, scores.size()).forEach(replicate -> ((ArrayNode) scores).setNull(replicate));
        }
    }

    private void describe(String version) {
        revision.notice().ifPresent(text -> data.put("revision_notice", text));
        ManagersData.survey(study).ifPresent(text -> data.put("survey", text));
        MortalityNotes.of(study)
                .forEach(text -> data.withArray("mortality_notes").add(text));
        if (revision.recorded() > Numerics.FIRST) {
            data.put("yardstick", Yardstick.describe(study.settings()));
        }
        Stock stock = study.stock();
        StockNotes notes = StockNotes.of(study);
        List<FutureNotes> future = FutureNotes.of(study);
        if (!future.isEmpty()) {
            data.putPOJO("future_notes", future);
        }
        study.rivals().forEach(this::addPast);
        List<String> management = ManagementNotes.of(study);
        if (!management.isEmpty()) {
            data.putPOJO("management_notes", management);
        }
        Convention convention = MetricBaselines.of(study).convention();
        data.put("version", version)
                .put("bmsy", convention.bMsyName())
                .put("spawners", convention.spawnersName())
                .put("spawning_indicator", Indicator.spawning(convention))
                .put("msst_share", convention.msstShare())
                .putPOJO("assumptions", Assumptions.of(study))
                .put("hash", study.hash())
                .put("seed", Long.toString(study.settings().seed()))
                .put("real_history", stock.realHistory())
                .put("legal_size", notes.legalSize().describe())
                .putPOJO("stock_notes", notes.notes())
                .putPOJO("stock_warnings", notes.warnings())
                .put("first_year", study.firstYear())
                .put("first_scored_year", study.firstScoredYear())
                .put("last_year", study.lastYear())
                .put("history_first_year", stock.firstYear())
                .putPOJO("settings", study.settings())
                .putPOJO("warnings", new StudySlips(study).messages())
                .putPOJO("detail", detail)
                .putPOJO("charted", charted(study).stream().map(Metric::name).toList())
                .putPOJO("metrics", MetricLabel.all(study));
        ArrayNode list = data.putArray("indicators");
        for (Indicator indicator : indicators) {
            list.addObject()
                    .put("name", indicator.name())
                    .put("title", indicator.title())
                    .put("unit", indicator.unit())
                    .put("reference", indicator.reference())
                    .set("past", past(indicator, stock));
        }
    }

    private void addPast(String rival) {
        Study own = study.on(rival);
        ObjectNode pasts = data.withObjectProperty("rival_pasts")
                .putObject(rival)
                .put("first_year", own.stock().firstYear())
                .putObject("indicators");
        Indicator.charted(own).forEach(indicator -> pasts.set(indicator.name(), past(indicator, own.stock())));
    }

    private static JsonNode past(Indicator indicator, Stock stock) {
        return Page.rounded(IntStream.rangeClosed(stock.firstYear(), stock.lastYear())
                .mapToDouble(indicator.past())
                .toArray());
    }

    private void addMetrics(Path folder) throws IOException {
        List<Scoreboard.Line> lines = ResultFiles.readMetrics(folder, study);
        int each = lines.size() / study.cells();
        List<Metric> all = Metrics.of(study);
        if (each != all.size() && !revision.earlier()) {
            throw new InputException(
                    folder.resolve(ResultFiles.METRICS), "the file does not hold the study's metrics", "Restore it");
        }
        data.putPOJO(
                "matrix",
                revision.earlier()
                        ? Ranking.readMatrix(folder, study, all, lines)
                        : new Ranking(study, all, lines).matrix());
        ArrayNode across = data.putArray("across");
        for (AcrossScenarios.Line line : study.settings().scenarios().size() > 1
                ? AcrossScenarios.read(folder, study)
                : List.<AcrossScenarios.Line>of()) {
            across.addObject()
                    .put("rule", line.rule())
                    .put("metric", line.metric())
                    .put("mean", finite(line.mean()))
                    .put("mc_se", finite(line.mcSe()))
                    .put("worst", finite(line.worst()))
                    .put("worst_mc_se", finite(line.worstMcSe()))
                    .put("worst_scenario", line.worstScenario());
        }
        for (int first = 0; first < lines.size(); first += each) {
            ObjectNode cell = data.withArray("cells")
                    .addObject()
                    .put("scenario", lines.get(first).scenario())
                    .put("rule", lines.get(first).rule());
            cell.put(
                    "independent",
                    study.independentReplicates(study.scenario(lines.get(first).scenario())));
            cells.add(cell);
            for (Scoreboard.Line line : lines.subList(first, first + each)) {
                cell.withObjectProperty("values")
                        .putObject(line.metric())
                        .put("value", finite(line.value()))
                        .put("mc_se", finite(line.mcSe()))
                        .put("replicates", line.replicates());
            }
        }
    }

    private void addRebuilding(Path folder) throws IOException {
        RebuildingPlan plan = study.settings().metrics().rebuilding();
        if (plan == null) {
            return;
        }
        data.put("rebuilding", plan.describe(study));
        for (RebuildingTables.Line line : RebuildingTables.read(folder)) {
            ObjectNode values = cells.get(line.cell()).putObject("rebuilding");
            line.values().forEach((column, value) -> values.put(column, finite(value)));
        }
        for (RebuildingTables.Line line : RebuildingTables.readByYear(folder, study, plan)) {
            if ((line.get("year") - plan.firstYear(study)) % detail.yearStep() == 0) {
                cells.get(line.cell())
                        .withArray("rebuilding_years")
                        .add(Page.rounded(
                                line.get("year"),
                                line.get("p_rebuilt_in"),
                                line.get("p_rebuilt_by"),
                                line.get("p_unfished_rebuilt_by")));
            }
        }
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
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
        gathering.add(years);
    }

    private void summariseUpTo(int cell) {
        while (summaries.size() < cell) {
            summaries.add(CompletableFuture.completedFuture(gathering.finish()));
            gathering = emptySummary();
        }
    }

    private CellSummary emptySummary() {
        return new CellSummary(study, detail, metrics, indicators);
    }
}

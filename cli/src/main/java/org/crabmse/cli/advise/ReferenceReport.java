package org.crabmse.cli.advise;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crabmse.advice.ReferencePointAnalysis;
import org.crabmse.cli.terminal.TextTable;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.pages.Page;
import org.crabmse.population.PerRecruit;
import org.crabmse.population.StockRecruit;
import org.crabmse.study.StockNotes;
import org.crabmse.study.Version;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.Names;
import org.crabmse.study.output.OutputFiles;
import org.crabmse.study.stock.Stock;

/** Prints and writes a stock's reference points. */
public record ReferenceReport(ReferencePointAnalysis results, StockNotes notes) {
    private static final int POINTS = 120;

    void print(PrintWriter out) {
        TextTable summary = new TextTable("lrll", "quantity", "value", "unit", "meaning");
        results.summary()
                .forEach(each -> summary.add(each.name(), TextTable.number(each.value()), each.unit(), each.meaning()));
        summary.print(out);
        out.println();
        TextTable table =
                new TextTable("lrrrrrr", "curve", "tau", "steepness", "fmsy", "percent", "legal_rate", "mature_rate");
        for (ReferencePointAnalysis.Msy each : results.byRelation()) {
            table.add(Stream.concat(
                            Stream.of(Names.of(each.relation().curve())),
                            DoubleStream.of(
                                            each.relation().tau(),
                                            each.relation().steepness(),
                                            each.rate(),
                                            100 * each.spawningShare(),
                                            each.harvest().legal(),
                                            each.harvest().mature())
                                    .mapToObj(value -> String.format(Locale.ROOT, "%.3f", value)))
                    .toArray(String[]::new));
        }
        table.print(out);
    }

    void write(Path folder) throws IOException {
        OutputFiles.writeCsv(
                folder.resolve("summary.csv"),
                "quantity,value,unit",
                row -> results.summary()
                        .forEach(each -> row.text(each.name())
                                .number(each.value())
                                .text(each.unit())
                                .end()));
        OutputFiles.writeCsv(
                folder.resolve("fmsy.csv"),
                "curve,tau,steepness,fmsy,spawning_share,msy_kt,legal_rate,mature_rate,mated_females",
                row -> results.byRelation()
                        .forEach(each -> row.word(each.relation().curve())
                                .number(each.relation().tau())
                                .number(each.relation().steepness())
                                .number(each.rate())
                                .number(each.spawningShare())
                                .number(each.yieldKt())
                                .number(each.harvest().legal())
                                .number(each.harvest().mature())
                                .number(each.harvest().matedFemales())
                                .end()));
        Map<String, double[]> curves = curves();
        OutputFiles.writeCsv(folder.resolve("curves.csv"), String.join(",", curves.keySet()), row -> {
            for (int point = 0; point <= POINTS; point++) {
                for (double[] column : curves.values()) {
                    row.number(column[point]);
                }
                row.end();
            }
        });
        OutputFiles.writeText(
                folder.resolve(ResultFiles.REPORT),
                Page.REFERENCE.html(results.history().stock().name(), page(curves)));
    }

    /** The rates crowd towards 0, where the curves bend most. */
    private Map<String, double[]> curves() {
        double top = Math.min(
                PerRecruit.HIGHEST_RATE,
                Math.max(
                        0.5,
                        3 * Math.max(results.rule().fMsy(), results.curve().maximinRate(results.maximinRelations()))));
        double[] rates = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> top * i * i / (POINTS * POINTS))
                .toArray();
        Map<String, double[]> columns = new LinkedHashMap<>();
        BiConsumer<String, DoubleUnaryOperator> add = (name, value) ->
                columns.put(name, Arrays.stream(rates).map(value).toArray());
        add.accept("rate", rate -> rate);
        add.accept("spawning_share", results.rule().stock()::spawningShare);
        add.accept("yield_per_recruit_kg", results.curve()::perRecruitKt);
        add.accept("legal_rate", rate -> results.harvest(rate).legal());
        add.accept("mature_rate", rate -> results.harvest(rate).mature());
        results.byRelation()
                .forEach(each -> add.accept(
                        column(each.relation()),
                        rate -> results.recruitsMillions() * results.curve().equilibriumKt(rate, each.relation())));
        return columns;
    }

    private static String column(StockRecruit relation) {
        return "yield_" + Names.of(relation.curve()) + "_" + Decimals.plain(relation.tau()) + "_kt";
    }

    private ObjectNode page(Map<String, double[]> curves) {
        Stock stock = results.history().stock();
        ObjectNode data = JsonNodeFactory.instance
                .objectNode()
                .put("stock", stock.name())
                .put("year", stock.assessmentYear())
                .put("real_history", stock.realHistory())
                .put("version", Version.CURRENT)
                .put("spawners", results.convention().spawnersName())
                .put("review", results.convention().review())
                .putPOJO("slope", results.convention().slope())
                .putPOJO("stock_notes", notes.notes())
                .putPOJO("stock_warnings", notes.warnings());
        results.summary()
                .forEach(each -> data.withArray("summary")
                        .addObject()
                        .put("name", each.name())
                        .put("meaning", each.meaning())
                        .put("unit", each.unit())
                        .put("value", Double.isFinite(each.value()) ? each.value() : null));
        curves.forEach((name, values) -> data.withObjectProperty("curves").set(name, Page.rounded(values)));
        results.byRelation()
                .forEach(each -> data.withArray("relations")
                        .addObject()
                        .put("curve", Names.of(each.relation().curve()))
                        .put("tau", each.relation().tau())
                        .put("steepness", each.relation().steepness())
                        .put("column", column(each.relation()))
                        .put("fmsy", each.rate())
                        .put("msy_kt", each.yieldKt())
                        .put("in_maximin", results.maximinRelations().contains(each.relation())));
        for (int year = stock.recruitmentFrom(); year <= stock.lastYear(); year++) {
            data.withArray("past")
                    .add(Page.rounded(
                            year,
                            results.history().spawningKt(results.convention().spawning(), year)));
        }
        return data;
    }
}

package org.crabmse.metrics.results;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.crabmse.events.Estimates;
import org.crabmse.events.Outcome;
import org.crabmse.events.StockDetail;
import org.crabmse.metrics.performance.LargeMaleMetrics;
import org.crabmse.metrics.performance.MetricBaselines;
import org.crabmse.metrics.performance.Scores;
import org.crabmse.study.LargeMales;
import org.crabmse.study.RebuildingPlan;
import org.crabmse.study.Study;
import org.crabmse.study.output.CsvRow;
import org.jspecify.annotations.Nullable;

/** The columns of trajectories.csv. Unless its name says "estimate", a quantity is the true one. */
public final class TrajectoryColumns {
    private record Column(String name, BiConsumer<Outcome, CsvRow> write) {}

    private final List<Column> columns = new ArrayList<>();

    public TrajectoryColumns(double abcShare, boolean detailed) {
        add("scenario", (year, row) -> row.text(year.trajectory().scenario()));
        add("rule", (year, row) -> row.text(year.trajectory().rule()));
        add("replicate", (year, row) -> row.whole(year.trajectory().replicate()));
        add("year", (year, row) -> row.whole(year.year()));
        number("tac_kt", year -> year.quota().tacKt());
        estimate("ofl_estimate_kt", Estimates::oflKt);
        number("retained_kt", year -> year.harvest().retainedKt());
        number("total_mortality_kt", year -> year.harvest().totalMortalityKt());
        number("mmb_july_kt", year -> year.stock().mmbJulyKt());
        number("mmb_mating_kt", year -> year.stock().mmbMatingKt());
        number("recruits_millions", year -> year.stock().recruitsMillions());
        number("discarded_kt", year -> year.harvest().discardedKt());
        number("directed_rate", year -> year.harvest().directedRate());
        number("mmb_next_july_kt", year -> year.stock().mmbNextJulyKt());
        number("mfb_mating_kt", year -> year.stock().mfbMatingKt());
        number("exploitable_legal_kt", year -> year.stock().exploitableLegalKt());
        number("b35_kt", year -> year.stock().b35Kt());
        number("f35", year -> year.stock().f35());
        number("ofl_kt", year -> year.stock().oflKt());
        number("abc_kt", year -> abcShare * year.stock().oflKt());
        number("ofl_next_kt", year -> year.stock().oflNextKt());
        estimate("mmb_estimate_kt", Estimates::mmbKt);
        estimate("mfb_estimate_kt", Estimates::mfbKt);
        estimate("mmb_average_estimate_kt", Estimates::mmbAverageKt);
        estimate("mfb_average_estimate_kt", Estimates::mfbAverageKt);
        estimate("mmb_july_estimate_kt", Estimates::mmbJulyKt);
        estimate("exploitable_legal_estimate_kt", Estimates::exploitableLegalKt);
        estimate("abc_estimate_kt", Estimates::abcKt);
        estimate("b35_estimate_kt", Estimates::b35Kt);
        estimate("f35_estimate", Estimates::f35);
        add("tac_source", (year, row) -> row.word(year.quota().source()));
        add("branch", (year, row) -> row.text(year.quota().branch()));
        add("cap", (year, row) -> row.text(year.quota().cap()));
        add("catch_limit", (year, row) -> row.word(year.harvest().limit()));
        add(
                "fit",
                (year, row) -> row.word(year.fit() == null ? null : year.fit().status()));
        add(
                "parameters",
                (year, row) -> row.whole(year.fit() == null ? null : year.fit().parameters()));
        add(
                "evaluations",
                (year, row) -> row.whole(year.fit() == null ? null : year.fit().evaluations()));
        if (detailed) {
            number("spawning_kt", Outcome::spawningKt);
            number("mma_millions", Scores.detail(Outcome.TrueDetail::mmaMillions));
            number("cpue", Scores.detail(Outcome.TrueDetail::cpue));
            number("effort", Scores.detail(Outcome.TrueDetail::effort));
            number("natural_mortality", Scores.detail(Outcome.TrueDetail::naturalMortality));
            optional("environment", Outcome.TrueDetail::environment);
            estimateDetail("last_spawning_estimate_kt", StockDetail::lastSpawningKt);
            estimateDetail("msst_estimate_kt", StockDetail::msstKt);
            estimateDetail("mma_estimate_millions", StockDetail::mmaMillions);
            estimateDetail("mma_average_estimate_millions", StockDetail::mmaAverageMillions);
        }
    }

    public static TrajectoryColumns of(Study study) {
        TrajectoryColumns all =
                new TrajectoryColumns(MetricBaselines.of(study).convention().abcShare(), study.detailed());
        if (LargeMales.of(study).isPresent()) {
            all.number("large_males_kt", LargeMaleMetrics::biomassKt);
        }
        if (study.stock().gmacs() != null) {
            all.optional("ofl_before_floor_kt", Outcome.TrueDetail::oflBeforeFloorKt);
        }
        RebuildingPlan plan = study.settings().metrics().rebuilding();
        if (plan != null) {
            all.optional("unfished_status", Outcome.TrueDetail::unfishedStatus);
            if (plan.tMax() == RebuildingPlan.LongestTime.REDUCED_FISHING) {
                all.optional("reduced_status", Outcome.TrueDetail::reducedStatus);
            }
        }
        study.settings()
                .metrics()
                .recordedNames()
                .forEach(name -> all.number("let_" + name, year -> year.quota().recordedValue(name)));
        return all;
    }

    public String header() {
        return columns.stream().map(Column::name).collect(Collectors.joining(",", "", "\n"));
    }

    public byte[] rows(List<Outcome> years) {
        StringBuilder text = new StringBuilder(800 * years.size());
        CsvRow row = new CsvRow(text);
        for (Outcome year : years) {
            for (Column column : columns) {
                column.write().accept(year, row);
            }
            row.end();
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private void add(String name, BiConsumer<Outcome, CsvRow> write) {
        columns.add(new Column(name, write));
    }

    private void number(String name, ToDoubleFunction<Outcome> value) {
        add(name, (year, row) -> row.number(value.applyAsDouble(year)));
    }

    private void optional(String name, Function<Outcome.TrueDetail, @Nullable Double> value) {
        number(name, Scores.detail(detail -> Objects.requireNonNullElse(value.apply(detail), Double.NaN)));
    }

    private void estimate(String name, ToDoubleFunction<Estimates> value) {
        number(
                name,
                year -> year.estimates() == null ? Double.NaN : Estimates.known(value.applyAsDouble(year.estimates())));
    }

    private void estimateDetail(String name, ToDoubleFunction<StockDetail> value) {
        estimate(name, stock -> stock.detail() == null ? Double.NaN : value.applyAsDouble(stock.detail()));
    }
}

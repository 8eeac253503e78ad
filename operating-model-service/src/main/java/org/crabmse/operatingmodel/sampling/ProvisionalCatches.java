package org.crabmse.operatingmodel.sampling;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.crabmse.events.Observation;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.TotalSeries;

/**
 * What an assessment puts in for a catch that has yet to be reported. With nothing there, that year's fishing rate would be free to
 * take up any misfit, although managers know their own TAC.
 */
final class ProvisionalCatches {
    private final History history;
    private final String directed;

    /** By series: the latest report. Each is looked up in the history when first needed. */
    private final Map<String, Report> latest = new HashMap<>();

    private final Map<Integer, Double> tacsKt = new HashMap<>();
    private final Function<SampledSeries, List<TotalSeries.Total>> pastRows;

    private record Report(int year, double value) {}

    ProvisionalCatches(History history, Function<SampledSeries, List<TotalSeries.Total>> pastRows) {
        this.history = history;
        this.pastRows = pastRows;
        directed = history.stock().fleets().get(Stock.DIRECTED).name();
    }

    /** Takes a fished year's TAC, and the totals that then arrive. */
    void add(int year, double tacKt, List<Observation.TotalDatum> arrived) {
        tacsKt.put(year, tacKt);
        for (Observation.TotalDatum row : arrived) {
            latest.merge(
                    row.series(),
                    new Report(year - Objects.requireNonNullElse(row.yearsLate(), 0), row.value()),
                    BinaryOperator.maxBy(Comparator.comparingInt(Report::year)));
        }
    }

    /** The latest report, which for the directed fleet is scaled to this year's TAC. */
    double of(SampledSeries series, int year) {
        Report last = latest.computeIfAbsent(
                series.label(),
                label -> pastRows.apply(series).stream()
                        .filter(row -> row.year() <= history.stock().lastYear())
                        .max(Comparator.comparingInt(TotalSeries.Total::year))
                        .map(row -> new Report(row.year(), row.value()))
                        .orElseThrow());
        double change = series.source().equals(directed) ? tacKt(year) / tacKt(last.year()) : 1;
        return last.value() * (Double.isFinite(change) && change > 0 ? change : 1);
    }

    /** In the history, the retained catch stands for it. */
    private double tacKt(int year) {
        Double known = tacsKt.get(year);
        return known != null ? known : history.retainedKt(year);
    }
}

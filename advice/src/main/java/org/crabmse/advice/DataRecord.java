package org.crabmse.advice;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crabmse.events.Observation;
import org.crabmse.events.Requested;
import org.crabmse.population.Mean;
import org.crabmse.study.stock.Group;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.SeriesHistory;
import org.crabmse.study.stock.SizeSeries;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.TotalSeries;
import org.jspecify.annotations.Nullable;

/** The catches and surveys that managers have had so far, for a rule that asks for them. */
public final class DataRecord {
    private record Totals(SeriesHistory.Totals history, NavigableMap<Integer, TotalSeries.Total> rows) {}

    private final double[] sizeEdgesMm;
    private final Map<String, Totals> totals = new LinkedHashMap<>();
    private final Map<String, SampledSeries> compositions = new LinkedHashMap<>();

    /** All years' samples would outgrow a message. */
    private final Map<String, Requested.Sample> latest = new HashMap<>();

    DataRecord(Stock stock, int year) {
        sizeEdgesMm = stock.bins().edgesMm();
        SeriesHistory history = SeriesHistory.of(stock);
        BiPredicate<SampledSeries, Integer> known =
                (series, of) -> year >= stock.assessmentYear() || of <= series.yearOf(year - 1);
        for (SeriesHistory.Totals each : history.totals()) {
            Totals kept = new Totals(each, new TreeMap<>());
            each.rows().stream()
                    .filter(row -> known.test(each.series(), row.year()))
                    .forEach(row -> kept.rows().put(row.year(), row));
            totals.put(each.series().label(), kept);
        }
        for (SeriesHistory.Sizes each : history.sizes()) {
            compositions.put(each.series().label(), each.series());
            each.rows().stream()
                    .filter(row -> known.test(each.series(), row.year()))
                    .forEach(row -> add(each.series(), row));
        }
    }

    /** Takes each row in its own year, however late it comes. */
    public void add(Observation observation) {
        for (Observation.TotalDatum row : observation.totals()) {
            Totals kept = totals.get(row.series());
            if (kept != null) {
                int year = yearOf(kept.history().series(), observation, row.yearsLate());
                kept.rows().put(year, new TotalSeries.Total(year, row.value(), row.cv()));
            }
        }
        for (Observation.SizeDatum row : observation.sizes()) {
            SampledSeries series = compositions.get(row.series());
            if (series != null) {
                add(
                        series,
                        new SizeSeries.Sample(
                                yearOf(series, observation, row.yearsLate()),
                                row.sampleSize(),
                                onAllBins(series, row.counts())));
            }
        }
    }

    /** These data, beside whatever else the rule asked for. */
    public Requested joining(@Nullable Requested estimated) {
        return Objects.requireNonNullElse(estimated, new Requested(sizeEdgesMm, null, null, null))
                .withData(new Requested.DataSoFar(
                        totals.values().stream().map(DataRecord::columns).toList(),
                        compositions.keySet().stream()
                                .flatMap(label -> Stream.ofNullable(latest.get(label)))
                                .toList()));
    }

    private void add(SampledSeries series, SizeSeries.Sample row) {
        Requested.Sample held = latest.get(series.label());
        if (held == null || held.year() <= row.year()) {
            double sum = Mean.of(row.counts()).sum();
            latest.put(
                    series.label(),
                    new Requested.Sample(
                            series.label(),
                            series.source(),
                            series.kind(),
                            series.crab().stream().map(Group::label).toList(),
                            row.year(),
                            row.sampleSize(),
                            DoubleStream.of(row.counts())
                                    .map(count -> sum > 0 ? count / sum : 0)
                                    .toArray()));
        }
    }

    /** A part may stop short of the largest bins. */
    private double[] onAllBins(SampledSeries series, double[] counts) {
        int bins = sizeEdgesMm.length - 1;
        double[] whole = new double[series.crab().size() * bins];
        int[] parts = series.partOfEachCell(counts.length);
        int[] filled = new int[series.crab().size()];
        for (int cell = 0; cell < counts.length; cell++) {
            whole[parts[cell] * bins + filled[parts[cell]]++] = counts[cell];
        }
        return whole;
    }

    private static int yearOf(SampledSeries series, Observation observation, @Nullable Integer yearsLate) {
        return series.yearOf(observation.year() - 1) - Objects.requireNonNullElse(yearsLate, 0);
    }

    private static Requested.Totals columns(Totals kept) {
        SampledSeries series = kept.history().series();
        Collection<TotalSeries.Total> rows = kept.rows().values();
        return new Requested.Totals(
                series.label(),
                series.source(),
                series.kind(),
                kept.history().measure().unitName(),
                rows.stream().mapToInt(TotalSeries.Total::year).toArray(),
                rows.stream().mapToDouble(TotalSeries.Total::value).toArray(),
                rows.stream().mapToDouble(TotalSeries.Total::cv).toArray());
    }
}

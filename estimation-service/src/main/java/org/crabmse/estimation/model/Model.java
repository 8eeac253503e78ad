package org.crabmse.estimation.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.crabmse.events.Observation;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.FixedGrowth;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.Stock;

/** One assessment: its parameters, their layout over years, and all its data so far. */
public final class Model {
    final Layout layout;
    final ObservedTotals[] totals;
    final ObservedSizes[] sizes;

    private final Stock stock;
    private final int capacity;

    /** Where each series is in its list. */
    private final Map<String, Integer> totalIndex;

    private final Map<String, Integer> sizeIndex;

    /** Leaves room for so many years beyond the history. Series of weight 0 are left out. */
    public Model(Stock stock, int extraYears) {
        requireSupported(stock);
        this.stock = stock;
        capacity = stock.assessmentYear() - stock.firstYear() + extraYears + 1;
        layout = new Layout(stock, extraYears);
        totals = stock.data().totals().stream()
                .filter(series -> series.weight() > 0)
                .map(series -> new ObservedTotals(series, capacity))
                .toArray(ObservedTotals[]::new);
        sizes = stock.data().sizes().stream()
                .filter(series -> series.weight() > 0)
                .map(series -> new ObservedSizes(series, stock.bins().count(), capacity))
                .toArray(ObservedSizes[]::new);
        totalIndex = new HashMap<>();
        sizeIndex = new HashMap<>();
        for (ObservedTotals observed : totals) {
            observed.series.rows().forEach(row -> observed.set(row.year() - stock.firstYear(), row.value(), row.cv()));
            totalIndex.put(observed.series.label(), totalIndex.size());
        }
        for (ObservedSizes observed : sizes) {
            observed.series
                    .rows()
                    .forEach(row -> observed.set(row.year() - stock.firstYear(), row.sampleSize(), row.counts()));
            sizeIndex.put(observed.series.label(), sizeIndex.size());
        }
    }

    /** An independent copy. */
    public Model(Model other) {
        stock = other.stock;
        capacity = other.capacity;
        layout = new Layout(other.layout);
        totalIndex = other.totalIndex;
        sizeIndex = other.sizeIndex;
        totals = Stream.of(other.totals).map(ObservedTotals::new).toArray(ObservedTotals[]::new);
        sizes = Stream.of(other.sizes).map(ObservedSizes::new).toArray(ObservedSizes[]::new);
    }

    /** Throws {@link InvalidSetting} for a stock that the population model can project but this cannot fit. */
    public static void requireSupported(Stock stock) {
        requireSupported(stock, "Use the shortcut or the perfect estimator for this stock");
    }

    /** The same, for a caller with another cure. */
    public static void requireSupported(Stock stock, String cure) {
        InvalidSetting.require(
                stock.growth().stream().allMatch(period -> period.terminalMolt() && period.moltProbability() == null)
                        && Objects.requireNonNullElse(stock.fixedGrowth(), List.<FixedGrowth>of()).stream()
                                .allMatch(period -> period.terminalMolt() && period.moltProbability() == null),
                "stock",
                "the assessment needs a terminal molt, and no molt_probability",
                cure);
        InvalidSetting.require(
                stock.recorded() == null,
                "stock",
                "the stock's past was recorded from another assessment, so it cannot be fitted here",
                cure);
        InvalidSetting.require(
                stock.fleets().stream()
                        .flatMap(fleet -> fleet.periods().stream())
                        .noneMatch(period -> Objects.requireNonNullElse(period.handledOnce(), false)),
                "stock",
                "the assessment does not take handled_once",
                cure);
        InvalidSetting.require(
                stock.data().totals().stream().anyMatch(series -> series.weight() > 0),
                "stock",
                "the stock has no catch or survey totals to fit",
                cure);
    }

    public Stock stock() {
        return stock;
    }

    public Parameters parameters() {
        return layout.parameters;
    }

    /** How many years have been fished. */
    public int years() {
        return layout.years;
    }

    int capacity() {
        return capacity;
    }

    /** Adds last season's catches and this summer's survey, and returns the estimated parameters that come with them. */
    public List<NewDeviation> append(Observation observation) {
        int fished = years();
        List<NewDeviation> added = layout.appendYear(observation.closedFleets());
        for (Observation.TotalDatum datum : observation.totals()) {
            ObservedTotals observed = totals[find(totalIndex, datum.series())];
            observed.set(yearOf(observed.series, fished), datum.value(), datum.cv());
        }
        for (Observation.SizeDatum datum : observation.sizes()) {
            ObservedSizes observed = sizes[find(sizeIndex, datum.series())];
            observed.set(yearOf(observed.series, fished), datum.sampleSize(), datum.counts());
        }
        return added.stream()
                .filter(deviation -> parameters().estimated(deviation.position()))
                .toList();
    }

    /** The gradient of the priors and penalties that the parameters declare, by position. */
    public double[] priorGradient() {
        double[] gradient = new double[parameters().size()];
        Priors.gradient(parameters(), gradient);
        return gradient;
    }

    /** The stock with the present values of its history's parameters. */
    public Stock fittedStock() {
        return stock.withValues(values());
    }

    /** The present values of the history's parameters, by name. */
    public Map<String, double[]> values() {
        Map<String, double[]> values = new LinkedHashMap<>();
        stock.parameters()
                .forEach((name, parameter) -> values.put(
                        name,
                        Arrays.stream(parameters().block(name).positions(), 0, parameter.value().length)
                                .mapToDouble(position -> parameters().values()[position])
                                .toArray()));
        return values;
    }

    private static int yearOf(Series series, int fished) {
        return series.kind() == Series.Kind.INDEX ? fished + 1 : fished;
    }

    private static int find(Map<String, Integer> index, String label) {
        return Objects.requireNonNull(index.get(label), () -> "the stock has no series '" + label + "'");
    }
}

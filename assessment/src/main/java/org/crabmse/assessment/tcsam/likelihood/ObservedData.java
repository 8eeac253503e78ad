package org.crabmse.assessment.tcsam.likelihood;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.crabmse.assessment.model.YearData;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.Stock;

/** The catches, survey indices, size compositions and ogives of all years so far. Series of weight 0 are left out. */
public final class ObservedData {
    final ObservedTotals[] totals;
    final ObservedSizes[] sizes;
    final ObservedOgive[] ogives;

    /** Where each series is in its list. */
    private final Map<String, Integer> totalIndex;

    private final Map<String, Integer> sizeIndex;
    private final Map<String, Integer> ogiveIndex;

    private int mostYearsLate;

    /** The stock's history, with room for so many years in all. */
    public ObservedData(Stock stock, int capacity) {
        totals = stock.data().totals().stream()
                .filter(series -> series.weight() > 0)
                .map(series -> new ObservedTotals(series, capacity))
                .toArray(ObservedTotals[]::new);
        sizes = stock.data().sizes().stream()
                .filter(series -> series.weight() > 0)
                .map(series -> new ObservedSizes(series, stock.bins().count(), capacity))
                .toArray(ObservedSizes[]::new);
        ogives = stock.data().allOgives().stream()
                .filter(series -> series.weight() > 0)
                .map(series -> new ObservedOgive(series, stock, capacity))
                .toArray(ObservedOgive[]::new);
        ogiveIndex = new HashMap<>();
        for (ObservedOgive observed : ogives) {
            ogiveIndex.put(observed.series.label(), ogiveIndex.size());
        }
        totalIndex = new HashMap<>();
        sizeIndex = new HashMap<>();
        for (ObservedTotals observed : totals) {
            observed.series.rows().forEach(row -> observed.set(row.year() - stock.firstYear(), row.value(), row.cv()));
            totalIndex.put(observed.series.label(), totalIndex.size());
        }
        for (ObservedSizes observed : sizes) {
            observed.series.rows().forEach(row -> observed.set(row.year() - stock.firstYear(), row));
            sizeIndex.put(observed.series.label(), sizeIndex.size());
        }
    }

    /** An independent copy. */
    public ObservedData(ObservedData other) {
        mostYearsLate = other.mostYearsLate;
        totalIndex = other.totalIndex;
        sizeIndex = other.sizeIndex;
        ogiveIndex = other.ogiveIndex;
        ogives = Stream.of(other.ogives).map(ObservedOgive::new).toArray(ObservedOgive[]::new);
        totals = Stream.of(other.totals).map(ObservedTotals::new).toArray(ObservedTotals[]::new);
        sizes = Stream.of(other.sizes).map(ObservedSizes::new).toArray(ObservedSizes[]::new);
    }

    /** Adds the catches of this fished year, and the survey that follows it. Late rows go to their own years. */
    public void add(YearData data, int fished) {
        for (YearData.Total datum : data.totals()) {
            ObservedTotals observed = totals[find(totalIndex, datum.series())];
            observed.set(yearOf(observed.series, fished) - datum.yearsLate(), datum.value(), datum.cv());
            mostYearsLate = Math.max(mostYearsLate, datum.yearsLate());
        }
        for (YearData.Sizes datum : data.sizes()) {
            mostYearsLate = Math.max(mostYearsLate, datum.yearsLate());
            Integer ogive = ogiveIndex.get(datum.series());
            if (ogive != null) {
                ogives[ogive].add(fished + 1 - datum.yearsLate(), datum.sampleSize(), datum.counts());
                continue;
            }
            ObservedSizes observed = sizes[find(sizeIndex, datum.series())];
            observed.add(yearOf(observed.series, fished) - datum.yearsLate(), datum.sampleSize(), datum.counts());
        }
    }

    /** How far back a year's new rows have reached. */
    public int mostYearsLate() {
        return mostYearsLate;
    }

    private static int yearOf(Series series, int fished) {
        return series.kind() == Series.Kind.INDEX ? fished + 1 : fished;
    }

    private static int find(Map<String, Integer> index, String label) {
        return Objects.requireNonNull(index.get(label), () -> "the stock has no series '" + label + "'");
    }
}

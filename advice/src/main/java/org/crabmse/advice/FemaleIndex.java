package org.crabmse.advice;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.crabmse.events.Observation;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.study.stock.Group;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.SeriesHistory;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.TotalSeries;
import org.jspecify.annotations.Nullable;

/** The survey series that counts mature females and no males, whose precision some rules read. */
public final class FemaleIndex {
    private record Found(String label, List<TotalSeries.Total> rows) {}

    private final @Nullable String label;
    private final List<TotalSeries.Total> rows;

    public FemaleIndex(Stock stock) {
        Optional<Found> series = stock.gmacs() != null
                ? SeriesHistory.of(stock).totals().stream()
                        .filter(each -> counts(
                                each.series().kind(), each.series().crab().get(0)))
                        .findFirst()
                        .map(each -> new Found(each.series().label(), each.rows()))
                : stock.data().totals().stream()
                        .filter(each -> counts(each.kind(), each.crab()))
                        .max(Comparator.comparing(each -> each.weight() > 0))
                        .map(each -> new Found(each.label(), each.rows()));
        label = series.map(Found::label).orElse(null);
        rows = series.map(Found::rows).orElse(List.of());
    }

    /** The latest CV up to a year of the history; 0 if there is none. */
    public double cvIn(int year) {
        return rows.stream()
                .filter(row -> row.year() <= year)
                .max(Comparator.comparingInt(TotalSeries.Total::year))
                .map(TotalSeries.Total::cv)
                .orElse(0.0);
    }

    /** The CV in a simulated year's data, or else the one before. */
    public double cvIn(Observation observation, double before) {
        for (Observation.TotalDatum datum : observation.totals()) {
            if (datum.series().equals(label)) {
                return datum.cv();
            }
        }
        return before;
    }

    private static boolean counts(Series.Kind kind, Group crab) {
        return kind == Series.Kind.INDEX && crab.sex() == Sex.FEMALE && crab.has(Maturity.MATURE);
    }
}

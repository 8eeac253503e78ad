package org.crabmse.advice;

import java.util.Comparator;
import org.crabmse.events.Observation;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.TotalSeries;
import org.jspecify.annotations.Nullable;

/** The survey series that counts mature females and no males, whose precision some rules read. */
public final class FemaleIndex {
    private final @Nullable TotalSeries series;
    private final @Nullable String label;

    public FemaleIndex(Stock stock) {
        series = stock.data().totals().stream()
                .filter(each -> each.kind() == Series.Kind.INDEX
                        && each.crab().sex() == Sex.FEMALE
                        && each.crab().has(Maturity.MATURE))
                .max(Comparator.comparing(each -> each.weight() > 0))
                .orElse(null);
        label = series == null ? null : series.label();
    }

    /** The latest CV up to a year of the history; 0 if there is none. */
    public double cvIn(int year) {
        return series == null
                ? 0
                : series.rows().stream()
                        .filter(row -> row.year() <= year)
                        .max(Comparator.comparingInt(TotalSeries.Total::year))
                        .map(TotalSeries.Total::cv)
                        .orElse(0.0);
    }

    /** The CV in a simulated year's data, or else the one before. */
    public double cvIn(Observation observation, double before) {
        return observation.totals().stream()
                .filter(datum -> datum.series().equals(label))
                .mapToDouble(Observation.TotalDatum::cv)
                .findFirst()
                .orElse(before);
    }
}

package org.crabmse.metrics.circumstances;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crabmse.events.Observation;
import org.crabmse.events.Outcome;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.Series;

/** One trajectory's value of each series in each year: the truth for estimates, and for data what its managers were told. */
public final class Future {
    private record Key(String label, int year) {}

    private final Map<Key, Double> values = new HashMap<>();

    public Future(List<Outcome> years, List<Observation> observations, List<SampledSeries> sampled) {
        for (Outcome year : years) {
            values.put(new Key(NewSeries.BIOMASS, year.year()), year.spawningKt());
            values.put(new Key(NewSeries.RECRUITS, year.year()), year.stock().recruitsMillions());
        }
        observations.forEach(observation -> sampled.forEach(series -> add(observation, series)));
    }

    private void add(Observation observation, SampledSeries series) {
        int year = series.yearOf(observation.year() - 1);
        if (series.kind() != Series.Kind.INDEX && observation.closedFleets().contains(series.source())) {
            values.put(new Key(series.label(), year), 0.0);
        }
        for (Observation.TotalDatum datum : observation.totals()) {
            if (datum.series().equals(series.label())) {
                values.put(
                        new Key(series.label(), year - (datum.yearsLate() == null ? 0 : datum.yearsLate())),
                        datum.value());
            }
        }
    }

    /** NaN if there is none. */
    public double value(String label, int year) {
        return values.getOrDefault(new Key(label, year), Double.NaN);
    }
}

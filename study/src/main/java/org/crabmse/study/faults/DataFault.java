package org.crabmse.study.faults;

import java.util.List;
import java.util.Map;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.truth.Trend;
import org.jspecify.annotations.Nullable;

/** Something that goes wrong with some series in some years. */
public interface DataFault {
    String SURVEYS = "The surveys that this applies to. The default is every index";
    String FLEETS = "The fleets that this applies to. The default is all of them";
    String YEARS = "The years whose data this applies to. The default is every simulated year";
    String FACTORS = "A factor that changes by year. It is 1" + Trend.BY_YEAR;

    @Nullable
    List<String> source();

    @Nullable
    Years years();

    /** By year; empty for a fault that has none. */
    default Map<Integer, Double> factors() {
        return Map.of();
    }

    /** Whether it is of a sort that this fault can touch, whatever its source. */
    boolean suits(SampledSeries series);

    default boolean covers(SampledSeries series) {
        List<String> sources = source();
        return (sources == null || sources.contains(series.source())) && suits(series);
    }

    default boolean covers(SampledSeries series, int year) {
        Years years = years();
        return (years == null || years.contains(year)) && covers(series);
    }
}

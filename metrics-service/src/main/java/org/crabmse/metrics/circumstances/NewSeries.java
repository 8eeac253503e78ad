package org.crabmse.metrics.circumstances;

import java.util.SortedMap;

/**
 * What a newer assessment has of one series in the years since a run's own.
 *
 * @param label as the run calls it
 * @param scale what the newer assessment's values were multiplied by, so that the years which both have agree
 * @param values by year, on the run's scale
 */
public record NewSeries(String label, Kind kind, String unit, double scale, SortedMap<Integer, Double> values) {
    public static final String BIOMASS = "spawning biomass";
    public static final String RECRUITS = "recruits";

    /** Indices and catches are data, and meet simulated data. Estimates meet the simulated truth. */
    public enum Kind {
        INDEX,
        CATCH,
        ESTIMATE
    }
}

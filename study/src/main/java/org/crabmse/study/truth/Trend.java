package org.crabmse.study.truth;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Values that a scenario gives for some years. */
public final class Trend {
    /** How {@link #at} reads them, for the manual. */
    public static final String BY_YEAR =
            " before the first year given, is interpolated between the years given, and keeps its last value after them";

    private Trend() {}

    /** A straight line joins the years given, and the last value holds. */
    public static double at(Map<Integer, Double> values, int year, double beforeFirst) {
        NavigableMap<Integer, Double> byYear = new TreeMap<>(values);
        Map.Entry<Integer, Double> before = byYear.floorEntry(year);
        Map.Entry<Integer, Double> after = byYear.higherEntry(year);
        if (before == null || after == null) {
            return before == null ? beforeFirst : before.getValue();
        }
        return before.getValue()
                + (after.getValue() - before.getValue())
                        * (year - before.getKey())
                        / (after.getKey() - before.getKey());
    }
}

package org.crabmse.metrics.report;

import java.util.Map;
import org.crabmse.metrics.Metric;

/** A metric as pages show it, with a title in a board's words. */
public record MetricLabel(
        String name, String title, String unit, String definition, Metric.Better better, Metric.Over over) {
    private static final Map<String, String> TITLES = Map.ofEntries(
            Map.entry("p_overfished", "Stock overfished"),
            Map.entry("p_catch_above_ofl", "Overfishing"),
            Map.entry("p_catch_above_abc", "Catch above ABC"),
            Map.entry("p_mmb_below_bmsy", "MMB below B35"),
            Map.entry("p_mmb_below_average", "MMB below average"),
            Map.entry("median_mmb_kt", "Median MMB"),
            Map.entry("mmb_over_bmsy", "MMB over B35"),
            Map.entry("p_closure", "Fishery closed"),
            Map.entry("mean_tac_kt", "Mean TAC"),
            Map.entry("mean_catch_kt", "Mean catch"),
            Map.entry("tac_aav", "Yearly TAC change"));

    public static MetricLabel of(Metric metric) {
        String plain = metric.name().replace("_mating", "");
        String title =
                TITLES.getOrDefault(plain, plain.replaceFirst("^p_tac_above_(.*)mlb$", "TAC above $1 million lb"));
        return new MetricLabel(
                metric.name(),
                plain.equals(metric.name()) ? title : title + ", at mating",
                metric.unit(),
                metric.definition(),
                metric.better(),
                metric.over());
    }
}

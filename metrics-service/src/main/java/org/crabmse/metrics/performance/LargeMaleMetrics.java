package org.crabmse.metrics.performance;

import java.util.List;
import org.crabmse.events.Outcome;
import org.crabmse.population.Spawning;
import org.crabmse.study.LargeMales;

/** What rules with different currencies do to the same large males. */
public final class LargeMaleMetrics {
    private LargeMaleMetrics() {}

    /** At mating; NaN in a study with no {@link LargeMales}. */
    public static double biomassKt(Outcome year) {
        Double kt = year.detail() == null ? null : year.detail().largeMalesKt();
        return kt == null ? Double.NaN : kt;
    }

    static List<Metric> of(MetricBaselines baselines) {
        return LargeMales.of(baselines.study())
                .map(large -> of(large, baselines))
                .orElse(List.of());
    }

    private static List<Metric> of(LargeMales large, MetricBaselines baselines) {
        Spawning measure = large.measure(baselines.study().stock());
        double averageKt = baselines.average(year -> baselines.history().spawningKt(measure, year));
        String what = "biomass at mating of " + large.describe();
        return List.of(
                new Metric(
                                "median_large_males_kt",
                                "Median large males",
                                "kt",
                                "Median over replicates of each replicate's median " + what,
                                Metric.Better.HIGHER,
                                Metric.Over.MEDIAN,
                                years -> Scores.median(years, LargeMaleMetrics::biomassKt))
                        .mainIf(true),
                Scores.below(
                                "p_large_males_below_average",
                                "Large males below average",
                                "the " + what + " is below its long-term average",
                                LargeMaleMetrics::biomassKt,
                                year -> averageKt)
                        .mainIf(Double.isFinite(averageKt)));
    }
}

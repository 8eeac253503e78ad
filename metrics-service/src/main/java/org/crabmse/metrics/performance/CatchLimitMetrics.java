package org.crabmse.metrics.performance;

import java.util.List;
import org.crabmse.events.Outcome;

/** How the catch stood to the limits that managers set. */
final class CatchLimitMetrics {
    private CatchLimitMetrics() {}

    static List<Metric> of(MetricBaselines baselines) {
        return List.of(
                Scores.chance(
                                "p_catch_cut",
                                "Catch cut below the TAC",
                                "the catch falls short of the TAC, because the fleet reaches the managers' OFL or finds too few crab",
                                Metric.Better.LOWER,
                                CatchLimitMetrics::cut)
                        .mainIf(true),
                new Metric(
                        "p_catch_above_abc_estimate",
                        "Catch above the managers’ ABC",
                        "probability",
                        "Share of years in which fishing deaths exceed the ABC that managers estimated",
                        Metric.Better.LOWER,
                        Metric.Over.MEAN,
                        years -> Scores.average(years, CatchLimitMetrics::aboveEstimatedAbc)));
    }

    /** A shortfall from implementation error alone is no cut. */
    private static boolean cut(Outcome year) {
        Outcome.Limit limit = year.harvest().limit();
        return (limit == Outcome.Limit.OFL || limit == Outcome.Limit.HIGHEST_RATE)
                && year.harvest().retainedKt() < year.quota().tacKt() * (1 - CoreMetrics.ROUNDING);
    }

    private static double aboveEstimatedAbc(Outcome year) {
        if (year.estimates() == null || !year.estimates().modelled()) {
            return Double.NaN;
        }
        return CoreMetrics.exceeds(year, year.estimates().abcKt()) ? 1 : 0;
    }
}

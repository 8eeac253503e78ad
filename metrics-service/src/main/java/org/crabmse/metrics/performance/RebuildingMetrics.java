package org.crabmse.metrics.performance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.crabmse.events.Outcome;
import org.crabmse.population.Biology;
import org.crabmse.population.Generation;
import org.crabmse.study.RebuildingPlan;
import org.crabmse.study.Scenario;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Stock;

/** How long the stock takes to reach BMSY, counted from the first year whatever the burn-in. */
final class RebuildingMetrics {
    private static final int DEADLINE_YEARS = 10;

    private RebuildingMetrics() {}

    static List<Metric> of(MetricBaselines baselines) {
        Stock stock = baselines.study().stock();
        double averageMillions = baselines.average(baselines.history()::matureMaleMillions);
        List<Biology> sexes = baselines.history().model().biology(stock.lastYear());
        double generation = baselines.convention().lagYears()
                + Generation.yearsAfterRecruiting(sexes.get(baselines.countsMmb() ? 0 : 1));
        Predicate<Outcome> rebuilt = year -> year.spawningKt() >= year.stock().b35Kt();
        ToDoubleFunction<List<Outcome>> time = years -> until(years, rebuilt);
        ToDoubleFunction<Outcome> males = Scores.detail(Outcome.TrueDetail::mmaMillions);
        String goal = "spawning biomass first reaches " + baselines.convention().bMsyName();
        String meaning = " years until " + goal + ". A replicate that never does counts as the length of the run";
        boolean depleted = baselines.study().settings().scenarios().stream()
                .map(Scenario::start)
                .anyMatch(start -> start != null && start.status() != null && start.status() < 1);
        return Stream.of(
                        new Metric(
                                        "rebuilding_years",
                                        "Time to rebuild",
                                        "years",
                                        "Median" + meaning,
                                        Metric.Better.LOWER,
                                        Metric.Over.MEDIAN,
                                        time)
                                .mainIf(depleted),
                        new Metric(
                                "rebuilding_years_mean",
                                "Mean time to rebuild",
                                "years",
                                "Mean" + meaning,
                                Metric.Better.LOWER,
                                Metric.Over.MEAN,
                                time),
                        new Metric(
                                "rebuilding_years_low",
                                "Time to rebuild, 5th percentile",
                                "years",
                                "5th percentile of the" + meaning,
                                Metric.Better.LOWER,
                                Metric.Over.PERCENTILE_5,
                                time),
                        new Metric(
                                "rebuilding_years_high",
                                "Time to rebuild, 95th percentile",
                                "years",
                                "95th percentile of the" + meaning,
                                Metric.Better.LOWER,
                                Metric.Over.PERCENTILE_95,
                                time),
                        new Metric(
                                        "p_rebuilt_10_years",
                                        "Rebuilt in ten years",
                                        "share",
                                        "Share of replicates in which " + goal
                                                + " within ten years. It is empty if the run is shorter",
                                        Metric.Better.HIGHER,
                                        Metric.Over.MEAN,
                                        years -> rebuiltInTime(years, rebuilt))
                                .mainIf(depleted),
                        new Metric(
                                "p_rebuilt",
                                "Rebuilt in the run",
                                "share",
                                "Share of replicates in which " + goal + " within the run",
                                Metric.Better.HIGHER,
                                Metric.Over.MEAN,
                                years -> until(years, rebuilt) < years.size() ? 1 : 0),
                        new Metric(
                                "rebuilding_years_mma",
                                "Time to average males",
                                "years",
                                "Median years until the number of mature males first reaches its long-term average",
                                Metric.Better.LOWER,
                                Metric.Over.MEDIAN,
                                years -> until(years, year -> males.applyAsDouble(year) >= averageMillions)),
                        new Metric(
                                "generation_years",
                                "Generation time",
                                "years",
                                "The mean age of the stock's unfished spawners, weighted by their biomass",
                                Metric.Better.NEITHER,
                                Metric.Over.MEDIAN,
                                years -> generation))
                .map(metric -> metric.over(Years.range(0, Years.LATEST)))
                .toList();
    }

    /** None for a study with no rebuilding plan. */
    static List<Metric> ofPlan(MetricBaselines baselines) {
        RebuildingPlan plan = baselines.study().settings().metrics().rebuilding();
        if (plan == null) {
            return List.of();
        }
        List<Metric> metrics = new ArrayList<>();
        Integer target = plan.targetYear();
        if (target != null) {
            metrics.add(new Metric(
                            "p_rebuilt_by_target",
                            "Rebuilt by " + target,
                            "share",
                            "Share of replicates that have been rebuilt by " + target
                                    + ", as the plan defines it. It is empty if the run is shorter",
                            Metric.Better.HIGHER,
                            Metric.Over.MEAN,
                            years -> RebuildingCourse.of(plan, baselines, years)
                                    .rebuiltBy(target - plan.firstYear(baselines.study()), plan))
                    .mainIf(true));
        }
        metrics.add(new Metric(
                "p_fall_back",
                "Falls back after rebuilding",
                "share",
                "Share of the rebuilt replicates that later fall below "
                        + baselines.convention().bMsyName(),
                Metric.Better.LOWER,
                Metric.Over.MEAN,
                years -> RebuildingCourse.of(plan, baselines, years).fallsBack(false, plan)));
        return metrics.stream()
                .map(metric -> metric.over(Years.range(0, Years.LATEST)))
                .toList();
    }

    private static double rebuiltInTime(List<Outcome> years, Predicate<Outcome> rebuilt) {
        if (years.size() <= DEADLINE_YEARS) {
            return Double.NaN;
        }
        return until(years, rebuilt) <= DEADLINE_YEARS ? 1 : 0;
    }

    private static int until(List<Outcome> years, Predicate<Outcome> reached) {
        int waited = 0;
        while (waited < years.size() && !reached.test(years.get(waited))) {
            waited++;
        }
        return waited;
    }
}

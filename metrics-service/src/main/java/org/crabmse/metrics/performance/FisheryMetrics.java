package org.crabmse.metrics.performance;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.crabmse.events.Outcome;
import org.crabmse.study.Scenario;
import org.crabmse.study.StudyFile;
import org.crabmse.study.truth.Cpue;

/** The measures of catch, effort and abundance of Siddeek et al. (2020), Tables 4 and 5, and of Szuwalski and Punt (2013). */
final class FisheryMetrics {
    private FisheryMetrics() {}

    static List<Metric> of(MetricBaselines baselines) {
        StudyFile settings = baselines.study().settings();
        double averageKt = Objects.requireNonNullElseGet(
                settings.metrics().averageCatchKt(), () -> baselines.average(baselines.history()::retainedKt));
        double averageMillions = baselines.average(baselines.history()::matureMaleMillions);
        double severeShare = baselines.convention().msstShare() / 2;
        Map<String, Double> averageCpue = settings.scenarios().stream()
                .collect(Collectors.toMap(
                        Scenario::name,
                        scenario -> Objects.requireNonNullElse(scenario.cpue(), Cpue.RELATIVE)
                                .average()));
        boolean scaled = settings.scenarios().stream().anyMatch(scenario -> scenario.cpue() != null);
        ToDoubleFunction<Outcome> cpue = Scores.detail(Outcome.TrueDetail::cpue);
        ToDoubleFunction<Outcome> males = Scores.detail(Outcome.TrueDetail::mmaMillions);
        return List.of(
                new Metric(
                        "median_catch_kt",
                        "Median catch",
                        "kt",
                        "Mean over replicates of each replicate's median retained catch",
                        Metric.Better.HIGHER,
                        Metric.Over.MEAN,
                        years -> Scores.median(years, FisheryMetrics::catchKt)),
                new Metric(
                        "catch_aar",
                        "Yearly catch change",
                        "ratio",
                        "Sum of the year-to-year changes in catch, up or down, divided by the total catch. It is the median over replicates",
                        Metric.Better.LOWER,
                        Metric.Over.MEDIAN,
                        FisheryMetrics::variability),
                new Metric(
                        "catch_cv",
                        "CV of catch",
                        "ratio",
                        "Standard deviation of the yearly catch divided by its mean",
                        Metric.Better.LOWER,
                        Metric.Over.MEAN,
                        FisheryMetrics::variation),
                Scores.below(
                        "p_catch_below_average",
                        "Catch below average",
                        "the catch is below its historical mean",
                        FisheryMetrics::catchKt,
                        year -> averageKt),
                Scores.below(
                        "p_severely_overfished",
                        "Severely overfished",
                        "spawning biomass is below half of the overfished threshold",
                        Outcome::spawningKt,
                        year -> severeShare * year.stock().b35Kt()),
                Scores.below(
                        "p_mma_below_average",
                        "Males below average",
                        "the number of mature males at mating is below its long-term average",
                        males,
                        year -> averageMillions),
                Scores.below(
                        "p_mma_below_quarter",
                        "Males below a quarter of average",
                        "the number of mature males at mating is below a quarter of its long-term average",
                        males,
                        year -> averageMillions / 4),
                Scores.mean(
                                "mean_cpue",
                                "Mean CPUE",
                                "crab a lift",
                                "Mean catch per unit of effort. It is a relative index unless the scenario gives its scale",
                                cpue)
                        .mainIf(scaled),
                Scores.below(
                                "p_cpue_below_average",
                                "CPUE below average",
                                "catch per unit of effort is below its historical mean",
                                cpue,
                                year -> averageCpue.getOrDefault(
                                        year.trajectory().scenario(), Double.NaN))
                        .mainIf(scaled),
                new Metric(
                                "mean_effort",
                                "Mean effort",
                                "pot lifts",
                                "Mean fishing effort: the crab retained divided by the catch per unit of effort. It is a relative index unless the scenario gives its scale",
                                Metric.Better.LOWER,
                                Metric.Over.MEAN,
                                years -> Scores.average(years, Scores.detail(Outcome.TrueDetail::effort)))
                        .mainIf(scaled));
    }

    /** Siddeek et al. (2020), equation 15, over the years that have one before them. */
    private static double variability(List<Outcome> years) {
        double change = 0;
        double sum = 0;
        for (int i = 1; i < years.size(); i++) {
            change += Math.abs(catchKt(years.get(i)) - catchKt(years.get(i - 1)));
            sum += catchKt(years.get(i));
        }
        return change / sum;
    }

    private static double variation(List<Outcome> years) {
        double mean = Scores.average(years, FisheryMetrics::catchKt);
        double squares = Scores.average(years, year -> (catchKt(year) - mean) * (catchKt(year) - mean));
        return Math.sqrt(squares * years.size() / (years.size() - 1)) / mean;
    }

    private static double catchKt(Outcome year) {
        return year.harvest().retainedKt();
    }
}

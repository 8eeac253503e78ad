package org.crabmse.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** How the metrics are defined. */
public record Scoring(
        @Setting(
                value =
                        "When the MMB in the metrics is measured: at `mating`, or on the `next_july` as in Shipley (2020). B35 and the long-term average are at mating in both cases",
                otherwise = "mating")
        Biomass biomass,

        @Setting(
                value =
                        "A year's fishing deaths are compared with the true OFL of the `same_year`, or with that of the `next_year` as in Shipley (2020)",
                otherwise = "same_year")
        LimitYear ofl,

        @Setting(
                value =
                        "`median_mmb_kt` is the median over replicates of each replicate's median (`of_medians`) or of its mean (`of_means`)",
                otherwise = "of_medians")
        Median median,

        @Setting(
                value =
                        "Each value adds a metric: the share of years in which the TAC is above that many million pounds",
                otherwise = "[5, 10, 20]",
                min = 0)
        double[] tacThresholdsMlb,

        @Setting(
                value =
                        "The catch with which `p_catch_below_average` compares. The default is the mean catch in `management.average_years`",
                min = 0)
        @Nullable
        Double averageCatchKt,

        @Setting("Further ranges of years over which the metrics are also calculated, such as the first ten") @Nullable
        List<Window> windows,

        @Setting(
                "The [metrics](reference/metrics.md) that the printed table and the report's charts show. The default is the main ones. metrics.csv always has them all")
        @Nullable
        List<String> shown,

        @Setting(
                "Groups of metrics by which the rules are ranked. The default groups are conservation, catch and stability")
        @Nullable
        List<Category> decisionMatrix,

        @Setting(
                value =
                        "Keeps trajectories.csv to about this many rows, by leaving out the later replicates. The metrics still use all replicates",
                min = 1)
        @Nullable
        Integer mostRows,

        @Setting(
                value =
                        "Adds [metrics for large males](tasks/currency.md#large-males-in-the-results), which count mature males of at least this size. The default is the study's `currency_from_mm`, or else the largest that a rule has",
                min = 0)
        @Nullable
        Double largeMalesFromMm,

        @Setting("Adds the tables of [a rebuilding plan](tasks/rebuilding.md)") @Nullable
        RebuildingPlan rebuilding,

        @Setting(
                "Names from the `let` of a formula. Each gets [a column of yearly values](tasks/formula-rule.md#record-the-steps-of-a-formula) in trajectories.csv")
        @Nullable
        List<String> recordLet) {
    /** Some of the simulated years. */
    public record Window(
            @Setting("A word that is added to each metric's name, as `early` is in `mean_catch_kt_early`")
            String name,

            @Setting("One unbroken range of calendar years") Years years,

            @Setting(
                    value = "The metrics to calculate for these years. The default is those that are shown",
                    otherwise = "[]")
            List<String> metrics) {}

    /** Metrics whose ranks are averaged. Siddeek et al. (2020), Table 6. */
    public record Category(
            @Setting("The group's name, as the results show it")
            String name,

            @Setting("The metrics in the group. Rules are ordered by their mean rank over them")
            List<String> metrics,

            @Setting(value = "Rules that are left out of this ranking, such as one with no fishing", otherwise = "[]")
            List<String> without) {}

    public Scoring(
            Biomass biomass,
            LimitYear ofl,
            Median median,
            double[] tacThresholdsMlb,
            @Nullable Double averageCatchKt,
            @Nullable List<Window> windows,
            @Nullable List<String> shown,
            @Nullable List<Category> decisionMatrix,
            @Nullable Integer mostRows) {
        this(
                biomass,
                ofl,
                median,
                tacThresholdsMlb,
                averageCatchKt,
                windows,
                shown,
                decisionMatrix,
                mostRows,
                null,
                null,
                null);
    }

    public Scoring(Biomass biomass, LimitYear ofl, Median median, double[] tacThresholdsMlb) {
        this(biomass, ofl, median, tacThresholdsMlb, null, null, null, null, null);
    }

    /** In lower case, as formulas read them. */
    public List<String> recordedNames() {
        return recordLet == null
                ? List.of()
                : recordLet.stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .distinct()
                        .toList();
    }

    /** When MMB is taken. */
    public enum Biomass {
        MATING,
        NEXT_JULY
    }

    /** Whose OFL is used. */
    public enum LimitYear {
        SAME_YEAR,
        NEXT_YEAR
    }

    /** What stands for one replicate. */
    public enum Median {
        OF_MEDIANS,
        OF_MEANS
    }

    public Scoring {
        InvalidSetting.require(
                Arrays.stream(tacThresholdsMlb).distinct().count() == tacThresholdsMlb.length,
                "tac_thresholds_mlb",
                "a threshold is given twice",
                "Remove one");
    }
}

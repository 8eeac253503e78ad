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
                        "The MMB that is scored: at `mating`, or on the `next_july`, although B35 and the long-term mean are at mating",
                otherwise = "mating")
        Biomass biomass,

        @Setting(value = "Whose true OFL a year's deaths are compared with", otherwise = "same_year")
        LimitYear ofl,

        @Setting(
                value = "`median_mmb_kt` is the median over replicates of each replicate's median or mean",
                otherwise = "of_medians")
        Median median,

        @Setting(
                value = "Each gives a metric for the chance of a TAC above so many million pounds",
                otherwise = "[5, 10, 20]",
                min = 0)
        double[] tacThresholdsMlb,

        @Setting(
                value =
                        "The catch that `p_catch_below_average` compares with; by default the history's mean over `management.average_years`",
                min = 0)
        @Nullable
        Double averageCatchKt,

        @Setting("Other years over which to score the metrics again") @Nullable
        List<Window> windows,

        @Setting(
                "The metrics that the printed table and the report's charts show; by default the main ones. metrics.csv always has all")
        @Nullable
        List<String> shown,

        @Setting("The columns of the decision matrix; by default conservation, catch and stability") @Nullable
        List<Category> decisionMatrix,

        @Setting(
                value =
                        "Keeps trajectories.csv to about this many rows, by leaving out later replicates. The metrics still use all",
                min = 1)
        @Nullable
        Integer mostRows,

        @Setting(
                value =
                        "Adds [metrics of the mature males](tasks/currency.md#large-males-in-the-results) from this size; by default the study's `currency_from_mm`, or else the largest of its rules'",
                min = 0)
        @Nullable
        Double largeMalesFromMm,

        @Setting("Adds the tables of [a rebuilding plan](tasks/rebuilding.md)") @Nullable
        RebuildingPlan rebuilding,

        @Setting(
                "Names from the formulas' `let`, each of which gets [a column](reference/rules.md#recording-a-formulas-values) in trajectories.csv")
        @Nullable
        List<String> recordLet) {
    /** Some of the simulated years. */
    public record Window(
            @Setting("Added to the metrics' names, after an underscore")
            String name,

            @Setting("The years, in one unbroken range") Years years,

            @Setting(value = "Which metrics; by default those that are shown", otherwise = "[]")
            List<String> metrics) {}

    /** Metrics whose ranks are averaged. Siddeek et al. (2020), Table 6. */
    public record Category(
            @Setting("Name shown in results") String name,
            @Setting("The metrics") List<String> metrics,

            @Setting(value = "Rules that are not ranked here, such as one with no fishing", otherwise = "[]")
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

package org.crabmse.study;

import java.util.Arrays;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Setting;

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
        double[] tacThresholdsMlb) {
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

package org.crabmse.study.stock;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.crabmse.population.Sex;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** A fishery. It is closed in any year that none of its periods covers. */
public record Fleet(
        @Setting("The fleet's name, by which data and scenarios refer to it")
        String name,

        @Setting(value = "The fleet's effort in each year, in any unit", otherwise = "{}", min = 0)
        Map<Integer, Double> effort,

        @Setting("How the fleet fishes, for each period") List<FishingPeriod> periods,

        @Setting(
                "If `true`, and this bycatch fleet was closed in the last year of the history, it fishes again at the rate of its last open year")
        @Nullable
        Boolean reopens) {
    public Fleet(String name, Map<Integer, Double> effort, List<FishingPeriod> periods) {
        this(name, effort, periods, null);
    }

    /** The two models that Stockhausen (2014) compares. */
    public enum FishingModel {
        /** The revised one: rate times selectivity is capture, and retention is the share of captured crab that is kept. */
        CAPTURE,
        /** That of 2013: rate times selectivity is mortality, and retention is the share of dead crab that was kept. */
        MORTALITY
    }

    /** Capture at size is the rate times the selectivity, unless the fishing model is that on mortality. */
    public record FishingPeriod(
            @Setting(value = "The years that this period covers", otherwise = "all")
            Years years,

            @Setting("The sex that this period covers. The default is both") @Nullable
            Sex sex,

            @Setting(
                    value = "The parameters that add up to the log of the capture rate on fully selected crab",
                    otherwise = "[]")
            List<String> logRate,

            @Setting(
                    "In place of `log_rate`, makes the rate proportional to `effort`. The rate per unit of effort is taken from these years")
            @Nullable
            Years effortCalibration,

            @Setting("The name of the selectivity curve") String selectivity,

            @Setting("The name of the retention curve. By default the fleet keeps nothing") @Nullable
            String retention,

            @Setting(value = "The parameter that multiplies the retention curve", otherwise = "1")
            String maxRetention,

            @Setting("The parameter for the share of discarded crab that dies")
            String handlingMortality,

            @Setting(
                    "If `true`, handling mortality applies to a crab only once a season, however often it is discarded")
            @Nullable
            Boolean handledOnce,

            @Setting(
                    "Whether the rate and selectivity describe `capture` (the default) or `mortality`. See [the two fishing models](reference/assessment.md#the-two-fishing-models)")
            @Nullable
            FishingModel fishingModel)
            implements Period {
        public FishingPeriod(
                Years years,
                @Nullable Sex sex,
                List<String> logRate,
                @Nullable Years effortCalibration,
                String selectivity,
                @Nullable String retention,
                String maxRetention,
                String handlingMortality,
                @Nullable Boolean handledOnce) {
            this(
                    years,
                    sex,
                    logRate,
                    effortCalibration,
                    selectivity,
                    retention,
                    maxRetention,
                    handlingMortality,
                    handledOnce,
                    null);
        }

        public FishingPeriod(
                Years years,
                @Nullable Sex sex,
                List<String> logRate,
                @Nullable Years effortCalibration,
                String selectivity,
                @Nullable String retention,
                String maxRetention,
                String handlingMortality) {
            this(years, sex, logRate, effortCalibration, selectivity, retention, maxRetention, handlingMortality, null);
        }

        public FishingPeriod {
            InvalidSetting.require(
                    logRate.isEmpty() == (effortCalibration != null),
                    "",
                    "exactly one of log_rate and effort_calibration is needed",
                    "Give one of them");
            InvalidSetting.require(
                    fishingModel != FishingModel.MORTALITY || !Objects.requireNonNullElse(handledOnce, false),
                    "handled_once",
                    "it needs the capture model",
                    "Remove it, or fishing_model");
        }
    }

    public double effortIn(int year) {
        return effort.getOrDefault(year, 0.0);
    }

    public boolean openIn(int year) {
        return periods.stream().anyMatch(period -> period.years().contains(year));
    }

    /** The last year up to this one in which it fished, or -1. The future keeps that year's curves. */
    public int lastOpenYear(int until) {
        int year = until;
        while (year >= 0 && !openIn(year)) {
            year--;
        }
        return year;
    }
}

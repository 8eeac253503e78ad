package org.crabmse.study.stock;

import org.crabmse.population.RateAverage;
import org.crabmse.population.Spawning;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** A stock's conventions for its reference points. */
public record ReferencePoints(
        @Setting("Mean recruitment is taken from this year to the last. By default it is taken over all years")
        @Nullable
        Integer recruitmentFrom,

        @Setting(
                value = "How many recent years of selectivity and bycatch are averaged for the reference points",
                otherwise = "5",
                min = 1,
                max = 100)
        int yearsAveraged,

        @Setting(
                value =
                        "How `assess` and `reference-points` average recent fishing rates. A study uses its own `management.rate_average`",
                otherwise = "mean")
        RateAverage rateAverage,

        @Setting(value = "The ABC as a share of the OFL", otherwise = "0.8", min = 0, max = 1)
        double abcShare,

        @Setting("How spawning biomass is measured. The default is mature male biomass") @Nullable
        Spawners spawners,

        @Setting("The federal tier and control rule. The default is Tier 3 with F35") @Nullable
        Federal federal,

        @Setting(
                value =
                        "Males count as legal in size bins whose midpoint is at least this, unless a study gives its own legal size",
                min = 0)
        @Nullable
        Double legalSizeMm,

        @Setting(
                value =
                        "The harvest rate on mature males, as `reference-points` reports it, counts all males of at least this size. By default it counts those that the model has as mature",
                min = 0)
        @Nullable
        Double matureSizeMm,

        @Setting(
                value =
                        "The fraction of the year at which males are counted for that harvest rate. The default is the start of the year",
                min = 0,
                max = 1)
        @Nullable
        Double surveyTime,

        @Setting(
                value =
                        "How many of the latest years are left out of mean recruitment, in simulated years too. The default is none",
                min = 0,
                max = 500)
        @Nullable
        Integer recruitmentYearsLeftOut,

        @Setting(
                value = "How many iterations are used to find FOFL, for a stock with no `seasons`. The default is 5",
                min = 1,
                max = 100)
        @Nullable
        Integer foflRounds) {
    public ReferencePoints(
            @Nullable Integer recruitmentFrom,
            int yearsAveraged,
            RateAverage rateAverage,
            double abcShare,
            @Nullable Spawners spawners,
            @Nullable Federal federal,
            @Nullable Double legalSizeMm,
            @Nullable Double matureSizeMm,
            @Nullable Double surveyTime,
            @Nullable Integer recruitmentYearsLeftOut) {
        this(
                recruitmentFrom,
                yearsAveraged,
                rateAverage,
                abcShare,
                spawners,
                federal,
                legalSizeMm,
                matureSizeMm,
                surveyTime,
                recruitmentYearsLeftOut,
                null);
    }

    public ReferencePoints(
            @Nullable Integer recruitmentFrom,
            int yearsAveraged,
            RateAverage rateAverage,
            double abcShare,
            @Nullable Spawners spawners,
            @Nullable Federal federal,
            @Nullable Double legalSizeMm,
            @Nullable Double matureSizeMm,
            @Nullable Double surveyTime) {
        this(
                recruitmentFrom,
                yearsAveraged,
                rateAverage,
                abcShare,
                spawners,
                federal,
                legalSizeMm,
                matureSizeMm,
                surveyTime,
                null);
    }

    public ReferencePoints(
            @Nullable Integer recruitmentFrom, int yearsAveraged, RateAverage rateAverage, double abcShare) {
        this(recruitmentFrom, yearsAveraged, rateAverage, abcShare, null, null, null, null, null);
    }

    public Spawning spawning() {
        return spawners == null ? Spawning.MMB : spawners.resolved();
    }
}

package org.crabmse.study.stock;

import org.crabmse.population.RateAverage;
import org.crabmse.population.Spawning;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** A stock's conventions for its reference points. */
public record ReferencePoints(
        @Setting("Mean recruitment is taken from this year to the last; by default over all years") @Nullable
        Integer recruitmentFrom,

        @Setting(value = "How many recent years make the fishing pattern", otherwise = "5", min = 1, max = 100)
        int yearsAveraged,

        @Setting(
                value = "How `assess` and `reference-points` average their rates. A study has its own setting",
                otherwise = "mean")
        RateAverage rateAverage,

        @Setting(value = "The ABC as a share of the OFL", otherwise = "0.8", min = 0, max = 1)
        double abcShare,

        @Setting("The measure of spawning biomass; by default mature male biomass") @Nullable
        Spawners spawners,

        @Setting("The tier and its control rule; by default Tier 3 with F35") @Nullable
        Federal federal,

        @Setting(
                value = "Males are legal in bins with a midpoint of at least this, unless a study says otherwise",
                min = 0)
        @Nullable
        Double legalSizeMm,

        @Setting(value = "The mature harvest rate counts all males from this size; by default the mature ones", min = 0)
        @Nullable
        Double matureSizeMm,

        @Setting(value = "When in the year it counts them; by default at its start", min = 0, max = 1) @Nullable
        Double surveyTime,

        @Setting(
                value =
                        "How many of the latest years mean recruitment leaves out, in simulated years too; by default none",
                min = 0,
                max = 500)
        @Nullable
        Integer recruitmentYearsLeftOut,

        @Setting(
                value = "Rounds of the search for FOFL on a stock with one pulse of fishing; by default 5",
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

package org.crabmse.study.stock;

import org.crabmse.population.RateAverage;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** A stock's conventions for Tier 3. */
public record ReferencePoints(
        @Setting("Mean recruitment is taken from this year to the last; by default over all years") @Nullable
        Integer recruitmentFrom,

        @Setting(value = "How many recent years make the fishing pattern", otherwise = "5", min = 1, max = 100)
        int yearsAveraged,

        @Setting(value = "How `assess` averages their rates. A study has its own setting", otherwise = "mean")
        RateAverage rateAverage,

        @Setting(value = "The ABC as a share of the OFL", otherwise = "0.8", min = 0, max = 1)
        double abcShare) {}

package org.crabmse.study.truth;

import java.util.Map;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** A factor on true molt increments. */
public record GrowthChange(
        @Setting("The sex whose growth changes. The default is both") @Nullable
        Sex sex,

        @Setting(
                value = "Multiplies every molt increment, by year. The factor is 1" + Trend.BY_YEAR,
                min = 0.1,
                max = 3)
        Map<Integer, Double> factors) {}

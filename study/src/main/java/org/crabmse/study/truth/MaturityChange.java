package org.crabmse.study.truth;

import java.util.Map;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** A shift in the true size at maturity. */
public record MaturityChange(
        @Setting("The sex whose size at maturity changes. The default is both") @Nullable
        Sex sex,

        @Setting(
                value = "How much larger crab are when they mature, by year. The shift is 0" + Trend.BY_YEAR,
                min = -100,
                max = 100)
        Map<Integer, Double> shiftMm) {}

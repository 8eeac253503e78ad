package org.crabmse.study.truth;

import java.util.List;
import java.util.Map;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** A shift in the true selectivity of a fleet or a survey. Retention stays as it is. */
public record SelectivityChange(
        @Setting("The fleets or surveys") List<String> source,
        @Setting("By default both") @Nullable Sex sex,

        @Setting(
                value = "How far the curve moves towards larger crab, by year. It is 0" + Trend.BY_YEAR,
                min = -100,
                max = 100)
        Map<Integer, Double> shiftMm) {}

package org.crabmse.study.truth;

import java.util.List;
import java.util.Map;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** A shift in the true selectivity of a fleet or a survey. Retention stays as it is. */
public record SelectivityChange(
        @Setting("The fleets or surveys whose selectivity changes")
        List<String> source,

        @Setting("The sex for which it changes. The default is both") @Nullable
        Sex sex,

        @Setting(
                value = "How far the curve moves towards larger crab, by year. The shift is 0" + Trend.BY_YEAR,
                min = -100,
                max = 100)
        Map<Integer, Double> shiftMm) {}

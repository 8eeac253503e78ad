package org.crabmse.study.stock;

import java.util.List;
import org.crabmse.population.Sex;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** Crab measured before and after a molt. */
public record GrowthSample(
        @Setting("Sex") Sex sex,

        @Setting(value = "Weight in the objective", otherwise = "1", min = 0)
        double weight,

        @Setting(value = "The crab", otherwise = "[]") List<Increment> rows,

        @Setting("Instead of rows: spread crab evenly over sizes and over the quantiles of the model's increments")
        @Nullable
        GrowthSchedule simulate) {
    /** One crab. */
    public record Increment(
            @Setting("Year") int year,

            @Setting(value = "Size before the molt", min = 1e-3)
            double beforeMm,

            @Setting("Size after it") double afterMm) {
        public Increment {
            InvalidSetting.require(
                    afterMm >= beforeMm,
                    "after_mm",
                    "the crab shrank from " + beforeMm + " to " + afterMm + " mm",
                    "Correct or remove the row");
        }
    }

    /** Which crab a simulated sample holds. */
    public record GrowthSchedule(
            @Setting("Year") int year,

            @Setting(value = "How many crab", min = 2, max = 10000)
            int count,

            @Setting(value = "The smallest size before the molt", min = 1e-3)
            double fromMm,

            @Setting(value = "The largest", min = 1e-3) double toMm) {}
}

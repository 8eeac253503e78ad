package org.crabmse.study.stock;

import java.util.List;
import org.crabmse.population.Sex;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** Crab measured before and after a molt. */
public record GrowthSample(
        @Setting("The sex of the crab") Sex sex,

        @Setting(value = "Multiplies these data's term in the objective", otherwise = "1", min = 0)
        double weight,

        @Setting(value = "The measurements, one for each crab", otherwise = "[]")
        List<Increment> rows,

        @Setting(
                "In place of `rows`, makes up crab that are spread evenly over sizes and over the quantiles of the model's increments")
        @Nullable
        GrowthSchedule simulate) {
    /** One crab. */
    public record Increment(
            @Setting("The year of the molt") int year,

            @Setting(value = "The crab's size before the molt", min = 1e-3)
            double beforeMm,

            @Setting("The crab's size after the molt") double afterMm) {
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
            @Setting("The year of the molts") int year,

            @Setting(value = "How many crab are made up", min = 2, max = 10000)
            int count,

            @Setting(value = "The smallest size before the molt", min = 1e-3)
            double fromMm,

            @Setting(value = "The largest size before the molt", min = 1e-3)
            double toMm) {}
}

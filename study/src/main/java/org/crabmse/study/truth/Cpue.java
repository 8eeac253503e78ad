package org.crabmse.study.truth;

import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** Catch per unit of effort is average x (catchability x N / average)^power, for the N retainable males in mid-fishery. */
public record Cpue(
        @Setting(
                value =
                        "Crab a pot lift for each million retainable males. By default the history's last stock gives the average",
                min = 1e-12)
        @Nullable
        Double catchability,

        @Setting(value = "The historical mean, in crab a pot lift", otherwise = "1", min = 1e-12)
        double average,

        @Setting(value = "1 is linear; below 1, CPUE holds up as the stock falls", otherwise = "1", min = 0, max = 10)
        double power,

        @Setting(value = "The weight of a retained crab, for effort; by default their true weight", min = 1e-6)
        @Nullable
        Double crabKg) {
    /** An index that is 1 for the history's last stock. */
    public static final Cpue RELATIVE = new Cpue(null, 1, 1, null);
}

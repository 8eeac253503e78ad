package org.crabmse.study.truth;

import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** Catch per unit of effort is average x (catchability x N / average)^power, for the N retainable males in mid-fishery. */
public record Cpue(
        @Setting(
                value =
                        "The crab per pot lift for each million males that can be retained. The default makes CPUE equal to `average` at the end of the stock's history",
                min = 1e-12)
        @Nullable
        Double catchability,

        @Setting(value = "The historical mean CPUE, in crab per pot lift", otherwise = "1", min = 1e-12)
        double average,

        @Setting(
                value = "CPUE follows the stock to this power. Below 1 it stays high as the stock falls",
                otherwise = "1",
                min = 0,
                max = 10)
        double power,

        @Setting(
                value =
                        "The weight of a retained crab, which is used to turn catch into effort. The default is their true mean weight",
                min = 1e-6)
        @Nullable
        Double crabKg) {
    /** An index that is 1 for the history's last stock. */
    public static final Cpue RELATIVE = new Cpue(null, 1, 1, null);
}

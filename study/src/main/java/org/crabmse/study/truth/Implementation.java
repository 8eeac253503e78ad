package org.crabmse.study.truth;

import org.crabmse.study.input.Setting;

/** The fleet keeps the catch that managers allow, times a lognormal factor with this mean and CV. */
public record Implementation(
        @Setting(
                value = "On average the fleet retains this times the catch that managers allow",
                otherwise = "1",
                min = 0,
                max = 100)
        double bias,

        @Setting(value = "The CV of the lognormal error in the retained catch", otherwise = "0", min = 0, max = 5)
        double cv) {}

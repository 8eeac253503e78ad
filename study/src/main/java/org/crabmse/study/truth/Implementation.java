package org.crabmse.study.truth;

import org.crabmse.study.input.Setting;

/** The fleet keeps the catch that managers allow, times bias x (1 + cv x a normal draw), and never less than nothing. */
public record Implementation(
        @Setting(value = "The mean catch over that allowed", otherwise = "1", min = 0, max = 100)
        double bias,

        @Setting(value = "Its coefficient of variation", otherwise = "0", min = 0, max = 5)
        double cv) {}

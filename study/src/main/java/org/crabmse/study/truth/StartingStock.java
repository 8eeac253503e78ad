package org.crabmse.study.truth;

import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** The true stock on 1 July of the first year. */
public record StartingStock(
        @Setting(
                value =
                        "The starting B/BMSY. The numbers of all crab are scaled so that spawning biomass at the first mating is this share of the true BMSY",
                min = 1e-6,
                max = 1000)
        @Nullable
        Double status,

        @Setting(
                value =
                        "The directed fishing rate that is assumed before that mating, when the numbers are scaled. The default is FOFL",
                min = 0,
                max = 1000)
        @Nullable
        Double atRate,

        @Setting(
                value =
                        "If `true`, the spawners of recent years, whose offspring have yet to recruit, are scaled by the same factor",
                otherwise = "true")
        boolean scalePast,

        @Setting(
                value =
                        "Gives each replicate its own starting numbers at size, with a lognormal error of this standard deviation",
                otherwise = "0",
                min = 0,
                max = 5)
        double sigma,

        @Setting(
                value =
                        "The correlation of that error between neighbouring size bins. With 1, all bins get the same factor",
                otherwise = "1",
                min = 0,
                max = 1)
        double correlation) {}

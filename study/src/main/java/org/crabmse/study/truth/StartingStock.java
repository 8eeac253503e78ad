package org.crabmse.study.truth;

import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** The true stock on 1 July of the first year. */
public record StartingStock(
        @Setting(
                value = "Scales every crab so that spawning biomass at the first mating is this share of the true BMSY",
                min = 1e-6,
                max = 1000)
        @Nullable
        Double status,

        @Setting(
                value = "The directed rate assumed before that mating; by default that of the OFL",
                min = 0,
                max = 1000)
        @Nullable
        Double atRate,

        @Setting(
                value = "Scale the past spawners, whose offspring are yet to recruit, by the same factor",
                otherwise = "true")
        boolean scalePast,

        @Setting(
                value = "The standard deviation of each replicate's lognormal error in the numbers at size",
                otherwise = "0",
                min = 0,
                max = 5)
        double sigma,

        @Setting(
                value = "The correlation of that error between neighbouring bins; 1 gives all the same factor",
                otherwise = "1",
                min = 0,
                max = 1)
        double correlation) {}

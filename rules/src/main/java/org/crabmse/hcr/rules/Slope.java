package org.crabmse.hcr.rules;

import org.crabmse.study.input.InvalidSetting;

/** The ramp that the rules share: 0 up to the threshold, rising to 1 at the long-term average. */
final class Slope {
    static final String MALES = "mature male biomass";
    static final String FEMALES = "mature female biomass";
    static final String MALE_RATIO = MALES + " over its average";
    static final String FEMALE_RATIO = FEMALES + " over its average";

    static final String THRESHOLD = "The fishery is closed below this share of the long-term average";
    static final String CAP =
            "The TAC is at most this share of the biomass of exploitable legal males. By default there is no cap";

    static final String SELECTED = "legal males times the fleet's selectivity";
    static final String SELECTED_CAP =
            "The TAC is at most this share of the biomass of legal males, weighted by the fleet's selectivity";
    static final String NUMBER_CAP = "The number of crab retained is at most this share of the ";

    private Slope() {}

    static double at(double ratio, double threshold) {
        return Math.max(0, Math.min(1, (ratio - threshold) / (1 - threshold)));
    }

    static String branch(double height) {
        return height < 1 ? "on the ramp" : "top of the ramp";
    }

    static void requireRising(double lowestRate, double highestRate) {
        InvalidSetting.require(
                lowestRate <= highestRate,
                "highest_rate",
                "this is below lowest_rate",
                "Raise it, or lower lowest_rate");
    }
}

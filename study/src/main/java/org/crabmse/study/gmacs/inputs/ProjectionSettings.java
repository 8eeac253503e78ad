package org.crabmse.study.gmacs.inputs;

import java.util.List;

/**
 * The conventions for reference points, from the .prj file, with every year written out.
 *
 * @param directed by fleet: whether the control rule sets its rate
 * @param recruitment the years of mean recruitment in Tier 3, and of mean biomass in Tier 4
 * @param growthYear the year whose growth, molting, maturing and weights are used
 * @param gear the years of mean selectivity, retention and handling mortality
 * @param remainder the rest of the file, which only GMACS's own projections read
 */
public record ProjectionSettings(
        List<Boolean> directed,
        YearSpan recruitment,
        YearSpan sexRatio,
        YearSpan fishingRates,
        YearSpan mortality,
        YearSpan seasonShares,
        int growthYear,
        YearSpan gear,
        double targetRatio,
        int tier,
        double alpha,
        double beta,
        double gamma,
        double abcShare,
        List<String> remainder) {}

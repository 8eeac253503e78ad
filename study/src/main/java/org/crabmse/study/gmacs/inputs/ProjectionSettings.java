package org.crabmse.study.gmacs.inputs;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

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
        List<String> remainder) {
    /**
     * After so many years have been added to data that ended in {@code lastYear}. Recruitment keeps its first year and its
     * lag. Any other years move only if they end in the last year or the one before.
     */
    public ProjectionSettings movedOn(int lastYear, int years) {
        IntUnaryOperator shift = end -> end >= lastYear - 1 ? years : 0;
        UnaryOperator<YearSpan> moved = span ->
                new YearSpan(span.first() + shift.applyAsInt(span.last()), span.last() + shift.applyAsInt(span.last()));
        return with(
                new YearSpan(recruitment.first(), recruitment.last() + years),
                moved,
                growthYear + shift.applyAsInt(growthYear));
    }

    /** After so many of the fished years have been taken away: moved back, and then cut to the years that are left. */
    ProjectionSettings peeled(YearSpan fished, int years) {
        IntUnaryOperator within = year -> Math.max(fished.first(), Math.min(year, fished.last() - years));
        UnaryOperator<YearSpan> cut = span ->
                new YearSpan(within.applyAsInt(Math.min(span.first(), span.last())), within.applyAsInt(span.last()));
        ProjectionSettings moved = movedOn(fished.last(), -years);
        return moved.with(cut.apply(moved.recruitment), cut, within.applyAsInt(moved.growthYear));
    }

    /** With the rates of one year in place of every average of rates. */
    public ProjectionSettings allIn(int year) {
        return with(recruitment, span -> new YearSpan(year, year), year);
    }

    public ProjectionSettings withMortality(YearSpan years) {
        return new ProjectionSettings(
                directed,
                recruitment,
                sexRatio,
                fishingRates,
                years,
                seasonShares,
                growthYear,
                gear,
                targetRatio,
                tier,
                alpha,
                beta,
                gamma,
                abcShare,
                remainder);
    }

    private ProjectionSettings with(YearSpan newRecruitment, UnaryOperator<YearSpan> others, int newGrowthYear) {
        return new ProjectionSettings(
                directed,
                newRecruitment,
                others.apply(sexRatio),
                others.apply(fishingRates),
                others.apply(mortality),
                others.apply(seasonShares),
                newGrowthYear,
                others.apply(gear),
                targetRatio,
                tier,
                alpha,
                beta,
                gamma,
                abcShare,
                remainder);
    }
}

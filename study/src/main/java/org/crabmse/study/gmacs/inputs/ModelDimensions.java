package org.crabmse.study.gmacs.inputs;

import java.util.List;
import java.util.stream.IntStream;
import org.crabmse.population.Maturity;

/**
 * The top of the .dat file. Mature biomass is counted at the start of its season; growth and then recruitment come at
 * the end of theirs.
 *
 * @param lastYear the last year that was fished
 * @param fleets fisheries and surveys
 * @param maturityStates with one state, all crab count as mature
 * @param reachableClasses how many size classes each sex can reach
 * @param mortalityShares each season's share of natural mortality
 * @param continuous by season: false where a crab can be caught only once
 */
public record ModelDimensions(
        int firstYear,
        int lastYear,
        List<String> fleets,
        int sexes,
        int shells,
        int maturityStates,
        double[] edgesMm,
        List<Integer> reachableClasses,
        int recruitmentSeason,
        int growthSeason,
        int matingSeason,
        int printedSeason,
        YearlyRows mortalityShares,
        List<Boolean> continuous) {
    /** The position of a maturity state in the model, where mature crab come first. */
    public static int state(Maturity maturity) {
        return maturity == Maturity.MATURE ? 0 : 1;
    }

    public int seasons() {
        return continuous.size();
    }

    public int classes() {
        return edgesMm.length - 1;
    }

    public double[] midpointsMm() {
        return IntStream.range(0, classes())
                .mapToDouble(i -> (edgesMm[i] + edgesMm[i + 1]) / 2)
                .toArray();
    }

    /** The years that were fished. */
    public YearSpan years() {
        return new YearSpan(firstYear, lastYear);
    }

    /** Whether the model reaches the start of this season. It ends at the start of the year after the last. */
    public boolean reaches(int year, int season) {
        return year <= lastYear || (year == lastYear + 1 && season == 0);
    }

    public ModelDimensions endingIn(int year) {
        return new ModelDimensions(
                firstYear,
                year,
                fleets,
                sexes,
                shells,
                maturityStates,
                edgesMm,
                reachableClasses,
                recruitmentSeason,
                growthSeason,
                matingSeason,
                printedSeason,
                mortalityShares,
                continuous);
    }
}

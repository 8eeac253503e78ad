package org.crabmse.study.stock;

import java.util.List;
import java.util.OptionalDouble;
import org.crabmse.population.ControlRule;
import org.crabmse.population.Numbers;
import org.crabmse.population.StockYear;
import org.crabmse.study.input.Years;

/**
 * A stock on some 1 July, with as much of its past as advice needs. It may be true, fitted or recorded: reference points
 * and the quantities that rules read are worked out from this alone. Lists are by sex.
 */
public interface PopulationState {
    /** Means at mating over some years of the history; 0 for a sex that is not known. */
    record LongTermMeans(double mmbKt, double mfbKt, double mmaMillions) {}

    /** The biology and the fishing pattern behind FMSY and BMSY. */
    StockYear referenceYear();

    /** FMSY takes a search, so a state whose reference year repeats may remember the answer. */
    default ControlRule controlRule(Convention convention) {
        return convention.rule(referenceYear());
    }

    List<Numbers> july();

    /** A year earlier. */
    List<Numbers> lastJuly();

    List<Numbers> lastMating();

    /** The recruits of each year that mean recruitment covers. */
    RecruitSeries recruits();

    default Recruits meanRecruits() {
        return recruits().mean();
    }

    LongTermMeans means(Years years);

    /** Tier 4's mean of MMB, where the assessment's own years for it move on with the simulated ones. */
    default OptionalDouble ownMeanMmbKt() {
        return OptionalDouble.empty();
    }

    /** The first survey's, on males, at size; all 0 if there is none. */
    double[] maleCatchability();
}

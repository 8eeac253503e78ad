package org.crabmse.study.gmacs;

import org.crabmse.population.Maturity;
import org.crabmse.population.Numbers;
import org.crabmse.population.Sex;

/**
 * The stock and the rates that a GMACS model has at some parameter values, in the units of its files. Years are calendar
 * years. Fleets, seasons and index series count from 0. A lone maturity state is {@link Maturity#MATURE}. Callers must not
 * change an array.
 */
public interface GmacsDynamics {
    /** The last year that was fished. */
    int lastYear();

    /** At the start of a year, up to the one after the last. Shell states that the model pools are all new shell. */
    Numbers numbers(Sex sex, int year);

    /** The crab of the mature or the lone state at the start of the mating season, before any proportion mature. */
    double[] atMating(Sex sex, int year);

    double recruits(Sex sex, int year);

    /** Shares that sum to 1. */
    double[] recruitSizes(Sex sex);

    /** Of one crab, up to the year after the last. */
    double[] weight(Sex sex, Maturity maturity, int year);

    /** The .ctl file's proportion mature at size. */
    double[] matureShare(Sex sex);

    /** The chance that an immature molter matures, at its new size. Only a model with two states is asked. */
    double[] maturing(Sex sex, int year);

    double[] molting(Sex sex, int year);

    /** Of molters, by the bin before the molt and then the bin after it. */
    double[][] growth(Sex sex, int year);

    double[] naturalMortality(Sex sex, Maturity maturity, int year);

    /** The first parameter of natural mortality, which Tier 4 multiplies whatever M has been since. */
    double baseMortality();

    /** Each season's share of the year's natural mortality. */
    double[] seasonLengths(int year);

    /** The fully selected capture rate; 0 where the fleet did not fish. */
    double rate(Sex sex, int fleet, int year, int season);

    /** The log of the females' rate over the males', without its yearly deviations. */
    double femaleOffset(int fleet);

    /** Up to the year after the last. */
    double[] selectivity(Sex sex, int fleet, int year);

    /** The curve that data are predicted with, whatever {@link #retains} says; up to the year after the last. */
    double[] retention(Sex sex, int fleet, int year);

    /** Whether the retention curve is switched on in the dynamics. */
    boolean retains(Sex sex, int fleet);

    /** As in GMACS, 0 in a year in which the fleet did not fish. */
    double handlingMortality(int fleet, int year);
}

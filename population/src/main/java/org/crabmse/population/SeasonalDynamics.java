package org.crabmse.population;

import java.util.Arrays;
import java.util.List;

/** The deaths and the molt of one sex, season by season, as a function of the directed rate. Recruits are not its concern. */
final class SeasonalDynamics {
    /** The share at size that lives through the seasons from one up to, but not including, another. */
    interface Survival {
        double[] at(Maturity maturity, int from, int to);
    }

    private final SeasonalCalendar calendar;
    private final List<SeasonGear> gears;
    private final Molt molt;

    /** By season, maturity and bin: natural mortality, and survival with the directed fishery closed. */
    private final double[][][] natural;

    private final double[][][] closedSurvival;

    SeasonalDynamics(SeasonalCalendar calendar, List<SeasonGear> gears, Biology biology) {
        this.calendar = calendar;
        this.gears = gears;
        molt = biology.molt();
        natural = new double[calendar.seasons()][2][biology.bins()];
        closedSurvival = new double[calendar.seasons()][2][];
        for (int season = 0; season < natural.length; season++) {
            for (Maturity maturity : Maturity.values()) {
                double[] rates = natural[season][maturity.ordinal()];
                for (int j = 0; j < rates.length; j++) {
                    rates[j] = calendar.mortalityShares()[season] * biology.naturalMortality(maturity, j);
                }
                closedSurvival[season][maturity.ordinal()] = gears.get(season).fished()
                        ? fishedSurvival(season, maturity, 0)
                        : biology.survival(maturity, calendar.mortalityShares()[season]);
            }
        }
    }

    SeasonalCalendar calendar() {
        return calendar;
    }

    List<SeasonGear> gears() {
        return gears;
    }

    Molt molt() {
        return molt;
    }

    double[] natural(int season, Maturity maturity) {
        return natural[season][maturity.ordinal()];
    }

    /** Callers must not change it. */
    double[] closedSurvival(int season, Maturity maturity) {
        return closedSurvival[season][maturity.ordinal()];
    }

    /** Takes crab from the start of one season to the start of another, or to the year's end. */
    Numbers advance(Numbers crab, int from, int to, double directedRate) {
        return advance(crab, from, to, (maturity, first, end) -> survival(maturity, first, end, directedRate));
    }

    Numbers advance(Numbers crab, int from, int to, Survival survival) {
        int afterMolt = calendar.growth() + 1;
        return from < afterMolt && afterMolt <= to
                ? survivors(molt.apply(survivors(crab, from, afterMolt, survival)), afterMolt, to, survival)
                : survivors(crab, from, to, survival);
    }

    /** The {@link Survival} at a directed rate. */
    double[] survival(Maturity maturity, int from, int to, double directedRate) {
        double[] product = new double[natural[0][0].length];
        Arrays.fill(product, 1);
        for (int season = from; season < to; season++) {
            double[] shares = directedRate > 0 && gears.get(season).open()
                    ? fishedSurvival(season, maturity, directedRate)
                    : closedSurvival(season, maturity);
            for (int j = 0; j < product.length; j++) {
                product[j] *= shares[j];
            }
        }
        return product;
    }

    /** Given the crab at a season's start, the numbers that any fleet's rate multiplies to give its catch. */
    Numbers exposed(Numbers start, int season, double directedRate) {
        return start.times(
                Baranov.exposure(total(season, Maturity.IMMATURE, directedRate)),
                Baranov.exposure(total(season, Maturity.MATURE, directedRate)));
    }

    /** The rate by which the catch equation divides. */
    double[] total(int season, Maturity maturity, double directedRate) {
        return total(season, maturity, calendar.instantaneous()[season] ? Fate.CAPTURED : Fate.DEAD, directedRate);
    }

    private static Numbers survivors(Numbers crab, int from, int to, Survival survival) {
        return from == to
                ? crab
                : crab.times(survival.at(Maturity.IMMATURE, from, to), survival.at(Maturity.MATURE, from, to));
    }

    private double[] fishedSurvival(int season, Maturity maturity, double directedRate) {
        boolean instantaneous = calendar.instantaneous()[season];
        double[] shares = total(season, maturity, Fate.DEAD, directedRate);
        double[] contacts = instantaneous ? total(season, maturity, Fate.CAPTURED, directedRate) : shares;
        for (int j = 0; j < shares.length; j++) {
            shares[j] = SeasonalCalendar.survival(instantaneous, shares[j], contacts[j]);
        }
        return shares;
    }

    /** Natural mortality plus all fleets' rate of this fate. */
    private double[] total(int season, Maturity maturity, Fate fate, double directedRate) {
        double[] rates = natural(season, maturity).clone();
        double[] bycatch = gears.get(season).bycatch(fate);
        double[] directed = gears.get(season).directed(fate);
        for (int j = 0; j < rates.length; j++) {
            rates[j] += bycatch[j] + directedRate * directed[j];
        }
        return rates;
    }
}

package org.crabmse.study.gmacs;

import org.crabmse.population.Baranov;
import org.crabmse.population.Maturity;
import org.crabmse.population.Numbers;
import org.crabmse.population.SeasonalCalendar;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;

/**
 * GMACS's own dynamics for one sex, in the units of its files: in each season deaths, then any growth, then any recruits.
 * Shell states are kept apart even if GMACS pools them.
 */
record SeasonalModel(Dimensions model, Seasons seasons, Controls controls, GmacsDynamics estimates, Sex sex) {
    /** One year's crab at mating and at its end, and the weight of those that the fleets kept and that they killed. */
    record Year(Numbers atMating, Numbers end, double retained, double deaths) {}

    /** All fleets' rates at size in one season. */
    private record Rates(double[] captured, double[] kept, double[] killed) {}

    Year through(Numbers start, int year) {
        Numbers crab = start;
        Numbers atMating = start;
        double[] weights = new double[2];
        for (int season = 1; season <= model.seasons(); season++) {
            atMating = season == seasons.mating() ? crab : atMating;
            crab = after(crab, year, season, estimates.growth(sex, year), weights);
        }
        return new Year(atMating, crab, weights[0], weights[1]);
    }

    /** The crab at the end of a season. */
    Numbers after(Numbers start, int year, int season, double[][] growth) {
        return after(start, year, season, growth, new double[2]);
    }

    /** Given the crab of the mature or the lone state, at size. */
    double matureNumbers(double[] crab) {
        double[] share = estimates.matureShare(sex);
        double sum = 0;
        for (int bin = 0; bin < crab.length; bin++) {
            sum += crab[bin] * (model.byMaturity() ? 1 : share[bin]);
        }
        return sum;
    }

    double matureBiomass(double[] crab, int year) {
        double[] share = estimates.matureShare(sex);
        double[] weight = estimates.weight(sex, Maturity.MATURE, year);
        boolean shared = !model.byMaturity() || (sex == Sex.MALE && controls.functionalMaturity());
        double sum = 0;
        for (int bin = 0; bin < crab.length; bin++) {
            sum += crab[bin] * weight[bin] * (shared ? share[bin] : 1);
        }
        return sum;
    }

    /** Adds what the fleets keep and what they kill to the two weights. */
    private Numbers after(Numbers start, int year, int season, double[][] growth, double[] weights) {
        Numbers crab = survivors(start, year, season, weights);
        if (season == seasons.growth()) {
            crab = grown(crab, year, growth);
        }
        if (season == seasons.recruitment()) {
            double recruits = estimates.recruits(sex, year);
            double[] sizes = estimates.recruitSizes(sex);
            double[] youngest = crab.of(model.maturities().get(0), Shell.NEW);
            for (int bin = 0; bin < youngest.length; bin++) {
                youngest[bin] += recruits * sizes[bin];
            }
        }
        return crab;
    }

    private Rates rates(int year, int season) {
        int bins = model.bins();
        Rates rates = new Rates(new double[bins], new double[bins], new double[bins]);
        for (int fleet = 0; fleet < model.fleets().size(); fleet++) {
            double rate = estimates.rate(sex, fleet, year, season - 1);
            if (rate > 0) {
                double[] selectivity = estimates.selectivity(sex, fleet, year);
                double[] retention = estimates.retention(sex, fleet, year);
                double retains = estimates.retains(sex, fleet) ? 1 : 0;
                double handling = estimates.handlingMortality(fleet, year);
                for (int bin = 0; bin < bins; bin++) {
                    double kept = retains * retention[bin];
                    rates.captured()[bin] += rate * selectivity[bin];
                    rates.kept()[bin] += rate * selectivity[bin] * kept;
                    rates.killed()[bin] += rate * selectivity[bin] * (kept + (1 - kept) * handling);
                }
            }
        }
        return rates;
    }

    private Numbers survivors(Numbers start, int year, int season, double[] weights) {
        Rates rates = rates(year, season);
        double length = estimates.seasonLengths(year)[season - 1];
        boolean instantaneous = seasons.instantaneous().get(season);
        Numbers end = Numbers.empty(model.bins());
        for (Maturity maturity : model.maturities()) {
            double[] natural = estimates.naturalMortality(sex, maturity, year);
            double[] weight = estimates.weight(sex, maturity, year);
            for (int bin = 0; bin < natural.length; bin++) {
                double deaths = length * natural[bin] + rates.killed()[bin];
                double contacts = length * natural[bin] + rates.captured()[bin];
                double survival = SeasonalCalendar.survival(instantaneous, deaths, contacts);
                end.of(maturity, Shell.NEW)[bin] = survival * start.of(maturity, Shell.NEW)[bin];
                end.of(maturity, Shell.OLD)[bin] = survival * start.of(maturity, Shell.OLD)[bin];
                if (rates.killed()[bin] > 0) {
                    double exposed =
                            weight[bin] * start.at(maturity, bin) * Baranov.exposure(instantaneous ? contacts : deaths);
                    weights[0] += rates.kept()[bin] * exposed;
                    weights[1] += rates.killed()[bin] * exposed;
                }
            }
        }
        return end;
    }

    private Numbers grown(Numbers before, int year, double[][] growth) {
        int bins = model.bins();
        double[] molting = estimates.molting(sex, year);
        Numbers after = Numbers.empty(bins);
        for (Maturity maturity : model.maturities()) {
            boolean stopped = maturity == Maturity.MATURE && controls.terminalMolt();
            double[] grown = after.of(maturity, Shell.NEW);
            for (int from = 0; from < bins; from++) {
                double molters = stopped ? 0 : molting[from] * before.at(maturity, from);
                after.of(maturity, Shell.OLD)[from] = before.at(maturity, from) - molters;
                for (int to = 0; molters != 0 && to < bins; to++) {
                    grown[to] += molters * growth[from][to];
                }
            }
        }
        if (model.byMaturity()) {
            double[] maturing = estimates.maturing(sex, year);
            for (int bin = 0; bin < bins; bin++) {
                after.matureNew()[bin] += maturing[bin] * after.immatureNew()[bin];
                after.immatureNew()[bin] *= 1 - maturing[bin];
            }
        }
        return after;
    }
}

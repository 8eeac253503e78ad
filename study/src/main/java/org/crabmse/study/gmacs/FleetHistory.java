package org.crabmse.study.gmacs;

import java.util.ArrayList;
import java.util.List;
import org.crabmse.population.Sex;
import org.crabmse.study.gmacs.inputs.YearSpan;
import org.jspecify.annotations.Nullable;

/**
 * When each fleet fished, how hard, and what share of its discards died. Seasons count from 1.
 *
 * @param directed by fleet
 * @param future stands in for the estimated rates after the real data
 */
record FleetHistory(
        Dimensions model,
        List<Boolean> directed,
        GmacsDynamics estimates,
        @Nullable Future future) {
    /** The same rates on males, by fleet and season from 0, in every year up to this one. */
    record Future(double[][] rates, int lastYear) {}

    int lastYear() {
        return future == null ? estimates.lastYear() : future.lastYear();
    }

    /** On males. */
    double rate(int fleet, int year, int season) {
        return future != null && year > model.lastYear()
                ? future.rates()[fleet][season - 1]
                : estimates.rate(Sex.MALE, fleet, year, season - 1);
    }

    /** Over all seasons. */
    double rate(int fleet, int year) {
        double sum = 0;
        for (int season = 1; season <= model.seasons(); season++) {
            sum += rate(fleet, year, season);
        }
        return sum;
    }

    /** Of a year with several seasons, GMACS averages the last one's rate alone. */
    double meanRate(int fleet, YearSpan years) {
        double sum = 0;
        for (int year = years.first(); year <= years.last(); year++) {
            double rate = 0;
            for (int season = model.seasons(); season > 0 && rate == 0; season--) {
                rate = rate(fleet, year, season);
            }
            sum += rate;
        }
        return sum / years.length();
    }

    /** The year before the first if it never fished. */
    int lastOpenYear(int fleet, int upTo) {
        int year = upTo;
        while (year >= model.firstYear() && rate(fleet, year) == 0) {
            year--;
        }
        return year;
    }

    /** Those in which a fleet fished in any of these years. */
    List<Integer> seasons(int fleet, int firstYear, int lastYear) {
        List<Integer> fished = new ArrayList<>();
        for (int season = 1; season <= model.seasons(); season++) {
            int year = lastYear;
            while (year >= firstYear && rate(fleet, year, season) == 0) {
                year--;
            }
            if (year >= firstYear) {
                fished.add(season);
            }
        }
        return fished;
    }

    /** GMACS counts 0 for a closed year. In simulated years a directed fleet keeps its own, or closures would raise F35. */
    double handlingMortality(int fleet, int year) {
        int like = Math.min(year, estimates.lastYear());
        return estimates.handlingMortality(
                fleet,
                year > model.lastYear() && directed.get(fleet)
                        ? Math.max(model.firstYear(), lastOpenYear(fleet, like))
                        : like);
    }
}

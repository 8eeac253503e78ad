package org.crabmse.study.gmacs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.crabmse.population.Biology;
import org.crabmse.population.FishingPattern;
import org.crabmse.population.Gear;
import org.crabmse.population.Maturity;
import org.crabmse.population.PulseYear;
import org.crabmse.population.SeasonalCalendar;
import org.crabmse.population.SeasonalYear;
import org.crabmse.population.Sex;
import org.crabmse.population.Timing;
import org.crabmse.study.stock.GmacsAssessment;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/** The year behind GMACS's reference points: its rates, averaged over the years that the .prj file names. */
record AveragedYear(Assessment run, List<Fishery> fisheries) {
    /** After so much natural mortality, too few of the first recruits are left to tell a long run from the equilibrium. */
    private static final double SETTLED_MORTALITY = 25;

    /** The most years that a stock file takes. */
    private static final int MOST_YEARS = 1000;

    AveragedYear(Assessment run) {
        this(run, Fishery.allOf(run));
    }

    Fishery directed() {
        return fisheries.get(Stock.DIRECTED);
    }

    /** In the population model's terms, for a stock of this model. Recruits have the mean sex ratio of its own years. */
    SeasonalYear resolved(Stock stock) {
        GmacsAssessment units = Objects.requireNonNull(stock.gmacs());
        double kgPerUnit = units.ktPerUnit() / units.millionsPerUnit();
        Timing timing = stock.timing().resolved();
        double maleShare = Objects.requireNonNullElse(run.recruits(1).maleShare(), 1.0);
        List<Biology> sexes = new ArrayList<>();
        List<List<Gear>> gears = new ArrayList<>();
        for (Sex sex : run.model().sexes()) {
            sexes.add(
                    new LifeHistory(run, sex).biology(kgPerUnit, timing, sex == Sex.MALE ? maleShare : 1 - maleShare));
            List<Gear> fleets = new ArrayList<>();
            for (Fishery fishery : fisheries) {
                Gear gear = fishery.gear(sex);
                fleets.add(gear.withRate(gear.rate() * fishery.yearlyRate()));
            }
            gears.add(fleets);
        }
        return new SeasonalYear(new PulseYear(sexes, new FishingPattern(gears, Stock.DIRECTED)), calendar());
    }

    SeasonalCalendar calendar() {
        List<SeasonalCalendar.Fishing> fishing = new ArrayList<>();
        for (int fleet = 0; fleet < fisheries.size(); fleet++) {
            Fishery fishery = fisheries.get(fleet);
            for (Fishery.Part part : fishery.parts()) {
                List<Integer> settled = equilibriumSeasons(fishery, part);
                List<Integer> ever = oflSeasons(part);
                for (Sex sex : run.model().sexes()) {
                    fishing.add(fishery.fishing(fleet, part, sex, settled, ever));
                }
            }
        }
        Seasons seasons = run.seasons();
        boolean[] instantaneous = new boolean[run.model().seasons()];
        for (int season = 0; season < instantaneous.length; season++) {
            instantaneous[season] = seasons.instantaneous().get(season + 1);
        }
        return new SeasonalCalendar(
                seasonLengths(),
                instantaneous,
                seasons.mating() - 1,
                seasons.growth() - 1,
                seasons.recruitment() - 1,
                fishing,
                equilibriumYears());
    }

    double[] seasonLengths() {
        return run.mean(run.projection().seasonShares(), run.estimates()::seasonLengths);
    }

    /** Every season in which the fleet ever fished. */
    List<Integer> oflSeasons(Fishery.Part part) {
        return run.fleets()
                .seasons(part.fleet(), run.model().firstYear(), run.fleets().lastYear());
    }

    /**
     * GMACS's F35 comes from the fleets and seasons of the growth year. It has no solution if the directed fishery was
     * closed then, so that keeps its last open seasons. Tier 4 has no use for an equilibrium.
     */
    List<Integer> equilibriumSeasons(Fishery fishery, Fishery.Part part) {
        int year = run.projection().growthYear();
        return run.projection().tier() == 4 || (fishery.equals(directed()) && fishery.rate(year) == 0)
                ? part.seasons()
                : run.fleets().seasons(part.fleet(), year, year);
    }

    /** Our gamma multiplies the mean M of the smallest mature males, and gives the rate on the most selected size. */
    double gamma() {
        double gamma = run.projection().gamma() * directed().perUnitOfFmsy();
        return run.projection().tier() == 4 ? gamma * run.estimates().baseMortality() / meanMortality() : gamma;
    }

    double meanMortality() {
        return new LifeHistory(run, Sex.MALE).naturalMortality(Maturity.MATURE)[0];
    }

    /** Absent if the exact equilibrium serves. */
    private @Nullable Integer equilibriumYears() {
        double lowest = Double.POSITIVE_INFINITY;
        for (Maturity maturity : run.model().maturities()) {
            for (double rate : new LifeHistory(run, Sex.MALE).naturalMortality(maturity)) {
                lowest = Math.min(lowest, rate);
            }
        }
        int years = run.controls().equilibriumYears();
        return years * lowest < SETTLED_MORTALITY && years <= MOST_YEARS ? years : null;
    }
}

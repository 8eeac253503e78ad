package org.crabmse.study.gmacs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crabmse.population.Mean;
import org.crabmse.population.SeasonalYear;
import org.crabmse.population.Sex;
import org.crabmse.study.gmacs.inputs.ProjectionSettings;
import org.crabmse.study.gmacs.inputs.YearSpan;
import org.crabmse.study.stock.Fleet;
import org.crabmse.study.stock.Stock;

/**
 * The true future of a stock that is assessed in GMACS. Crab live and are caught by the rates that the model itself gives
 * new years, so that the assessment starts from no false assumption. Reference points keep the .prj file's averages.
 */
public final class GmacsFuture {
    /** How many years the estimates must have beyond the real data: by then every block that closes has closed. */
    public static final int YEARS_AHEAD = 2;

    /** The year behind reference points, and the gamma that gives GMACS's Tier 4 FMSY in it. */
    public record Reference(SeasonalYear year, double gamma) {}

    private final Stock stock;
    private final GmacsEstimates estimates;
    private final ProjectionSettings projection;
    private final Assessment run;

    /** On males, by GMACS's fleet and season. */
    private final double[][] rates;

    private final AveragedYear fished;

    /**
     * @param estimates of the stock's model with {@link #YEARS_AHEAD} added, in which no fleet was closed
     * @param bycatchYears the last years of the history whose mean rate bycatch keeps
     * @param femaleFactor if false, the directed fleets fish females as hard as males
     */
    public GmacsFuture(Stock stock, GmacsEstimates estimates, int bycatchYears, boolean femaleFactor) {
        this.stock = stock;
        this.estimates = estimates;
        run = Assessment.of(Objects.requireNonNull(stock.gmacs()).inputs(), estimates);
        projection = stock.gmacs().inputs().projection();
        rates = rates(bycatchYears);
        Assessment future = after(YEARS_AHEAD, projection.allIn(estimates.lastYear()));
        List<Fishery> fisheries = inStockOrder(future);
        fisheries.set(
                Stock.DIRECTED,
                new Fishery(
                        future,
                        fisheries.get(Stock.DIRECTED).parts().stream()
                                .filter(part -> future.fleets().rate(part.fleet(), estimates.lastYear()) > 0)
                                .map(part -> femaleFactor
                                        ? part
                                        : new Fishery.Part(part.fleet(), part.seasonRate(), part.seasons(), 1))
                                .toList()));
        fished = new AveragedYear(future, fisheries);
    }

    /** Every simulated year has the rates of their last year. */
    public GmacsEstimates estimates() {
        return estimates;
    }

    /** As the crab live and the fleets fish. Its first fleets are the stock's. */
    public SeasonalYear fished() {
        return fished.resolved(stock);
    }

    /** The place in that year of the fleet that a GMACS fleet belongs to, or -1 if it fishes no more. */
    public int place(int gmacsFleet) {
        for (int place = 0; place < fished.fisheries().size(); place++) {
            if (fished.fisheries().get(place).parts().stream()
                    .anyMatch(part -> part.fleet() == gmacsFleet && part.seasonRate() > 0)) {
                return place;
            }
        }
        return -1;
    }

    /** A GMACS fleet's rate in each of its seasons, over the yearly rate of the fleet that it belongs to. */
    public double seasonShare(int gmacsFleet, Sex sex) {
        return fished.fisheries().get(place(gmacsFleet)).seasonShare(gmacsFleet, sex);
    }

    /** Once so many simulated years have been fished. */
    public Reference reference(int years) {
        Assessment moved = after(years, moved(years));
        AveragedYear averaged = new AveragedYear(moved, inStockOrder(moved));
        return new Reference(averaged.resolved(stock), averaged.gamma());
    }

    /** After so many years the averages hold no more of the history than they ever will. */
    public int yearsToSettle() {
        List<Integer> before = firstYears(projection);
        List<Integer> after = firstYears(moved(1));
        int years = YEARS_AHEAD;
        for (int i = 0; i < before.size(); i++) {
            years = after.get(i) > before.get(i) ? Math.max(years, estimates.lastYear() - before.get(i)) : years;
        }
        return years;
    }

    /** The years of Tier 4's mean biomass, once so many simulated years have been fished. */
    public YearSpan meanBiomassYears(int years) {
        return moved(years).recruitment();
    }

    private ProjectionSettings moved(int years) {
        return projection.movedOn(stock.lastYear(), years);
    }

    private static List<Integer> firstYears(ProjectionSettings years) {
        return Stream.concat(
                        Stream.of(years.fishingRates(), years.mortality(), years.seasonShares(), years.gear())
                                .map(YearSpan::first),
                        Stream.of(years.growthYear()))
                .toList();
    }

    private Assessment after(int years, ProjectionSettings averages) {
        return run.with(
                averages,
                new FleetHistory(
                        run.model(),
                        projection.directed(),
                        estimates,
                        new FleetHistory.Future(rates, stock.lastYear() + years)));
    }

    /**
     * A fleet fishes in the seasons in which the model gives it a rate, which are those of its continuing catches. Directed
     * fleets keep the proportions behind FMSY.
     */
    private double[][] rates(int bycatchYears) {
        FleetHistory past = run.fleets();
        int last = stock.lastYear();
        YearSpan recent = new YearSpan(Math.max(stock.firstYear(), last - bycatchYears + 1), last);
        double[][] future = new double[run.model().fleets().size()][run.model().seasons()];
        double[] directed = new double[future.length];
        for (int fleet = 0; fleet < future.length; fleet++) {
            boolean goesOn = projection.directed().get(fleet) && past.rate(fleet, last + 1) > 0;
            directed[fleet] = goesOn ? past.meanRate(fleet, projection.fishingRates()) : 0;
        }
        boolean allClosed = Mean.of(directed).sum() == 0;
        for (int fleet = 0; fleet < future.length; fleet++) {
            List<Integer> seasons = past.seasons(fleet, last + 1, last + 1);
            double yearly = 0;
            for (int year = recent.first(); year <= last; year++) {
                yearly += past.rate(fleet, year) / recent.length();
            }
            for (int season : seasons) {
                future[fleet][season - 1] = !projection.directed().get(fleet)
                        ? yearly / seasons.size()
                        : allClosed ? Fishery.TINY_RATE : directed[fleet];
            }
        }
        return future;
    }

    /** A bycatch fleet of the stock keeps its place even when it has no rate. */
    private List<Fishery> inStockOrder(Assessment averaged) {
        List<Fishery> others = new ArrayList<>(Fishery.allOf(averaged));
        List<Fishery> ordered = new ArrayList<>(List.of(others.remove(Stock.DIRECTED)));
        for (Fleet own : stock.fleets().subList(1, stock.fleets().size())) {
            int fleet = run.model().fleets().indexOf(own.name());
            Fishery fishery = others.stream()
                    .filter(each -> each.parts().get(0).fleet() == fleet)
                    .findFirst()
                    .orElseGet(() -> new Fishery(
                            averaged,
                            List.of(Fishery.Part.of(
                                    averaged,
                                    fleet,
                                    0,
                                    averaged.fleets().seasons(fleet, stock.firstYear(), stock.lastYear())))));
            others.remove(fishery);
            ordered.add(fishery);
        }
        ordered.addAll(others);
        return ordered;
    }
}

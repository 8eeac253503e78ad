package org.crabmse.study.gmacs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crabmse.population.Mean;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ProjectionSettings;
import org.crabmse.study.gmacs.inputs.YearSpan;
import org.crabmse.study.stock.Fleet;
import org.crabmse.study.stock.Stock;

/** A GMACS model whose last estimated year goes on for ever, with the fleets at their true rates. */
final class FutureYears {
    private final Stock stock;
    private final ProjectionSettings projection;
    private final Assessment run;

    /** On males, by GMACS's fleet and season. */
    private final double[][] rates;

    FutureYears(Stock stock, GmacsEstimates estimates, int bycatchYears) {
        this.stock = stock;
        GmacsInputs inputs = Objects.requireNonNull(stock.gmacs()).inputs();
        run = Assessment.of(inputs, estimates);
        projection = inputs.projection();
        rates = rates(bycatchYears);
    }

    /** One such year. Without their factor, the directed fleets fish females as hard as males. */
    AveragedYear fished(boolean femaleFactor) {
        int year = run.estimates().lastYear();
        Assessment future = endingIn(year, projection.allIn(year));
        List<Fishery> fisheries = inStockOrder(future);
        fisheries.set(
                Stock.DIRECTED,
                new Fishery(
                        future,
                        fisheries.get(Stock.DIRECTED).parts().stream()
                                .filter(part -> future.fleets().rate(part.fleet(), year) > 0)
                                .map(part -> femaleFactor
                                        ? part
                                        : new Fishery.Part(part.fleet(), part.seasonRate(), part.seasons(), 1))
                                .toList()));
        return new AveragedYear(future, fisheries);
    }

    /** The averages behind reference points, once so many such years have been fished. */
    AveragedYear averaged(int years) {
        Assessment moved = endingIn(stock.lastYear() + years, projection.movedOn(stock.lastYear(), years));
        return new AveragedYear(moved, inStockOrder(moved));
    }

    /** After so many years, every average that moves has left the history behind. */
    int toSettle() {
        List<Integer> before = firstYears(projection);
        List<Integer> after = firstYears(projection.movedOn(stock.lastYear(), 1));
        int years = 1;
        for (int i = 0; i < before.size(); i++) {
            years = after.get(i) > before.get(i)
                    ? Math.max(years, run.estimates().lastYear() - before.get(i))
                    : years;
        }
        return years;
    }

    private static List<Integer> firstYears(ProjectionSettings years) {
        return Stream.concat(
                        Stream.of(years.fishingRates(), years.mortality(), years.seasonShares(), years.gear())
                                .map(YearSpan::first),
                        Stream.of(years.growthYear()))
                .toList();
    }

    private Assessment endingIn(int year, ProjectionSettings averages) {
        return run.with(
                averages,
                new FleetHistory(
                        run.model(), projection.directed(), run.estimates(), new FleetHistory.Future(rates, year)));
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

package org.crabmse.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.crabmse.population.Biology;
import org.crabmse.population.ControlRule;
import org.crabmse.population.FishingPattern;
import org.crabmse.population.Gear;
import org.crabmse.population.Maturity;
import org.crabmse.population.RateAverage;
import org.crabmse.population.Sex;
import org.crabmse.population.StockYear;
import org.crabmse.study.Scenario.Fishery.ClosedBycatch;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.Fleet;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockModel;

/** The true biology and gears of a scenario's simulated years. */
public record TrueFuture(List<Biology> sexes, List<List<Gear>> gears) {
    /** Biology and curves stay as they last were. Bycatch rates are their recent mean. */
    public static TrueFuture of(History history, Scenario scenario) {
        Stock stock = history.stock();
        List<Biology> sexes = new ArrayList<>();
        List<List<Gear>> gears = new ArrayList<>();
        FishingPattern.Past past =
                (sex, fleet, year) -> history.seasons(year).get(sex).fleets().get(fleet);
        int from = Math.max(
                stock.firstYear(), stock.lastYear() - scenario.fishery().bycatchYears() + 1);
        List<Biology> lastYear = history.biology(stock.lastYear(), stock.recruitmentYears());
        for (Sex sex : stock.sexes()) {
            Biology last = lastYear.get(sex.ordinal());
            sexes.add(last.withNaturalMortality(
                    mortality(scenario, sex, Maturity.IMMATURE, last.immatureM()),
                    mortality(scenario, sex, Maturity.MATURE, last.matureM())));
            List<Gear> fleets = new ArrayList<>();
            for (Fleet fleet : stock.fleets()) {
                int index = fleets.size();
                Gear gear = past.gear(
                        sex.ordinal(), index, Math.max(stock.firstYear(), fleet.lastOpenYear(stock.lastYear())));
                List<Gear> recent = IntStream.rangeClosed(from, stock.lastYear())
                        .mapToObj(year -> past.gear(sex.ordinal(), index, year))
                        .toList();
                fleets.add(
                        index == Stock.DIRECTED
                                ? gear
                                : switch (bycatch(fleet, stock, scenario.fishery())) {
                                    case LAST_OPEN -> gear;
                                    case MEAN ->
                                        gear.withRate(
                                                RateAverage.MEAN.of(recent).rate());
                                    case CLOSED -> gear.withRate(0);
                                });
            }
            gears.add(fleets);
        }
        return new TrueFuture(sexes, gears);
    }

    /** As the crab live and the fleets fish. */
    public StockYear year(StockModel model, Scenario.Fishery fishery) {
        List<List<Gear>> used = gears;
        if (!fishery.femaleOffset()) {
            double maleRate = gears.get(0).get(Stock.DIRECTED).rate();
            used = gears.stream().<List<Gear>>map(ArrayList::new).toList();
            used.forEach(fleets ->
                    fleets.set(Stock.DIRECTED, fleets.get(Stock.DIRECTED).withRate(maleRate)));
        }
        return model.year(sexes, new FishingPattern(used, Stock.DIRECTED));
    }

    /** As reference points take a run of such years. */
    public StockYear referenceYear(StockModel model, RateAverage average) {
        Stock stock = model.stock();
        return model.year(
                sexes,
                FishingPattern.recent(
                        (sex, fleet, year) -> gears.get(sex).get(fleet), stock.patternSpan(stock.lastYear()), average));
    }

    /** FMSY if this biology and these gears held for ever, with one pulse of fishing a year. */
    public ControlRule rule(Convention convention) {
        return convention.rule(sexes, new FishingPattern(gears, Stock.DIRECTED));
    }

    private static ClosedBycatch bycatch(Fleet fleet, Stock stock, Scenario.Fishery fishery) {
        ClosedBycatch usual =
                Objects.requireNonNullElse(fleet.reopens(), false) ? ClosedBycatch.LAST_OPEN : ClosedBycatch.MEAN;
        return fleet.openIn(stock.lastYear())
                ? ClosedBycatch.MEAN
                : Objects.requireNonNullElse(fishery.closedBycatch(), usual);
    }

    /** The scenario's true M for these crab, if it gives one. */
    public static double mortality(Scenario scenario, Sex sex, Maturity maturity, double otherwise) {
        return scenario.naturalMortality().stream()
                .filter(override -> override.covers(sex, maturity))
                .mapToDouble(Scenario.MortalityOverride::perYear)
                .findFirst()
                .orElse(otherwise);
    }
}

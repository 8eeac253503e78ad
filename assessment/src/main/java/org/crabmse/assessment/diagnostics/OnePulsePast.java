package org.crabmse.assessment.diagnostics;

import java.util.List;
import org.crabmse.population.Fate;
import org.crabmse.population.Numbers;
import org.crabmse.population.RateAverage;
import org.crabmse.population.Season;
import org.crabmse.population.Sex;
import org.crabmse.study.stock.Fleet;
import org.crabmse.study.stock.HistoricalState;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.PopulationState;
import org.crabmse.study.stock.Stock;

/** The past as the plain population model projects it. */
public record OnePulsePast(History history) implements AssessedPast {
    @Override
    public Stock stock() {
        return history.stock();
    }

    @Override
    public List<String> fleets() {
        return stock().fleets().stream().map(Fleet::name).toList();
    }

    @Override
    public double matingBiomassKt(Sex sex, int year) {
        return season(sex, year).matingBiomassKt();
    }

    @Override
    public double recruitsMillions(int year) {
        return history.model().recruitsMillions(year);
    }

    @Override
    public Numbers july(Sex sex, int year) {
        return history.july(year).get(sex.ordinal());
    }

    @Override
    public double julyBiomassKt(int year) {
        return history.model().weights(Sex.MALE).matureBiomassKt(july(Sex.MALE, year));
    }

    @Override
    public double rate(int fleet, Sex sex, int year) {
        return season(sex, year).fleets().get(fleet).rate();
    }

    @Override
    public double directedRate(int year) {
        return rate(Stock.DIRECTED, Sex.MALE, year);
    }

    @Override
    public double caughtKt(int fleet, Sex sex, int year, Fate fate) {
        return season(sex, year).caughtKt(fleet, fate);
    }

    @Override
    public DataFit dataFit() {
        return DataFit.of(history);
    }

    @Override
    public List<SelectivityCurves> selectivity() {
        return SelectivityCurves.of(history);
    }

    @Override
    public PopulationState state(int year, RateAverage rateAverage) {
        return new HistoricalState(history, year, rateAverage);
    }

    private Season season(Sex sex, int year) {
        return history.seasons(year).get(sex.ordinal());
    }
}

package org.crabmse.study.stock;

import java.util.List;
import org.crabmse.population.Numbers;
import org.crabmse.population.RateAverage;
import org.crabmse.population.Season;
import org.crabmse.population.Sex;
import org.crabmse.population.StockYear;
import org.crabmse.study.input.Years;

/**
 * A stock on 1 July of a year up to the assessment year, if its parameters are taken for the truth. It has the biology and
 * gears of the years before. Mean recruitment and the long-term means are those of the whole history.
 */
public record HistoricalState(History history, int year, RateAverage rateAverage) implements PopulationState {
    /** In the assessment year. */
    public HistoricalState(History history, RateAverage rateAverage) {
        this(history, history.stock().assessmentYear(), rateAverage);
    }

    @Override
    public StockYear referenceYear() {
        return history.model()
                .year(
                        history.biology(year - 1, history.stock().recruitmentYears()),
                        history.pattern(year - 1, rateAverage));
    }

    @Override
    public List<Numbers> july() {
        return history.july(year);
    }

    @Override
    public List<Numbers> lastJuly() {
        RecordedPast recorded = history.stock().recorded();
        if (recorded == null) {
            return history.july(year - 1);
        }
        return recorded.lastSeason() == null
                ? july()
                : history.added(recorded.lastSeason().july());
    }

    /** Where a recorded past has no numbers at last season's mating, today's are scaled to its biomass. */
    @Override
    public List<Numbers> lastMating() {
        RecordedPast recorded = history.stock().recorded();
        if (recorded == null) {
            return history.seasons(year - 1).stream().map(Season::atMating).toList();
        }
        if (recorded.lastSeason() != null) {
            return history.added(recorded.lastSeason().mating());
        }
        return history.stock().sexes().stream()
                .map(sex -> {
                    Numbers crab = july().get(sex.ordinal());
                    double factor = history.matingBiomassKt(sex, year - 1)
                            / history.model().weights(sex).matureBiomassKt(crab);
                    return Double.isFinite(factor) ? crab.times(factor) : crab;
                })
                .toList();
    }

    @Override
    public RecruitSeries recruits() {
        return history.recruits(history.stock().recruitmentYears());
    }

    @Override
    public LongTermMeans means(Years years) {
        return new LongTermMeans(
                history.meanMatingBiomassKt(Sex.MALE, years),
                history.meanMatingBiomassKt(Sex.FEMALE, years),
                history.mean(history::matureMaleMillions, years));
    }

    @Override
    public double[] maleCatchability() {
        return history.stock().surveys().isEmpty()
                ? new double[history.stock().bins().count()]
                : history.model().catchability(0, 0, year - 1);
    }
}

package org.crabmse.study.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.crabmse.population.GammaGrowth;
import org.crabmse.study.input.Years;

/** Fills the series that ask to be simulated with the stock's own expected values. */
final class SimulatedHistory {
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private final History history;
    private final Expected expected;

    private SimulatedHistory(History history) {
        this.history = history;
        this.expected = history.expected();
    }

    static Stock fill(Stock stock) {
        Data data = stock.data();
        if (data.totals().stream().allMatch(series -> series.simulate() == null)
                && data.sizes().stream().allMatch(series -> series.simulate() == null)
                && data.growth().stream().allMatch(sample -> sample.simulate() == null)) {
            return stock;
        }
        SimulatedHistory simulator = new SimulatedHistory(new History(stock));
        return stock.withSimulatedData(new Data(
                data.totals().stream().map(simulator::totals).toList(),
                data.sizes().stream().map(simulator::sizes).toList(),
                data.growth().stream().map(simulator::growth).toList(),
                data.ogives()));
    }

    private TotalSeries totals(TotalSeries series) {
        TotalSeries.TotalSchedule schedule = series.simulate();
        if (schedule == null) {
            return series;
        }
        return series.withRows(sampled(series, schedule.years())
                .mapToObj(year -> new TotalSeries.Total(
                        year, expected.total(series, history.counted(series, year)), schedule.cv()))
                .toList());
    }

    private SizeSeries sizes(SizeSeries series) {
        SizeSeries.SizeSchedule schedule = series.simulate();
        if (schedule == null) {
            return series;
        }
        return series.withRows(sampled(series, schedule.years())
                .mapToObj(year -> new SizeSeries.Sample(
                        year, schedule.sampleSize(), expected.shares(series, history.counted(series, year), false)))
                .toList());
    }

    private IntStream sampled(Series series, Years years) {
        Stock stock = history.stock();
        return Arrays.stream(years.between(
                stock.firstYear(), series.kind() == Series.Kind.INDEX ? stock.assessmentYear() : stock.lastYear()));
    }

    private GrowthSample growth(GrowthSample sample) {
        GrowthSample.GrowthSchedule schedule = sample.simulate();
        if (schedule == null) {
            return sample;
        }
        GammaGrowth growth = history.model().growth(sample.sex(), schedule.year());
        List<GrowthSample.Increment> rows = new ArrayList<>();
        for (int crab = 0; crab < schedule.count(); crab++) {
            double before = schedule.fromMm() + (schedule.toMm() - schedule.fromMm()) * crab / (schedule.count() - 1);
            // Multiples of the golden ratio cover the quantiles evenly, with no trend over size.
            double quantile = ((crab + 1) * GOLDEN_RATIO) % 1;
            double increment = new GammaDistribution(null, growth.shape(before), growth.scaleMm())
                    .inverseCumulativeProbability(quantile);
            rows.add(new GrowthSample.Increment(schedule.year(), before, before + increment));
        }
        return new GrowthSample(sample.sex(), sample.weight(), rows, null);
    }
}

package org.crabmse.operatingmodel.sampling;

import java.util.ArrayList;
import java.util.List;
import org.crabmse.events.Observation;
import org.crabmse.operatingmodel.random.Draws;
import org.crabmse.population.ProjectedYear;
import org.crabmse.study.stock.SampledSeries;

/**
 * Draws a year's catch and survey data from the true stock. Each series has its own draws, keyed by its label.
 *
 * @param noise if false, every datum is its expected value
 */
public record DataSimulator(SamplingPlan plan, boolean noise, long seed) {
    private static final double SMALLEST_DATUM = 1e-12;

    /** Exact shares are rounded to six decimals. The bins that this empties cost the assessment nothing. */
    private static final double SHARE_STEPS = 1e6;

    public List<Observation.TotalDatum> totals(List<ProjectedYear> sexes, int replicate, int year) {
        List<Observation.TotalDatum> data = new ArrayList<>();
        for (SamplingPlan.Total planned : plan.totals()) {
            if (planned.observed().test(sexes)) {
                SampledSeries series = planned.series();
                double value = planned.expected().applyAsDouble(sexes);
                if (noise) {
                    value = planned.withError(value, new Draws(seed, replicate, year, series.label()).normal());
                }
                data.add(new Observation.TotalDatum(series.label(), sixDigits(value), planned.cv(sixDigits(value))));
            }
        }
        return data;
    }

    public List<Observation.SizeDatum> sizes(List<ProjectedYear> sexes, int replicate, int year) {
        List<Observation.SizeDatum> data = new ArrayList<>();
        for (SamplingPlan.Sizes planned : plan.sizes()) {
            if (planned.observed().test(sexes)) {
                SampledSeries series = planned.series();
                double[] counts = planned.expected().apply(sexes);
                if (noise) {
                    counts = planned.sampler().draw(new Draws(seed, replicate, year, series.label()), counts);
                }
                for (int cell = 0; cell < counts.length; cell++) {
                    counts[cell] = Math.rint(counts[cell] * SHARE_STEPS) / SHARE_STEPS;
                }
                data.add(new Observation.SizeDatum(series.label(), series.precision(), counts));
            }
        }
        return data;
    }

    /** Real data carry no more digits, and short numbers halve the messages. */
    static double sixDigits(double value) {
        if (value < SMALLEST_DATUM) {
            return 0;
        }
        double scale = 1;
        while (value * scale < 1e5) {
            scale *= 10;
        }
        return Math.rint(value * scale) / scale;
    }
}

package org.crabmse.operatingmodel.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.population.Numbers;
import org.crabmse.population.ProjectedYear;
import org.crabmse.study.Scenario;
import org.crabmse.study.stock.Expected;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.SizeSeries;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.TotalSeries;

/** The sampling of a stock whose {@code data} list its series: catches by fate, and surveys on 1 July. */
record PulseSampling(History history, Scenario.Sampling sampling) {
    SamplingPlan plan() {
        Stock stock = history.stock();
        Expected expected = history.expected();
        return new SamplingPlan(
                stock.data().totals().stream()
                        .filter(series -> series.continuesIn(stock))
                        .map(series -> total(series, expected))
                        .toList(),
                stock.data().sizes().stream()
                        .filter(series -> series.continuesIn(stock))
                        .map(series -> sizes(series, expected))
                        .toList());
    }

    /** An index is right at its median, as its likelihood assumes. A catch is right on average, but never negative. */
    private SamplingPlan.Total total(TotalSeries series, Expected expected) {
        SampledSeries planned = sampling.applyTo(SampledSeries.of(series));
        Function<List<ProjectedYear>, List<Numbers>> counted = counted(series);
        double cv = planned.precision();
        double sigma = Math.sqrt(FastMath.log1p(cv * cv));
        return new SamplingPlan.Total(
                planned,
                operated(series),
                sexes -> expected.total(series, counted.apply(sexes)),
                series.kind() == Series.Kind.INDEX
                        ? normal -> FastMath.exp(sigma * normal)
                        : normal -> Math.max(0, 1 + cv * normal));
    }

    private SamplingPlan.Sizes sizes(SizeSeries series, Expected expected) {
        SampledSeries planned = sampling.applyTo(SampledSeries.of(series));
        Function<List<ProjectedYear>, List<Numbers>> counted = counted(series);
        return new SamplingPlan.Sizes(
                planned,
                operated(series),
                sexes -> expected.shares(series, counted.apply(sexes), sampling.labelledShellOnly()),
                SamplingPlan.Sampler.multinomial(planned.precision()));
    }

    private Predicate<List<ProjectedYear>> operated(Series series) {
        if (series.kind() == Series.Kind.INDEX) {
            return sexes -> true;
        }
        int fleet = history.stock().fleetIndex(series.source());
        return sexes -> ProjectedYear.fished(sexes, fleet);
    }

    /** The crab of each sex that a series counts. */
    private Function<List<ProjectedYear>, List<Numbers>> counted(Series series) {
        Stock stock = history.stock();
        if (series.kind() != Series.Kind.INDEX) {
            int fleet = stock.fleetIndex(series.source());
            return sexes -> sexes.stream()
                    .map(sex -> sex.caught(fleet, series.kind().fate()))
                    .toList();
        }
        int survey = stock.surveyIndex(series.source());
        List<double[]> catchability = stock.sexes().stream()
                .map(sex -> history.model().catchability(sex.ordinal(), survey, stock.assessmentYear()))
                .toList();
        return sexes -> {
            List<Numbers> bySex = new ArrayList<>();
            for (ProjectedYear sex : sexes) {
                bySex.add(sex.next().times(catchability.get(bySex.size())));
            }
            return bySex;
        };
    }
}

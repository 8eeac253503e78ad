package org.crabmse.operatingmodel.sampling;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.population.Fate;
import org.crabmse.population.Numbers;
import org.crabmse.population.ProjectedYear;
import org.crabmse.study.Scenario;
import org.crabmse.study.stock.Expected;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.OgiveSeries;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.SizeSeries;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.TotalSeries;

/** The sampling of a stock whose {@code data} list its series: catches by fate, and surveys on 1 July. */
record PulseSampling(History history, Scenario.Sampling sampling, SamplingPlan.Catchability catchability) {
    SamplingPlan plan() {
        Stock stock = history.stock();
        Expected expected = history.expected();
        return new SamplingPlan(
                stock.data().totals().stream()
                        .filter(series -> series.continuesIn(stock))
                        .map(series -> total(series, expected))
                        .toList(),
                Stream.concat(
                                stock.data().sizes().stream()
                                        .filter(series -> series.continuesIn(stock))
                                        .map(series -> sizes(series, expected)),
                                stock.data().allOgives().stream()
                                        .filter(series -> series.continuesIn(stock))
                                        .map(this::ogive))
                        .toList());
    }

    /**
     * An index is right at its median, as its likelihood assumes. A catch is right on average, but never negative, unless
     * it has a rule for its CV: that can be far above 1, so it is drawn as an index is.
     */
    private SamplingPlan.Total total(TotalSeries series, Expected expected) {
        SampledSeries planned = sampling.applyTo(SampledSeries.of(series));
        Function<List<ProjectedYear>, List<Numbers>> counted = counted(series);
        Function<List<ProjectedYear>, List<Numbers>> retained = counted(series, Fate.RETAINED);
        double cv = planned.precision();
        boolean cvGiven = sampling.precision().stream()
                .anyMatch(entry -> entry.cv() != null && entry.matches(series, planned.crab()));
        return new SamplingPlan.Total(
                planned,
                operated(series),
                sexes -> expected.total(series, counted.apply(sexes)),
                sexes -> series.kind() == Series.Kind.DISCARDED ? 0 : expected.total(series, retained.apply(sexes)),
                series.kind() == Series.Kind.INDEX || series.cvRule() != null
                        ? SamplingPlan.Total.lognormal(cv)
                        : normal -> Math.max(0, 1 + cv * normal),
                cvGiven ? null : series.cvRule());
    }

    private SamplingPlan.Sizes sizes(SizeSeries series, Expected expected) {
        SampledSeries planned = sampling.applyTo(SampledSeries.of(series));
        Function<List<ProjectedYear>, List<Numbers>> counted = counted(series);
        SizeSeries.Sample last = series.lastRow();
        List<String> dirichlet = series.dirichlet();
        return new SamplingPlan.Sizes(
                planned,
                operated(series),
                sexes -> expected.shares(series, counted.apply(sexes), sampling.labelledShellOnly(), last),
                dirichlet == null
                        ? SamplingPlan.Sampler.multinomial(planned.precision())
                        : SamplingPlan.Sampler.dirichletMultinomial(
                                planned.precision(),
                                dirichlet.stream()
                                        .mapToDouble(name -> FastMath.exp(
                                                history.stock().parameter(name).value()[0]))
                                        .toArray()));
    }

    private SamplingPlan.Sizes ogive(OgiveSeries series) {
        SampledSeries planned = SampledSeries.of(series);
        Function<List<ProjectedYear>, List<Numbers>> counted = counted(series);
        double[][] overlap = series.overlap(history.stock().bins());
        double[] sampleSizes = series.lastSampleSizes();
        return new SamplingPlan.Sizes(
                planned,
                sexes -> planned.precision() > 0,
                sexes -> {
                    double[] mature = OgiveSeries.expected(
                            overlap, counted.apply(sexes).get(series.sex().ordinal()));
                    double[] shares = new double[2 * mature.length];
                    for (int bin = 0; bin < mature.length; bin++) {
                        double ofSample = sampleSizes[bin] / planned.precision();
                        shares[bin] = ofSample * mature[bin];
                        shares[mature.length + bin] = ofSample * (1 - mature[bin]);
                    }
                    return shares;
                },
                SamplingPlan.Sampler.binomials(sampleSizes));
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
        return counted(series, series.kind().fate());
    }

    private Function<List<ProjectedYear>, List<Numbers>> counted(Series series, Fate fate) {
        Stock stock = history.stock();
        if (series.kind() != Series.Kind.INDEX) {
            int fleet = stock.fleetIndex(series.source());
            return sexes -> sexes.stream().map(sex -> sex.caught(fleet, fate)).toList();
        }
        return catchability.seenBy(
                stock.surveyIndex(series.source()), stock.sexes().size(), 1);
    }
}

package org.crabmse.operatingmodel.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.operatingmodel.random.ReplicateDraws;
import org.crabmse.population.Mean;
import org.crabmse.population.ProjectedYear;
import org.crabmse.study.Scenario;
import org.crabmse.study.faults.CatchBias;
import org.crabmse.study.faults.CatchabilityChange;
import org.crabmse.study.faults.DataFault;
import org.crabmse.study.faults.Delay;
import org.crabmse.study.faults.ExtraNoise;
import org.crabmse.study.faults.Hyperstability;
import org.crabmse.study.faults.SurveySkip;
import org.crabmse.study.faults.UnobservedDiscards;
import org.crabmse.study.stock.Group;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.TotalSeries;

/** What goes wrong with one replicate's rows once they are drawn. Each fault has draws of its own. */
final class DataFaults {
    /** Retention curves leave crumbs where a fleet keeps nothing. */
    private static final double NOTHING_KEPT = 1e-3;

    private final List<DataFault> faults;
    private final ScenarioSampling shared;
    private final ReplicateDraws random;
    private final int assessmentYear;
    private final IntToDoubleFunction anomaly;

    /** The anomaly is the environmental index less its centre, by year. */
    DataFaults(
            Scenario.Sampling sampling,
            ScenarioSampling shared,
            ReplicateDraws random,
            int assessmentYear,
            IntToDoubleFunction anomaly) {
        faults = List.copyOf(sampling.faults().values());
        this.shared = shared;
        this.random = random;
        this.assessmentYear = assessmentYear;
        this.anomaly = anomaly;
    }

    boolean none() {
        return faults.isEmpty();
    }

    /** A skipped survey has no rows. Where no discard is seen, none is measured. */
    boolean lost(SampledSeries series, int year) {
        return on(SurveySkip.class, series, year)
                        .anyMatch(skip -> skip.fallsOn(year, assessmentYear) && drawn(skip, year))
                || (series.form() == SampledSeries.Form.SIZES && discardsSeen(series, year) == 0);
    }

    /** Whether a catch is all discards, of which none is seen. A likelihood could not take it as a catch of 0. */
    boolean unseen(SamplingPlan.Total planned, List<ProjectedYear> sexes, int year) {
        return discardsSeen(planned.series(), year) == 0
                && planned.retained().applyAsDouble(sexes)
                        <= NOTHING_KEPT * planned.expected().applyAsDouble(sexes);
    }

    int yearsLate(SampledSeries series, int year) {
        return on(Delay.class, series, year).mapToInt(Delay::yearsLate).reduce(0, (earlier, later) -> later);
    }

    /** The factor on a catch or an index. */
    double factor(SamplingPlan.Total planned, List<ProjectedYear> sexes, int year) {
        SampledSeries series = planned.series();
        double factor = catchability(series, series.crab().get(0), year)
                * product(on(CatchBias.class, series, year).mapToDouble(bias -> bias.in(year)))
                * extraNoise(series, year);
        double power = product(on(Hyperstability.class, series, year).mapToDouble(Hyperstability::power));
        double seen = discardsSeen(series, year);
        double expected = power == 1 && seen == 1 ? 0 : planned.expected().applyAsDouble(sexes);
        if (expected > 0) {
            factor *= series.kind() == Series.Kind.INDEX
                    ? FastMath.pow(
                            expected
                                    / Mean.of(shared.pastRows(series).stream()
                                                    .mapToDouble(TotalSeries.Total::value)
                                                    .toArray())
                                            .value(),
                            power - 1)
                    : seen + (1 - seen) * planned.retained().applyAsDouble(sexes) / expected;
        }
        return factor;
    }

    /** Catchability that changes for one sex alone changes the sexes' shares of a sample. */
    double[] reweighted(SampledSeries series, double[] counts, int year) {
        double[] factors = series.crab().stream()
                .mapToDouble(part -> catchability(series, part, year))
                .toArray();
        if (Arrays.stream(factors).allMatch(factor -> factor == factors[0])) {
            return counts;
        }
        int[] parts = series.partOfEachCell(counts.length);
        return IntStream.range(0, counts.length)
                .mapToDouble(cell -> DataSimulator.sixDigits(counts[cell] * factors[parts[cell]]))
                .toArray();
    }

    private double catchability(SampledSeries series, Group crab, int year) {
        return product(on(CatchabilityChange.class, series, year)
                .filter(change -> change.covers(crab))
                .mapToDouble(change -> change.in(year, anomaly)));
    }

    private double discardsSeen(SampledSeries series, int year) {
        return product(on(UnobservedDiscards.class, series, year).mapToDouble(discards -> 1 - discards.share()));
    }

    /** As with the stated error, an index stays right at its median, and a catch on average. */
    private double extraNoise(SampledSeries series, int year) {
        double variance = on(ExtraNoise.class, series, year)
                .mapToDouble(noise -> FastMath.log1p(noise.cv() * noise.cv()))
                .reduce(0, Double::sum);
        return variance == 0
                ? 1
                : FastMath.exp(Math.sqrt(variance)
                                * random.of(year, "extra noise " + series.label())
                                        .normal()
                        - (series.kind() == Series.Kind.INDEX ? 0 : variance / 2));
    }

    /** One draw serves all the series of an entry, as when the boat stays in port. */
    private boolean drawn(SurveySkip skip, int year) {
        return skip.probability() == null
                || random.of(year, "skip " + skip.source()).uniform() < skip.probability();
    }

    private <T extends DataFault> Stream<T> on(Class<T> type, SampledSeries series, int year) {
        return faults.stream()
                .filter(fault -> type.isInstance(fault) && fault.covers(series, year))
                .map(type::cast);
    }

    private static double product(DoubleStream factors) {
        return factors.reduce(1, (a, b) -> a * b);
    }
}

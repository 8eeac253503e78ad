package org.crabmse.operatingmodel.sampling;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.crabmse.operatingmodel.random.Draws;
import org.crabmse.population.ProjectedYear;
import org.crabmse.study.Scenario;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.SampledSeries;

/** The series that a scenario samples, at its precision. Their functions take the true year, by sex. */
public record SamplingPlan(List<Total> totals, List<Sizes> sizes) {
    /**
     * A catch or an index.
     *
     * @param observed false in a year that gives it no row
     * @param error turns a standard normal draw into a factor on the expected value
     */
    public record Total(
            SampledSeries series,
            Predicate<List<ProjectedYear>> observed,
            ToDoubleFunction<List<ProjectedYear>> expected,
            DoubleUnaryOperator error) {}

    /**
     * A size composition.
     *
     * @param expected shares that sum to 1, or all 0 if there are no crab
     */
    public record Sizes(
            SampledSeries series,
            Predicate<List<ProjectedYear>> observed,
            Function<List<ProjectedYear>, double[]> expected,
            Sampler sampler) {}

    /** Draws counts or shares around the expected shares. */
    public interface Sampler {
        double[] draw(Draws draws, double[] shares);

        static Sampler multinomial(double sampleSize) {
            int crab = (int) Math.max(1, Math.round(sampleSize));
            return (draws, shares) -> draws.multinomial(crab, shares);
        }
    }

    public static SamplingPlan of(History history, Scenario.Sampling sampling) {
        return new PulseSampling(history, sampling).plan();
    }
}

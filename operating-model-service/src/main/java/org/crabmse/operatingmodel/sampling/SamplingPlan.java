package org.crabmse.operatingmodel.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.operatingmodel.random.Draws;
import org.crabmse.population.Mean;
import org.crabmse.population.Numbers;
import org.crabmse.population.ProjectedYear;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.TotalSeries;
import org.jspecify.annotations.Nullable;

/** The series that a scenario samples, at its precision. Their functions take the true year, by sex. */
public record SamplingPlan(List<Total> totals, List<Sizes> sizes) {
    /**
     * A catch or an index.
     *
     * @param observed false in a year that gives it no row
     * @param retained what it would show if no discard were counted
     * @param error turns a standard normal draw into a factor on the expected value
     * @param cvRule if present, the CV follows each year's value, and the error is lognormal with that CV
     */
    public record Total(
            SampledSeries series,
            Predicate<List<ProjectedYear>> observed,
            ToDoubleFunction<List<ProjectedYear>> expected,
            ToDoubleFunction<List<ProjectedYear>> retained,
            DoubleUnaryOperator error,
            TotalSeries.@Nullable CvRule cvRule) {
        /** With one CV in all years. */
        public Total(
                SampledSeries series,
                Predicate<List<ProjectedYear>> observed,
                ToDoubleFunction<List<ProjectedYear>> expected,
                ToDoubleFunction<List<ProjectedYear>> retained,
                DoubleUnaryOperator error) {
            this(series, observed, expected, retained, error, null);
        }

        /** The CV that goes with a value. */
        public double cv(double value) {
            return cvRule == null ? series.precision() : cvRule.at(value);
        }

        /** An expected value with the error of a standard normal draw. */
        public double withError(double value, double normal) {
            return value * (cvRule == null ? error : lognormal(cv(value))).applyAsDouble(normal);
        }

        /** An error that is right at its median. */
        static DoubleUnaryOperator lognormal(double cv) {
            double sigma = Math.sqrt(FastMath.log1p(cv * cv));
            return normal -> FastMath.exp(sigma * normal);
        }
    }

    /**
     * A size composition or an ogive.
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

        /**
         * Each part is a sample of the whole size, as the likelihood takes it to be, and keeps its share of the row.
         *
         * @param concentrations by part, over the sample size
         */
        static Sampler dirichletMultinomial(double sampleSize, double[] concentrations) {
            Sampler multinomial = multinomial(sampleSize);
            return (draws, shares) -> {
                int bins = shares.length / concentrations.length;
                double[] counts = new double[shares.length];
                for (int part = 0; part < concentrations.length; part++) {
                    double[] own = Arrays.copyOfRange(shares, part * bins, (part + 1) * bins);
                    double share = Mean.of(own).sum();
                    if (share > 0 && sampleSize > 0) {
                        double[] drawn = multinomial.draw(
                                draws, draws.dirichlet(sampleSize * concentrations[part] / share, own));
                        for (int j = 0; j < bins; j++) {
                            counts[part * bins + j] = share * drawn[j];
                        }
                    }
                }
                return counts;
            };
        }

        /** For an ogive: each bin keeps its sample size, and its mature share is that of so many crab. */
        static Sampler binomials(double[] sampleSizes) {
            return (draws, shares) -> {
                int bins = sampleSizes.length;
                double[] counts = new double[2 * bins];
                for (int bin = 0; bin < bins; bin++) {
                    if (sampleSizes[bin] > 0) {
                        double[] drawn = multinomial(sampleSizes[bin])
                                .draw(draws, new double[] {shares[bin], shares[bins + bin]});
                        counts[bin] = sampleSizes[bin] * drawn[0] / (drawn[0] + drawn[1]);
                        counts[bins + bin] = sampleSizes[bin] * drawn[1] / (drawn[0] + drawn[1]);
                    }
                }
                return counts;
            };
        }
    }

    /** The share of the crab at each size that a survey truly sees. Surveys count from 0, in the stock's order. */
    public interface Catchability {
        double[] of(int sex, int survey);

        /** Of a true year's crab at its start, or a year ahead of that. */
        default Function<List<ProjectedYear>, List<Numbers>> seenBy(int survey, int sexCount, int yearsAhead) {
            List<double[]> shares = IntStream.range(0, sexCount)
                    .mapToObj(sex -> of(sex, survey))
                    .toList();
            return sexes -> IntStream.range(0, sexCount)
                    .mapToObj(sex -> (yearsAhead == 0
                                    ? sexes.get(sex).july()
                                    : sexes.get(sex).next())
                            .times(shares.get(sex)))
                    .toList();
        }
    }
}

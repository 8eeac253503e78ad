package org.crabmse.operatingmodel.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.crabmse.operatingmodel.random.Draws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Means and variances against their closed forms. */
class SamplersTest {
    /** With t = n x concentration, a share p has the variance p (1 - p) (n + t) / (n (1 + t)). */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 2})
    void aDirichletMultinomialPartVariesAsASampleOfTheWholeSize(double concentration) {
        SamplingPlan.Sampler sampler = SamplingPlan.Sampler.dirichletMultinomial(20, new double[] {100, concentration});
        double[] shares = {0.5, 0.3, 0, 0.06, 0.14, 0};
        double t = 20 * concentration;

        assertMoments(
                sampler, shares, counts -> counts[3] / (counts[3] + counts[4]), 0.3, 0.21 * (20 + t) / (20 * (1 + t)));
    }

    @Test
    void anOgivesBinIsABinomialOfItsRoundedSampleSize() {
        SamplingPlan.Sampler sampler = SamplingPlan.Sampler.binomials(new double[] {0, 9.6});

        assertMoments(sampler, new double[] {0, 0.3, 0, 0.7}, counts -> counts[1] / 9.6, 0.3, 0.21 / 10);
    }

    private static void assertMoments(
            SamplingPlan.Sampler sampler,
            double[] shares,
            ToDoubleFunction<double[]> share,
            double mean,
            double variance) {
        double[] drawn = IntStream.range(0, 5000)
                .mapToObj(replicate -> sampler.draw(new Draws(1, replicate, 2020, "sizes"), shares))
                .mapToDouble(share)
                .toArray();
        assertThat(StatUtils.mean(drawn)).isCloseTo(mean, withinPercentage(5));
        assertThat(StatUtils.variance(drawn)).isCloseTo(variance, withinPercentage(7));
    }
}

package org.crabmse.assessment.tcsam.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.crabmse.assessment.scalar.GammaRatio;
import org.crabmse.population.Sex;
import org.crabmse.study.stock.Group;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.SizeSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObservedSizesTest {
    private static final double[] MALES = {1, 4, 25, 35, 30, 5};

    /** The shares add up to 0.01, 0.05, 0.30, 0.65, 0.95 and 1. */
    @Test
    void aShareThatTiesWithATailsLimitHasNotReachedIt() {
        ObservedSizes.Part males = simulated(null, new double[6]).parts[0];

        assertThat(List.of(males.low[1], males.high[1])).containsExactly(2, 5);
        assertThat(males.lowCount[1]).isCloseTo(0.3 * 50, within(1e-12));
        assertThat(males.highCount[1]).isCloseTo(0.05 * 50, within(1e-12));
    }

    @Test
    void aPartWhoseTailsMeetIsLeftOutWithItsShareOfTheSample() {
        ObservedSizes observed = simulated(null, new double[] {0, 0, 25, 0, 0, 0});

        assertThat(observed.parts[1].kept[1]).isFalse();
        assertThat(observed.sampleSize[1]).isCloseTo(40, within(1e-12));
    }

    @Test
    void aSimulatedYearLeavesOutWhatTheLastRowDid() {
        assertThat(simulated(List.of(2), MALES).parts[1].kept[1]).isFalse();
        assertThat(simulated(null, MALES).parts[1].kept[1]).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"1e-8, 3e-8", "1e-8, 2", "0.3, 0", "0.3, 12.5", "7.9, 0.001", "8, 200", "3000, 1.5"})
    void theDirichletsGammaRatioIsTheLibrarys(double a, double c) {
        assertThat(GammaRatio.log(a, c)).isCloseTo(Gamma.logGamma(a + c) - Gamma.logGamma(a), within(1e-9));
        assertThat(GammaRatio.slope(a, c)).isCloseTo(Gamma.digamma(a + c) - Gamma.digamma(a), within(1e-7));
    }

    private static ObservedSizes simulated(List<Integer> leftOut, double[] females) {
        SizeSeries series = new SizeSeries(
                "pots",
                Series.Kind.CAPTURED,
                List.of(new Group(Sex.MALE, null, null), new Group(Sex.FEMALE, null, null)),
                1,
                List.of(new SizeSeries.Sample(2000, 50, new double[12], leftOut)),
                null,
                new double[] {0.05, 0.05},
                null,
                null);
        double[] counts = new double[12];
        System.arraycopy(MALES, 0, counts, 0, 6);
        System.arraycopy(females, 0, counts, 6, 6);
        ObservedSizes observed = new ObservedSizes(series, 6, 2);
        observed.add(1, 50, counts);
        return observed;
    }
}

package org.crabmse.assessment.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;

class ElementaryTest {
    private static final int COUNT = 4000;

    private final double[] x = new Random(3).doubles(COUNT, -40, 40).toArray();

    @Test
    void expAgreesWithTheLibrary() {
        double[] out = new double[COUNT];
        ElementaryFunctions.KERNEL.exp(0, 1, x, 0, out, 0, COUNT);
        for (int i = 0; i < COUNT; i++) {
            assertThat(out[i] / StrictMath.exp(x[i])).isCloseTo(1, within(2e-15 * Math.max(1, Math.abs(x[i]))));
        }
        double[] ends = {Double.NEGATIVE_INFINITY, -1e6, -800, 0, 800, 1e300, Double.POSITIVE_INFINITY, Double.NaN};
        double[] expected = Arrays.stream(ends).map(StrictMath::exp).toArray();
        ElementaryFunctions.KERNEL.exp(0, 1, ends, 0, ends, 0, ends.length);
        assertThat(Arrays.toString(ends)).isEqualTo(Arrays.toString(expected));
    }

    @Test
    void logAgreesWithTheLibraryAndRefusesWhatItCannotTake() {
        double[] values =
                Arrays.stream(x).map(v -> StrictMath.exp(v * v * v / 100)).toArray();
        double[] out = values.clone();
        ElementaryFunctions.KERNEL.log(out, 0, COUNT);
        for (int i = 0; i < COUNT; i++) {
            double log = StrictMath.log(values[i]);
            assertThat(out[i]).isCloseTo(log, within(6e-16 * Math.max(1, Math.abs(log))));
        }
        double[] bad = {0, -0.0, -1, 1e-310, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN};
        ElementaryFunctions.KERNEL.log(bad, 0, bad.length);
        assertThat(Arrays.stream(bad)).allMatch(value -> value.isNaN());
    }

    @Test
    void logGammaAgreesWithTheLibrary() {
        double[] m =
                Arrays.copyOf(Arrays.stream(x).map(v -> StrictMath.exp(v / 8)).toArray(), 4 * COUNT);
        ElementaryFunctions.KERNEL.logGamma(m, 0, COUNT, 2 * COUNT, 3 * COUNT, COUNT);
        for (int i = 0; i < COUNT; i++) {
            assertThat(m[COUNT + i]).isCloseTo(Gamma.logGamma(m[i]), within(1e-12));
            assertThat(m[2 * COUNT + i]).isCloseTo(Gamma.digamma(m[i]), within(1e-7));
        }
    }
}

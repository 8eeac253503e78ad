package org.crabmse.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SizeShiftTest {
    /** Midpoints 5, 15, 25, 40 and 60. */
    private static final SizeBins BINS = new SizeBins(new double[] {0, 10, 20, 30, 50, 70});

    private static final double[][] GROWTH = {{0.2, 0.5, 0.3}, {0, 1}, {0, 1}, {1}, {1}};

    @Test
    void aCurveMovesAlongTheSizesAndIsLevelBeyondThem() {
        SizeShift shift = new SizeShift(BINS, 4);
        double[] size = {5, 15, 25, 40, 60};
        assertThat(shift.moved(size, 7)).containsExactly(new double[] {5, 8, 18, 33, 53}, within(1e-12));
        assertThat(shift.moved(size, -10)).containsExactly(new double[] {15, 25, 35, 50, 60}, within(1e-12));
    }

    @Test
    void binsThatTheSexNeverReachesAreNotDrawnOn() {
        SizeShift shift = SizeShift.of(BINS, new Molt(new double[5], GROWTH, new double[5], false));
        assertThat(shift.moved(new double[] {0, 0, 1, 1, 0}, -10)).containsExactly(0, 1, 1, 1, 0);
        assertThat(shift.grown(GROWTH, 2)[2]).containsExactly(0, 1);
    }

    /** The first bin's mean increment is 0.5 x 10 + 0.3 x 20 = 11 mm. */
    @ParameterizedTest
    @ValueSource(doubles = {0.35, 1, 1.6})
    void theMeanIncrementIsMultipliedAndNoCrabIsLost(double factor) {
        double[] row = new SizeShift(BINS, 4).grown(GROWTH, factor)[0];
        assertThat(Arrays.stream(row).sum()).isCloseTo(1, within(1e-12));
        assertThat(IntStream.range(0, row.length)
                        .mapToDouble(k -> row[k] * (BINS.midpointMm(k) - 5))
                        .sum())
                .isCloseTo(11 * factor, within(1e-12));
    }
}

package org.crabmse.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class StarsTest {
    @Test
    void aLastingRiseIsConfirmedAndALateFallIsProvisional() {
        Stars.Result found = new Stars(5, 0.1)
                .analyse(new double[] {10, 11, 9, 10, 10, 13, 9, 10, 11, 10, 15, 16, 14, 15, 16, 15, 14, 15, 10, 9});

        assertThat(found.variance()).isCloseTo(2.74, within(1e-9));
        assertThat(found.difference()).isCloseTo(1.9467, within(1e-4));
        assertThat(found.shifts())
                .extracting(Stars.Shift::index, Stars.Shift::confirmed)
                .containsExactly(tuple(10, true), tuple(18, false));
        assertThat(found.shifts().stream().mapToDouble(Stars.Shift::strength).toArray())
                .containsExactly(new double[] {1.6029, 0.8586}, within(1e-4));
    }

    @Test
    void aShortOrConstantSeriesHasNoShift() {
        assertThat(new Stars(5, 0.1).analyse(new double[] {1, 9, 1}).shifts()).isEmpty();
        assertThat(new Stars(5, 0.1).analyse(new double[20]).shifts()).isEmpty();
    }
}

package org.crabmse.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class FastFunctionsTest {
    @Test
    void theElementaryFunctionsAgreeWithTheLibraries() {
        Random random = new Random(3);
        for (int i = 0; i < 10_000; i++) {
            double x = 80 * random.nextDouble() - 40;
            double a = Math.exp(x / 8);
            assertThat(FastFunctions.exp(x) / StrictMath.exp(x)).isCloseTo(1, within(1e-15));
            assertThat(FastFunctions.log(a)).isCloseTo(StrictMath.log(a), within(2e-15));
        }
    }
}

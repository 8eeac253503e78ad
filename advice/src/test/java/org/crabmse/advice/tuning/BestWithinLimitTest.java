package org.crabmse.advice.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.function.DoubleBinaryOperator;
import org.crabmse.advice.tuning.BestWithinLimit.Candidate;
import org.crabmse.advice.tuning.BestWithinLimit.Range;
import org.junit.jupiter.api.Test;

class BestWithinLimitTest {
    private static final Range UNIT = new Range(0, 1);

    @Test
    void aLimitThatBindsIsMetFromItsSafeSide() throws Exception {
        Candidate best = search(0.09, null, (x, y) -> x * (1 - x), (x, y) -> x * x)
                .best()
                .orElseThrow();

        assertThat(best.first()).isBetween(0.3 - 1.0 / 256, 0.3);
    }

    @Test
    void aLimitThatDoesNotBindLeavesThePeak() throws Exception {
        Candidate best = search(0.9, null, (x, y) -> x * (0.86 - x), (x, y) -> x * x)
                .best()
                .orElseThrow();

        assertThat(best.first()).isCloseTo(0.43, within(1.0 / 256));
    }

    @Test
    void twoParametersMeetLagrangesAnswer() throws Exception {
        // The most xy with x + 2y at most 1.25 is at x = 0.625 and y = 0.3125.
        Candidate best =
                search(1.25, UNIT, (x, y) -> x * y, (x, y) -> x + 2 * y).best().orElseThrow();

        assertThat(best.first()).isCloseTo(0.625, within(0.005));
        assertThat(best.second()).isCloseTo(0.3125, within(0.005));
    }

    @Test
    void aNarrowSafeRangeIsFoundBetweenTheFirstValues() throws Exception {
        BestWithinLimit search = search(0.01, null, (x, y) -> x, (x, y) -> Math.abs(x - 0.3));

        assertThat(search.best().orElseThrow().first()).isBetween(0.3, 0.31);
    }

    @Test
    void aLimitOutOfReachGivesTheNearest() throws Exception {
        BestWithinLimit search = search(0.1, null, (x, y) -> x, (x, y) -> 0.2 + x);

        assertThat(search.best().orElseThrow().first()).isZero();
        assertThat(search.seen()).noneMatch(search::keeps);
    }

    private static BestWithinLimit search(
            double limit, Range second, DoubleBinaryOperator gain, DoubleBinaryOperator risk)
            throws IOException, InterruptedException {
        return BestWithinLimit.search(
                new Target("risk", limit, -1),
                UNIT,
                second,
                (firsts, y) -> firsts.stream()
                        .map(x -> new Candidate(
                                y,
                                new Trial(x, risk.applyAsDouble(x, y), 0),
                                new Trial(x, gain.applyAsDouble(x, y), 0)))
                        .toList());
    }
}

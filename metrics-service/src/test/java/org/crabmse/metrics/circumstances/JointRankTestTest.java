package org.crabmse.metrics.circumstances;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JointRankTestTest {
    private static final NewSeries SERIES = new NewSeries("index", NewSeries.Kind.INDEX, "kt", 1, new TreeMap<>());

    @Test
    void eachOfManyCorrelatedFuturesTakesItsOwnPlaceAmongTheOthers() {
        Random random = new Random(1);
        double[] levels = random.doubles(40).toArray();
        List<double[]> years = IntStream.range(0, 30)
                .mapToObj(year -> Arrays.stream(levels)
                        .map(level -> level + random.nextDouble())
                        .toArray())
                .toList();

        double[] pValues = IntStream.range(0, 40)
                .mapToDouble(record -> JointRankTest.pValue(years.stream()
                        .map(all -> of(
                                all[record],
                                IntStream.range(0, 40)
                                        .filter(i -> i != record)
                                        .mapToDouble(i -> all[i])
                                        .toArray()))
                        .toList()))
                .sorted()
                .toArray();

        assertThat(pValues)
                .containsExactly(IntStream.rangeClosed(1, 40)
                        .mapToDouble(place -> place / 40.0)
                        .toArray());
    }

    @Test
    void aValueFarOutComesBeforeFuturesThatAreOnlyAtAnEnd() {
        assertThat(JointRankTest.pValue(List.of(of(0.1, 9, 10, 11, 12), of(5, 3, 4, 6, 7))))
                .isEqualTo(0.2);
    }

    @Test
    void aFisheryThatIsClosedEverywhereRaisesNoAlarm() {
        assertThat(JointRankTest.pValue(List.of(of(0, 0, 0, 0)))).isEqualTo(1);
    }

    @Test
    void aPercentileCountsTiesAsHalfAndSkipsFuturesWithNoDatum() {
        Comparison comparison = of(2, 1, 2, 3, 4, Double.NaN);

        assertThat(comparison.percentile()).isEqualTo(37.5);
        assertThat(comparison.futuresAt(50)).isEqualTo(2.5);
        assertThat(comparison.inEveryFuture()).isFalse();
        assertThat(JointRankTest.fewestFutures(0.05)).isEqualTo(19);
    }

    private static Comparison of(double value, double... futures) {
        return new Comparison(SERIES, 2020, value, futures);
    }
}

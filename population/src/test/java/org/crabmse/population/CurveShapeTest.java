package org.crabmse.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CurveShapeTest {
    @ParameterizedTest
    @CsvSource({
        "LOGISTIC_TWO_SIZES, 60 80, 80, 0.99",
        "LOGISTIC_SIZE_LOG_SPAN, 60 0, 61, 0.95",
        "LOGISTIC_LOGS, 0 0, 2, 0.95",
        "DOUBLE_LOGISTIC_SIZES, 20 1 120 1, 120, 0.5",
        "DOUBLE_LOGISTIC_SPANS, 20 2 120 10, 110, 0.95",
        "DOUBLE_LOGISTIC_LOG_SPANS, 20 0 0 0, 21.5, 0.976281",
        "DOUBLE_LOGISTIC_LOGS, 0 0 0 0, 2.5, 0.976281",
        "ASCENDING_NORMAL, 80 10, 70, 0.606531",
        "ASCENDING_NORMAL, 80 10, 100, 1",
        "DOUBLE_NORMAL, 60 10 90 20, 110, 0.606531",
        "DOUBLE_NORMAL_FLOORS, 60 2 90 2 0.1 0.3, 10, 0.1",
        "DOUBLE_NORMAL_FLOORS, 60 2 90 2 0.1 0.3, 150, 0.3",
        "LORENZEN, 100 1, 25, 4"
    })
    void aCurvePassesThroughThePointsThatDefineIt(CurveShape shape, String inputs, double sizeMm, double expected) {
        double[] p = Stream.of(inputs.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(shape.at(p, sizeMm)).isCloseTo(expected, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(CurveShape.class)
    void aCurvesSlopesAgreeWithDifferences(CurveShape shape) {
        double[] p = {1.2, 1.5, 1.9, 0.8, 0.2, 0.3};
        double[] slopes = new double[p.length];
        shape.addSlopes(p, 1.7, 1, slopes);
        for (int i = 0; i < p.length; i++) {
            double[] up = p.clone();
            double[] down = p.clone();
            up[i] += 1e-6;
            down[i] -= 1e-6;
            assertThat(slopes[i]).isCloseTo((shape.at(up, 1.7) - shape.at(down, 1.7)) / 2e-6, within(1e-7));
        }
    }
}

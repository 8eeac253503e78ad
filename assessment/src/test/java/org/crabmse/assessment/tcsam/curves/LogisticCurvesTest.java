package org.crabmse.assessment.tcsam.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.crabmse.assessment.TestStocks;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.tcsam.parameters.ParameterSchedule;
import org.crabmse.study.stock.Stock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogisticCurvesTest {
    /** Curves of one slope share a row of odds, unless they are steep. */
    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.5, 1.2, 1.4, 40})
    void curvesOfAnySlopeAgreeWithTheLogisticFormula(double slope) {
        Stock stock = TestStocks.tanner();
        ParameterSchedule schedule = new ParameterSchedule(stock, 0);
        ParameterSchedule.Formula formula = schedule.curves.all().stream()
                .filter(ParameterSchedule.Formula.class::isInstance)
                .map(ParameterSchedule.Formula.class::cast)
                .filter(each -> each.curve().equals(stock.curve("retention_1991")))
                .findFirst()
                .orElseThrow();
        double[] sizesMm = IntStream.range(0, stock.bins().count())
                .mapToDouble(stock.bins()::midpointMm)
                .toArray();
        Workspace space = new Workspace(sizesMm.length);
        LogisticCurves curves = new LogisticCurves(space, sizesMm);
        CurveValues values = new CurveValues(space, sizesMm);
        double[] theta = schedule.parameters.vector().values();
        theta[schedule.parameters.position("retention_1991_slope")] = slope;

        for (double size50 : new double[] {137.4, 30, 175}) {
            theta[schedule.parameters.position("retention_1991_size50")] = size50;
            curves.forward(formula, theta, values);

            DoubleUnaryOperator logistic = sizeMm -> 1 / (1 + StrictMath.exp(-slope * (sizeMm - size50)));
            assertThat(space.copy(values.curve, sizesMm.length))
                    .containsExactly(
                            Arrays.stream(sizesMm)
                                    .map(logistic)
                                    .map(value -> value / logistic.applyAsDouble(182))
                                    .toArray(),
                            within(1e-11));
        }
    }
}

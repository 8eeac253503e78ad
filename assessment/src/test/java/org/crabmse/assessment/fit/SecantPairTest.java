package org.crabmse.assessment.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class SecantPairTest {
    private static final int SIZE = 12;

    private final Random random = new Random(11);
    private final RealMatrix truth = RandomMatrices.positiveDefinite(SIZE, random);
    private final InverseHessian inverse = RandomMatrices.carried(RandomMatrices.positiveDefinite(SIZE, random));

    @Test
    void onAParabolaAnUpdateKeepsWhatTheLastOneTaught() {
        SecantPair last = pair();
        last.update(inverse);
        for (int step = 0; step < 6; step++) {
            SecantPair plain = pair();
            SecantPair conjugate = plain.conjugateTo(last);
            assertThat(conjugate.expectedCurvature()).isCloseTo(expectedCurvature(conjugate.s()), within(1e-9));

            conjugate.update(inverse);

            assertThat(inverse.times(plain.y())).containsExactly(plain.s(), within(1e-9));
            assertThat(inverse.times(last.y())).containsExactly(last.s(), within(1e-9));
            last = conjugate;
        }
    }

    @Test
    void pairsThatNoParabolaGivesAreLeftAlone() {
        SecantPair last = new SecantPair(new double[] {1, 0}, new double[] {1, 0}, new double[] {1, 0}, 1);
        SecantPair next = new SecantPair(new double[] {0, 1}, new double[] {0.5, 1}, new double[] {0.5, 1}, 1);

        assertThat(next.conjugateTo(last)).isSameAs(next);
    }

    @Test
    void soIsAStepThatRepeatsTheLast() {
        SecantPair last = pair();

        assertThat(last.conjugateTo(last)).isSameAs(last);
    }

    private SecantPair pair() {
        double[] s = RandomMatrices.vector(SIZE, random).toArray();
        double[] y = truth.operate(s);
        return new SecantPair(s, y, inverse.times(y), expectedCurvature(s));
    }

    private double expectedCurvature(double[] s) {
        double[][] columns = new double[SIZE][];
        Arrays.setAll(columns, inverse::column);
        return StepArithmetic.dot(
                s, MatrixUtils.inverse(MatrixUtils.createRealMatrix(columns)).operate(s));
    }
}

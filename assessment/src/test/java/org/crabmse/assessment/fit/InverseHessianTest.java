package org.crabmse.assessment.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against dense matrices. An update is made to the Hessian itself by the textbook formula, and the library inverts it. */
class InverseHessianTest {
    /** Not a multiple of the rows or columns of a tile, and enough for a vector of two values to count as sparse. */
    private static final int SIZE = 43;

    private final Random random = new Random(5);
    private RealMatrix hessian = RandomMatrices.positiveDefinite(SIZE, random);
    private final InverseHessian inverse = RandomMatrices.carried(MatrixUtils.inverse(hessian));

    /** More updates than the pending list first has room for. */
    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void bfgsUpdatesHoldBeforeAndAfterTheyAreSettled(boolean withMeans, boolean sparseSteps) {
        for (int variable = 5; withMeans && variable < 20; variable++) {
            inverse.storeWithMean(variable, variable < 12 ? 0 : 30);
        }
        RealMatrix truth = RandomMatrices.positiveDefinite(SIZE, random);
        for (int k = 0; k < 20; k++) {
            RealVector s = sparseSteps ? unit(2 * k) : RandomMatrices.vector(SIZE, random);
            RealVector y = truth.operate(s);
            RealVector expected = hessian.operate(s);
            inverse.updateRankTwo(s.toArray(), y.toArray(), inverse.times(y.toArray()));
            hessian = hessian.add(square(y, s)).subtract(square(expected, s));
        }
        assertHoldsPendingAndSettled();
    }

    @Test
    void aRankOneUpdateIsThatOfTheHessian() {
        RealVector s = RandomMatrices.vector(SIZE, random);
        RealVector miss = RandomMatrices.positiveDefinite(SIZE, random).operate(s);
        double[] y = hessian.operate(s).add(miss).toArray();
        inverse.updateRankOne(s.toArray(), y, inverse.times(y));
        hessian = hessian.add(square(miss, s));
        assertHoldsPendingAndSettled();
    }

    @Test
    void addedCurvatureIsAddedToTheHessian() {
        RealVector y = RandomMatrices.vector(SIZE, random);
        inverse.addCurvature(0.7, y.toArray(), inverse.times(y.toArray()));
        hessian = hessian.add(y.outerProduct(y).scalarMultiply(1 / 0.7));
        assertHoldsPendingAndSettled();
    }

    @Test
    void anOldProductAndColumnCatchUpFromTheirMark() {
        RealVector first = RandomMatrices.vector(SIZE, random);
        RealVector second = RandomMatrices.vector(SIZE, random);
        double[] v = RandomMatrices.vector(SIZE, random).toArray();
        inverse.addCurvature(1, first.toArray(), inverse.times(first.toArray()));
        double[] product = inverse.times(v);
        double[] column = inverse.column(7);
        int mark = inverse.mark();
        inverse.addCurvature(1, second.toArray(), inverse.times(second.toArray()));

        inverse.addPending(mark, v, product);
        inverse.updateColumn(mark, 7, column);

        RealMatrix dense =
                MatrixUtils.inverse(hessian.add(first.outerProduct(first)).add(second.outerProduct(second)));
        assertThat(product).containsExactly(dense.operate(v), within(1e-10));
        assertThat(column).containsExactly(dense.getColumn(7), within(1e-10));
    }

    @Test
    void aCopyGrowsByZerosAndLeavesTheOriginalAlone() {
        inverse.storeWithMean(3, 1);
        InverseHessian copy = inverse.copy();
        copy.grow(SIZE + 2);
        copy.storeWithMean(4, 1);
        RealMatrix padded = MatrixUtils.createRealMatrix(SIZE + 2, SIZE + 2);
        padded.setSubMatrix(MatrixUtils.inverse(hessian).getData(), 0, 0);

        assertActsAs(copy, padded);
        assertActsAs(inverse, MatrixUtils.inverse(hessian));
    }

    @Test
    void updatesThatAreStillPendingSurviveACopyAndGrowth() {
        RealVector y = RandomMatrices.vector(SIZE, random);
        inverse.addCurvature(0.7, y.toArray(), inverse.times(y.toArray()));
        RealMatrix dense = MatrixUtils.inverse(hessian.add(y.outerProduct(y).scalarMultiply(1 / 0.7)));
        InverseHessian copy = inverse.copy();

        copy.grow(SIZE + 30);

        RealMatrix padded = MatrixUtils.createRealMatrix(SIZE + 30, SIZE + 30);
        padded.setSubMatrix(dense.getData(), 0, 0);
        assertActsAs(copy, padded);
        assertActsAs(inverse, dense);
        assertThat(copy.variance(40)).isCloseTo(dense.getEntry(40, 40), within(1e-10));
    }

    @Test
    void inOtherVariablesItIsMultipliedByTheJacobianOnBothSides() {
        RealMatrix jacobian = RandomMatrices.positiveDefinite(SIZE, random);
        jacobian.setEntry(2, 9, 3);
        inverse.storeWithMean(3, 1);

        assertActsAs(
                inverse.transformed(jacobian::operate),
                jacobian.multiply(MatrixUtils.inverse(hessian)).multiply(jacobian.transpose()));
    }

    private void assertHoldsPendingAndSettled() {
        RealMatrix dense = MatrixUtils.inverse(hessian);
        assertActsAs(inverse, dense);
        inverse.settle();
        assertActsAs(inverse, dense);
        double[][] sparse = {
            unit(6).add(unit(SIZE - 1)).toArray(),
            unit(0).subtract(unit(13)).add(unit(21)).add(unit(33)).toArray()
        };
        double[][] products = inverse.timesSparse(sparse);
        for (int k = 0; k < sparse.length; k++) {
            assertThat(products[k]).containsExactly(dense.operate(sparse[k]), within(1e-10));
        }
    }

    private void assertActsAs(InverseHessian actual, RealMatrix dense) {
        double[] v = RandomMatrices.vector(dense.getRowDimension(), random).toArray();
        assertThat(actual.times(v)).containsExactly(dense.operate(v), within(1e-10));
        for (int i = 0; i < v.length; i++) {
            assertThat(actual.column(i)).containsExactly(dense.getColumn(i), within(1e-10));
        }
    }

    /** v v' / v's. */
    private static RealMatrix square(RealVector v, RealVector s) {
        return v.outerProduct(v).scalarMultiply(1 / v.dotProduct(s));
    }

    private static RealVector unit(int index) {
        return MatrixUtils.createRealIdentityMatrix(SIZE).getColumnVector(index);
    }
}

package org.crabmse.assessment.kernel.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.crabmse.assessment.kernel.KernelPath;
import org.crabmse.assessment.kernel.Workspace;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The optimiser's kernels against plain sums, and their vector forms against their scalar twins, bit for bit. */
class MatrixKernelsC2Test {
    @BeforeAll
    static void needsVectors() {
        assumeTrue(KernelPath.VECTOR, KernelPath.chosen().toString());
    }

    private static final int VECTORS = 7;

    private final Random random = new Random(8);

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 8, 9, 16, 43, 70})
    void aSumOfSquaresActsAsTheDenseMatrixInBothForms(int size) {
        List<double[]> rows = rows(size, (size + 7) / 8 * 8);
        double[] cross = rows.get(0);
        double[] v = rows.get(1);
        int index = size / 2;
        double[][] dense = new double[size][v.length];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                for (double[] row : rows) {
                    dense[i][j] += row[i] * row[j];
                }
                dense[i][j] += (i == index ? cross[j] : 0) + (j == index ? cross[i] : 0);
            }
        }

        double[][] scalar = productAndColumns(new MatrixPanels(), size, rows, index);

        for (int i = 0; i < size; i++) {
            assertThat(scalar[size][i]).isCloseTo(plainDot(dense[i], v), within(1e-12));
            assertThat(scalar[i]).containsExactly(dense[i], within(1e-13));
        }
        assertThat(productAndColumns(MatrixPanels.Vectors.create(), size, rows, index))
                .isDeepEqualTo(scalar);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 8, 9, 16, 43, 70})
    void rowsOfAnyLengthGiveThePlainSumsInBothForms(int length) {
        double[][] rows = rows(length, length).toArray(double[][]::new);
        double[] weights = random.doubles(VECTORS, -1, 1).toArray();

        double[][] scalar = dotAndCombination(new LongRows(), weights, rows);

        assertThat(scalar[0][0]).isCloseTo(plainDot(rows[0], rows[1]), within(1e-13));
        for (int i = 0; i < length; i++) {
            int at = i;
            assertThat(scalar[1][i])
                    .isCloseTo(
                            plainDot(
                                    weights,
                                    Arrays.stream(rows)
                                            .mapToDouble(row -> row[at])
                                            .toArray()),
                            within(1e-13));
        }
        assertThat(dotAndCombination(LongRows.Vectors.create(), weights, rows)).isDeepEqualTo(scalar);
    }

    private static double[][] productAndColumns(MatrixPanels kernel, int size, List<double[]> rows, int index) {
        SymmetricMatrix matrix = new SymmetricMatrix(kernel);
        matrix.grow(size);
        List<double[]> vectors = rows.stream().map(matrix::vector).toList();
        matrix.addProducts(vectors, vectors);
        matrix.addCross(index, vectors.get(0));
        double[][] found = new double[size + 2][];
        Arrays.setAll(found, i -> i < size ? matrix.column(i, matrix.vector()) : matrix.times(vectors.get(1)));
        Arrays.setAll(found, i -> Arrays.copyOfRange(found[i], Workspace.ALIGNED, found[i].length));
        return found;
    }

    private static double[][] dotAndCombination(LongRows kernel, double[] weights, double[][] rows) {
        double[] sum = new double[rows[0].length];
        kernel.add(weights[0], rows[0], sum);
        kernel.addCombination(weights, rows, 1, rows.length, sum);
        return new double[][] {{kernel.dot(rows[0], rows[1])}, sum};
    }

    private List<double[]> rows(int size, int padded) {
        List<double[]> rows = new ArrayList<>();
        for (int k = 0; k < VECTORS; k++) {
            rows.add(Arrays.copyOf(random.doubles(size, -1, 1).toArray(), padded));
        }
        return rows;
    }

    private static double plainDot(double[] x, double[] y) {
        return IntStream.range(0, x.length).mapToDouble(i -> x[i] * y[i]).sum();
    }
}

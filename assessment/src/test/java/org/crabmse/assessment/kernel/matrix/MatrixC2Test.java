package org.crabmse.assessment.kernel.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crabmse.assessment.kernel.KernelPath;
import org.crabmse.assessment.kernel.Workspace;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The optimiser's vector forms, once C2 has compiled them, against their scalar twins. */
class MatrixC2Test {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** Both kernels in one form, and seeded arguments for the last rows of a matrix. */
    private static final class Call {
        final MatrixPanels panels;
        final LongRows rows;
        final int size;
        final double[][] matrix;
        final double[] lanes = new double[32];
        final double[] out;
        final double[][] left;
        final double[][] right;

        Call(boolean vector, int size) {
            panels = vector ? MatrixPanels.KERNEL : new MatrixPanels();
            rows = vector ? LongRows.KERNEL : new LongRows();
            this.size = size;
            Random random = new Random(size);
            matrix = new double[size][];
            for (int row = 0; row < size; row += 4) {
                panels.allocate(matrix, row);
            }
            for (int row = size - 8; row < size; row++) {
                for (int column = 0; column < size; column++) {
                    matrix[row][panels.at(row, column)] = random.nextDouble(-1, 1);
                }
            }
            out = random.doubles(Workspace.ALIGNED + size, -1, 1).toArray();
            left = fourRows(random, size);
            right = fourRows(random, size);
        }

        double[][] results() {
            double[] lastRows = IntStream.range(0, 8 * size)
                    .mapToDouble(i -> matrix[size - 8 + i / size][panels.at(size - 8 + i / size, i % size)])
                    .toArray();
            return new double[][] {lastRows, lanes, out};
        }

        private static double[][] fourRows(Random random, int size) {
            return Stream.generate(() ->
                            random.doubles(Workspace.ALIGNED + size, -1, 1).toArray())
                    .limit(4)
                    .toArray(double[][]::new);
        }
    }

    static Stream<Named<Consumer<Call>>> loops() {
        return Stream.of(
                Named.of("multiply", c -> c.panels.multiply(c.matrix, c.size - 4, c.left[0], c.out, c.lanes)),
                Named.of("addProducts", c -> c.panels.addProducts(c.matrix, c.size - 2, c.left, c.right, 0)),
                Named.of("gather", c -> c.panels.gather(c.matrix, c.size - 3, c.out)),
                Named.of("scatter", c -> c.panels.scatter(c.matrix, c.size - 3, c.out)),
                Named.of("dotLanes", c -> c.rows.dotLanes(c.left[0], c.right[0], c.out.length, c.lanes)),
                Named.of(
                        "combineAligned",
                        c -> c.rows.combineAligned(0.3, c.left[0], -2, c.left[1], c.out, c.out.length)),
                Named.of(
                        "addFour",
                        c -> c.rows.addFour(
                                0.3,
                                c.right[0],
                                -2,
                                c.right[1],
                                1.7,
                                c.right[2],
                                0.1,
                                c.right[3],
                                c.out,
                                c.out.length)));
    }

    @ParameterizedTest
    @MethodSource("loops")
    void aCompiledLoopAllocatesNothingAndHasItsTwinsBits(Consumer<Call> loop) {
        assumeTrue(KernelPath.VECTOR, KernelPath.chosen().toString());
        for (int size : new int[] {360, 8, 952}) {
            Call warm = new Call(true, size);
            long allocated = 1;
            for (int round = 0; allocated > 0 && round < 400; round++) {
                long before = THREADS.getCurrentThreadAllocatedBytes();
                for (int call = 0; call < 50; call++) {
                    loop.accept(warm);
                }
                allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
            }
            Call vector = new Call(true, size);
            Call scalar = new Call(false, size);

            loop.accept(vector);
            loop.accept(scalar);

            assertThat(allocated).as("bytes that a warm loop allocates").isZero();
            assertThat(vector.results()).isDeepEqualTo(scalar.results()).isNotEqualTo(new Call(false, size).results());
        }
    }
}

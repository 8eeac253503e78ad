package org.crabmse.assessment.kernel.rows;

import static org.crabmse.assessment.kernel.Lanes.WIDTH;
import static org.crabmse.assessment.kernel.Lanes.all;
import static org.crabmse.assessment.kernel.Lanes.load;
import static org.crabmse.assessment.kernel.Workspace.LANES;
import static org.crabmse.assessment.kernel.rows.ShortRows.known;

import jdk.incubator.vector.DoubleVector;
import org.crabmse.assessment.kernel.KernelPath;

/**
 * A row times a square matrix, whose {@code size} rows are each padded to {@code count}. No crab falls by more than
 * {@code fall} classes, so blocks of 8 columns that lie wholly below that diagonal are skipped.
 */
public class RowTimesMatrix {
    @SuppressWarnings("ClassInitializationDeadlock") // Outside tests, only this line reaches Vectors.
    public static final RowTimesMatrix KERNEL = KernelPath.VECTOR ? Vectors.create() : new RowTimesMatrix();

    RowTimesMatrix() {}

    public void forward(double[] m, int row, int matrix, int out, int size, int fall, int count) {
        for (int j = 0, n = known(count); j < n; j++) {
            double sum = 0;
            for (int i = 0, end = end(j, size, fall); i < end; i++) {
                sum += m[matrix + i * n + j] * m[row + i];
            }
            m[out + j] = sum;
        }
    }

    public void rowBackward(double[] m, double[] bar, int row, int transposed, int out, int size, int fall, int count) {
        for (int i = 0, n = known(count); i < n; i++) {
            double sum = bar[row + i];
            for (int j = first(i, fall); j < size; j++) {
                sum += m[transposed + j * n + i] * bar[out + j];
            }
            bar[row + i] = sum;
        }
    }

    public void matrixBackward(double[] m, double[] bar, int row, int matrix, int out, int size, int fall, int count) {
        for (int j = 0, n = known(count); j < n; j++) {
            double outBar = bar[out + j];
            for (int i = 0, end = end(j, size, fall); i < end; i++) {
                bar[matrix + i * n + j] += outBar * m[row + i];
            }
        }
    }

    /** After the last row that can reach this column's block. */
    static int end(int column, int size, int fall) {
        return Math.min(size, (column & -LANES) + LANES + fall);
    }

    /** The first column that this row's block can reach. */
    static int first(int row, int fall) {
        return Math.max(0, (row & -LANES) - fall);
    }

    static final class Vectors extends RowTimesMatrix {
        static RowTimesMatrix create() {
            return new Vectors();
        }

        @Override
        public void forward(double[] m, int row, int matrix, int out, int size, int fall, int count) {
            for (int j = 0, n = known(count); j < n; j += WIDTH) {
                DoubleVector sum = all(0);
                for (int i = 0, end = end(j, size, fall); i < end; i++) {
                    sum = sum.add(load(m, matrix + i * n + j).mul(m[row + i]));
                }
                sum.intoArray(m, out + j);
            }
        }

        @Override
        public void rowBackward(
                double[] m, double[] bar, int row, int transposed, int out, int size, int fall, int count) {
            for (int i = 0, n = known(count); i < n; i += WIDTH) {
                DoubleVector sum = load(bar, row + i);
                for (int j = first(i, fall); j < size; j++) {
                    sum = sum.add(load(m, transposed + j * n + i).mul(bar[out + j]));
                }
                sum.intoArray(bar, row + i);
            }
        }

        @Override
        public void matrixBackward(
                double[] m, double[] bar, int row, int matrix, int out, int size, int fall, int count) {
            for (int j = 0, n = known(count); j < n; j += WIDTH) {
                DoubleVector outBar = load(bar, out + j);
                for (int i = 0, end = end(j, size, fall); i < end; i++) {
                    int at = matrix + i * n + j;
                    load(bar, at).add(outBar.mul(m[row + i])).intoArray(bar, at);
                }
            }
        }
    }
}

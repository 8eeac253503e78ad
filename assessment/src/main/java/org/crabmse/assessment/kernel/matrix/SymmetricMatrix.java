package org.crabmse.assessment.kernel.matrix;

import static org.crabmse.assessment.kernel.Workspace.ALIGNED;

import java.util.Arrays;
import java.util.List;
import org.crabmse.assessment.kernel.Workspace;

/**
 * A symmetric matrix that can grow, stored as a lower triangle L with L + L' the whole. L is cut into {@link MatrixPanels} of
 * four rows. Each ends with its share of a block of 8 x 8 on the diagonal, which is stored whole and so holds half its
 * values. Its vectors come from {@link #vector}: they begin at
 * {@link Workspace#ALIGNED}, and are 0 beyond the size.
 */
public final class SymmetricMatrix {
    private final MatrixPanels kernel;
    /** The array that holds each row. */
    private double[][] rows = {};

    /** Of size 0. */
    public SymmetricMatrix() {
        this(MatrixPanels.KERNEL);
    }

    SymmetricMatrix(MatrixPanels kernel) {
        this.kernel = kernel;
    }

    public SymmetricMatrix copy() {
        SymmetricMatrix copy = new SymmetricMatrix(kernel);
        copy.rows = new double[rows.length][];
        for (int r = 0; r < rows.length; r++) {
            copy.rows[r] = r > 0 && rows[r] == rows[r - 1] ? copy.rows[r - 1] : rows[r].clone();
        }

        return copy;
    }

    /** Adds rows and columns of zeros. */
    public void grow(int size) {
        int old = rows.length;
        rows = Arrays.copyOf(rows, Workspace.padded(size));
        for (int row = old; row < rows.length; row += 4) {
            kernel.allocate(rows, row);
        }
    }

    public double[] vector() {
        return new double[ALIGNED + rows.length];
    }

    public double[] vector(double[] values) {
        double[] vector = vector();
        System.arraycopy(values, 0, vector, ALIGNED, values.length);
        return vector;
    }

    public double[] times(double[] v) {
        double[] out = vector();
        double[] lanes = new double[32];
        for (int row = 0; row < rows.length; row += 4) {
            kernel.multiply(rows, row, v, out, lanes);
            for (int r = 0; r < 4; r++) {
                out[ALIGNED + row + r] += LongRows.sumOfLanes(lanes, 8 * r);
            }
        }
        return out;
    }

    /** Fills and returns out. */
    public double[] column(int index, double[] out) {
        kernel.gather(rows, index, out);
        int block = index & -8;
        int first = kernel.at(index, block);
        for (int j = 0; j < 8; j++) {
            out[ALIGNED + block + j] += rows[index][first + j];
        }
        return out;
    }

    public double diagonal(int index) {
        return 2 * rows[index][kernel.at(index, index)];
    }

    /** Adds a value at (i, j) and again at (j, i). */
    public void addPair(int i, int j, double value) {
        int row = Math.max(i, j);
        rows[row][kernel.at(row, Math.min(i, j))] += value;
    }

    /** Adds x to one row, and again to its column. */
    public void addCross(int index, double[] x) {
        kernel.scatter(rows, index, x);
    }

    /** Adds left[k] right[k]' for every k, in one pass. Their sum must be symmetric. */
    public void addProducts(List<double[]> left, List<double[]> right) {
        double[][] a = inFours(left);
        double[][] b = inFours(right);
        for (int row = 0; a.length > 0 && row < rows.length; row += 4) {
            scaleDiagonalTile(row, 2);
            for (int pair = 0; pair < a.length; pair += 4) {
                kernel.addProducts(rows, row, a, b, pair);
                kernel.addProducts(rows, row + 2, a, b, pair);
            }
            scaleDiagonalTile(row, 0.5);
        }
    }

    private double[][] inFours(List<double[]> vectors) {
        double[][] padded = vectors.toArray(new double[(vectors.size() + 3) & -4][]);
        Arrays.fill(padded, vectors.size(), padded.length, vector());
        return padded;
    }

    private void scaleDiagonalTile(int row, double factor) {
        for (int r = row; r < row + 4; r++) {
            int first = kernel.at(r, r & -8);
            for (int j = 0; j < 8; j++) {
                rows[r][first + j] *= factor;
            }
        }
    }
}

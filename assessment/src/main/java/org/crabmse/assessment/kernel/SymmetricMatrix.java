package org.crabmse.assessment.kernel;

import static org.crabmse.assessment.kernel.Workspace.ALIGNED;

import java.util.Arrays;
import java.util.List;

/**
 * A symmetric matrix that can grow, stored as a lower triangle L with L + L' the whole. L is cut into {@link MatrixPanels} of
 * four rows. Each ends with its share of a block of 8 x 8 on the diagonal, which is stored whole and so holds half its
 * values. Vectors have the length {@link #paddedSize}, and are 0 beyond the size.
 */
public final class SymmetricMatrix {
    private final MatrixPanels kernel;
    private double[][] panels = {};

    /**
     * Each pass runs against the last, and so starts with the panels that are still in the cache. The order of the sums
     * follows from the calls alone, so it is the same in every run.
     */
    private boolean upwards;

    /** Of size 0. */
    public SymmetricMatrix() {
        this(MatrixPanels.KERNEL);
    }

    SymmetricMatrix(MatrixPanels kernel) {
        this.kernel = kernel;
    }

    public SymmetricMatrix copy() {
        SymmetricMatrix copy = new SymmetricMatrix(kernel);
        copy.panels = Arrays.stream(panels).map(double[]::clone).toArray(double[][]::new);
        copy.upwards = upwards;
        return copy;
    }

    /** Adds rows and columns of zeros. */
    public void grow(int size) {
        int old = panels.length;
        panels = Arrays.copyOf(panels, 2 * ((size + 7) / 8));
        for (int p = old; p < panels.length; p++) {
            panels[p] = new double[ALIGNED + 32 * (p / 2 + 1)];
        }
    }

    /** The size, rounded up to a multiple of 8. */
    public int paddedSize() {
        return 4 * panels.length;
    }

    public double[] times(double[] v) {
        double[] factor = aligned(v);
        double[] out = new double[factor.length];
        double[] lanes = new double[32];
        upwards = !upwards;
        for (int turn = 0; turn < panels.length; turn++) {
            int p = upwards ? panels.length - 1 - turn : turn;
            kernel.multiply(panels[p], 4 * p, factor, out, lanes);
            for (int r = 0; r < 4; r++) {
                out[ALIGNED + 4 * p + r] += LongRows.sumOfLanes(lanes, 8 * r);
            }
        }
        return Arrays.copyOfRange(out, ALIGNED, out.length);
    }

    /** Fills and returns out. */
    public double[] column(int index, double[] out) {
        int block = index & -8;
        double[] panel = panels[index / 4];
        for (int j = 0; j < block; j += 8) {
            System.arraycopy(panel, at(index, j), out, j, 8);
        }
        int top = at(0, index);
        for (int p = block / 4; p < panels.length; p++) {
            double[] below = panels[p];
            for (int r = 0; r < 4; r++) {
                out[4 * p + r] = below[top + 8 * r];
            }
        }
        for (int j = block; j < block + 8; j++) {
            out[j] += panel[at(index, j)];
        }
        return out;
    }

    /** Adds a value at (i, j) and again at (j, i). */
    public void addPair(int i, int j, double value) {
        int row = Math.max(i, j);
        panels[row / 4][at(row, Math.min(i, j))] += value;
    }

    /** Adds x to one row, and again to its column. */
    public void addCross(int index, double[] x) {
        int block = index & -8;
        double[] panel = panels[index / 4];
        for (int j = 0; j < block; j++) {
            panel[at(index, j)] += x[j];
        }
        int top = at(0, index);
        for (int p = block / 4; p < panels.length; p++) {
            double[] below = panels[p];
            for (int r = 0; r < 4; r++) {
                below[top + 8 * r] += x[4 * p + r];
            }
        }
    }

    /** Adds left[k] right[k]' for every k, in one pass. Their sum must be symmetric. */
    public void addProducts(List<double[]> left, List<double[]> right) {
        double[][] a = inFours(left);
        double[][] b = inFours(right);
        upwards = !upwards;
        for (int turn = 0; a.length > 0 && turn < panels.length; turn++) {
            int p = upwards ? panels.length - 1 - turn : turn;
            scaleDiagonalTile(panels[p], 2);
            for (int pair = 0; pair < a.length; pair += 4) {
                for (int row = 4 * p; row < 4 * p + 4; row += 2) {
                    kernel.addProducts(panels[p], row, a, b, pair);
                }
            }
            scaleDiagonalTile(panels[p], 0.5);
        }
    }

    private double[][] inFours(List<double[]> vectors) {
        double[][] padded = new double[(vectors.size() + 3) & -4][];
        double[] zeros = new double[ALIGNED + paddedSize()];
        Arrays.setAll(padded, k -> k < vectors.size() ? aligned(vectors.get(k)) : zeros);
        return padded;
    }

    private static double[] aligned(double[] vector) {
        double[] copy = new double[ALIGNED + vector.length];
        System.arraycopy(vector, 0, copy, ALIGNED, vector.length);
        return copy;
    }

    private static void scaleDiagonalTile(double[] panel, double factor) {
        for (int i = panel.length - 32; i < panel.length; i++) {
            panel[i] *= factor;
        }
    }

    private static int at(int row, int column) {
        return ALIGNED + 4 * (column & -8) + 8 * (row & 3) + (column & 7);
    }
}

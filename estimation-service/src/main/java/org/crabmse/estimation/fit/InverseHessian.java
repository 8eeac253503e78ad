package org.crabmse.estimation.fit;

import java.util.Arrays;
import java.util.stream.Stream;
import org.crabmse.estimation.model.Rows;

/**
 * The curvature that a trajectory carries from fit to fit. Only the lower triangle is stored. A fit's updates are held
 * as products of two vectors, and go into the triangle together when the fit ends.
 */
final class InverseHessian {
    private double[][] rows;
    private double[][] left = new double[32][];
    private double[][] right = new double[32][];
    private int pending;

    InverseHessian(double[][] lowerTriangle) {
        rows = lowerTriangle;
    }

    /** The updates must have been settled. */
    InverseHessian copy() {
        return new InverseHessian(Stream.of(rows).map(double[]::clone).toArray(double[][]::new));
    }

    int size() {
        return rows.length;
    }

    /** Adds rows of zeros. The updates must have been settled. */
    void grow(int size) {
        int old = rows.length;
        rows = Arrays.copyOf(rows, size);
        for (int i = old; i < size; i++) {
            rows[i] = new double[i + 1];
        }
    }

    double[] times(double[] v) {
        double[] out = new double[rows.length];
        int i = 0;
        for (; i + 4 <= rows.length; i += 4) {
            timesFourRows(i, v, out);
        }
        for (; i < rows.length; i++) {
            timesRowEnd(i, 0, v, out);
        }
        addPending(0, v, out);
        return out;
    }

    /**
     * Products with several vectors that are 0 outside the same few indices, which must be ascending. No update may be
     * pending.
     */
    double[][] timesSparse(int[] indices, double[][] vectors) {
        double[][] out = new double[vectors.length][rows.length];
        double[][] columns = new double[4][rows.length];
        double[] weights = new double[4];
        for (int first = 0; first < indices.length; first += 4) {
            int count = Math.min(4, indices.length - first);
            for (int c = 0; c < count; c++) {
                storedColumn(indices[first + c], columns[c]);
            }
            for (int v = 0; v < vectors.length; v++) {
                for (int c = 0; c < count; c++) {
                    weights[c] = vectors[v][indices[first + c]];
                }
                Rows.addCombination(weights, columns, 0, count, out[v], 0, rows.length);
            }
        }
        return out;
    }

    private void storedColumn(int index, double[] out) {
        System.arraycopy(rows[index], 0, out, 0, index + 1);
        for (int i = index + 1; i < rows.length; i++) {
            out[i] = rows[i][index];
        }
    }

    double[] column(int index) {
        double[] out = new double[rows.length];
        storedColumn(index, out);
        updateColumn(0, index, out);
        return out;
    }

    /** Counts the updates that are pending, for {@link #addPending} and {@link #updateColumn}. */
    int mark() {
        return pending;
    }

    /** Brings a product with v up to date with the updates since the mark. */
    void addPending(int mark, double[] v, double[] product) {
        for (int k = mark; k < pending; k++) {
            Rows.add(Rows.dot(left[k], v, 0, v.length), right[k], product, 0, v.length);
        }
    }

    /** Brings a column up to date with the updates since the mark. */
    void updateColumn(int mark, int index, double[] column) {
        for (int k = mark; k < pending; k++) {
            Rows.add(left[k][index], right[k], column, 0, column.length);
        }
    }

    /** The BFGS update that makes H y = s. Takes H y as it is now; s must not be changed afterwards. */
    void updateRankTwo(double[] s, double[] y, double[] hy) {
        double rho = 1 / Rows.dot(s, y, 0, s.length);
        double[] u = new double[s.length];
        Rows.addTwo(0.5 * rho * (1 + rho * Rows.dot(y, hy, 0, s.length)), s, -rho, hy, u, 0, s.length);
        hold(s, u);
        hold(u, s);
    }

    /** The symmetric rank-one update that makes H y = s. The caller must know that it keeps H positive definite. */
    void updateRankOne(double[] s, double[] y, double[] hy) {
        double[] miss = QuasiNewton.difference(s, hy);
        double[] scaled = new double[s.length];
        Rows.add(1 / Rows.dot(miss, y, 0, s.length), miss, scaled, 0, s.length);
        hold(scaled, miss);
    }

    /** Adds the pending updates to the triangle. */
    void settle() {
        double[] weights = new double[pending];
        for (int i = 0; pending > 0 && i < rows.length; i++) {
            for (int k = 0; k < pending; k++) {
                weights[k] = left[k][i];
            }
            Rows.addCombination(weights, right, 0, pending, rows[i], 0, i + 1);
        }
        Arrays.fill(left, null);
        Arrays.fill(right, null);
        pending = 0;
    }

    private void hold(double[] a, double[] b) {
        if (pending == left.length) {
            left = Arrays.copyOf(left, 2 * pending);
            right = Arrays.copyOf(right, 2 * pending);
        }
        left[pending] = a;
        right[pending++] = b;
    }

    /** Each stored element serves its row and its column. Four rows at a time share the loads of v and out. */
    private void timesFourRows(int first, double[] v, double[] out) {
        double[] w = rows[first];
        double[] x = rows[first + 1];
        double[] y = rows[first + 2];
        double[] z = rows[first + 3];
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        double[] weights = Arrays.copyOfRange(v, first, first + 4);
        Rows.addCombination(weights, rows, first, 4, out, 0, first);
        for (int j = 0; j < first; j++) {
            a += w[j] * v[j];
            b += x[j] * v[j];
            c += y[j] * v[j];
            d += z[j] * v[j];
        }
        out[first] = a;
        out[first + 1] = b;
        out[first + 2] = c;
        out[first + 3] = d;
        for (int i = first; i < first + 4; i++) {
            timesRowEnd(i, first, v, out);
        }
    }

    private void timesRowEnd(int i, int from, double[] v, double[] out) {
        double[] row = rows[i];
        double sum = row[i] * v[i];
        for (int j = from; j < i; j++) {
            sum += row[j] * v[j];
            out[j] += row[j] * v[i];
        }
        out[i] += sum;
    }
}

package org.crabmse.estimation.fit;

import java.util.Arrays;
import java.util.stream.Stream;
import org.crabmse.estimation.model.Rows;

/**
 * The curvature that a trajectory carries from fit to fit. Only the lower triangle is stored. A fit's updates are held
 * as pairs of vectors, each adding s u' + u s', and go into the triangle together when the fit ends.
 */
final class InverseHessian {
    private double[][] rows;
    private double[][] pairs = new double[32][];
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

    double[] column(int index) {
        double[] out = Arrays.copyOf(rows[index], rows.length);
        for (int i = index + 1; i < rows.length; i++) {
            out[i] = rows[i][index];
        }
        updateColumn(0, index, out);
        return out;
    }

    /** Counts the updates that are pending, for {@link #addPending} and {@link #updateColumn}. */
    int mark() {
        return pending;
    }

    /** Brings a product with v up to date with the updates since the mark. */
    void addPending(int mark, double[] v, double[] product) {
        for (int k = mark; k < pending; k += 2) {
            Rows.addTwo(
                    Rows.dot(pairs[k + 1], v, 0, v.length),
                    pairs[k],
                    Rows.dot(pairs[k], v, 0, v.length),
                    pairs[k + 1],
                    product,
                    0,
                    v.length);
        }
    }

    /** Brings a column up to date with the updates since the mark. */
    void updateColumn(int mark, int index, double[] column) {
        for (int k = mark; k < pending; k += 2) {
            Rows.addTwo(pairs[k + 1][index], pairs[k], pairs[k][index], pairs[k + 1], column, 0, column.length);
        }
    }

    /** The BFGS update that makes H y = s. Takes H y as it is now; s must not be changed afterwards. */
    void update(double[] s, double[] y, double[] hy) {
        double rho = 1 / Rows.dot(s, y, 0, s.length);
        double[] u = new double[s.length];
        Rows.addTwo(0.5 * rho * (1 + rho * Rows.dot(y, hy, 0, s.length)), s, -rho, hy, u, 0, s.length);
        if (pending == pairs.length) {
            pairs = Arrays.copyOf(pairs, 2 * pending);
        }
        pairs[pending++] = s;
        pairs[pending++] = u;
    }

    /** Adds the pending updates to the triangle. */
    void settle() {
        double[] weights = new double[pending];
        for (int i = 0; pending > 0 && i < rows.length; i++) {
            for (int k = 0; k < pending; k++) {
                weights[k] = pairs[k ^ 1][i];
            }
            Rows.addCombination(weights, pairs, 0, pending, rows[i], 0, i + 1);
        }
        Arrays.fill(pairs, null);
        pending = 0;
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

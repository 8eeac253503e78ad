package org.crabmse.assessment.scalar;

/** Operations on a range of whole rows. Each loop is small, or the JIT would not vectorise it. */
public final class RowOperations {
    private RowOperations() {}

    /** Adds the sum over k below {@code count} of weights[k] x rows[first + k]. */
    public static void addCombination(
            double[] weights, double[][] rows, int first, int count, double[] out, int from, int to) {
        int k = 0;
        for (; k + 4 <= count; k += 4) {
            addFour(weights, k, rows, first + k, out, from, to);
        }
        for (; k + 2 <= count; k += 2) {
            addTwo(weights[k], rows[first + k], weights[k + 1], rows[first + k + 1], out, from, to);
        }
        if (k < count) {
            add(weights[k], rows[first + k], out, from, to);
        }
    }

    public static void add(double a, double[] x, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] += a * x[i];
        }
    }

    public static void addTwo(double a, double[] x, double b, double[] y, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] += a * x[i] + b * y[i];
        }
    }

    /** Four running sums hide the latency of addition; the JIT may not reorder a single one. */
    public static double dot(double[] x, double[] y, int from, int to) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            a += x[i] * y[i];
            b += x[i + 1] * y[i + 1];
            c += x[i + 2] * y[i + 2];
            d += x[i + 3] * y[i + 3];
        }
        for (; i < to; i++) {
            a += x[i] * y[i];
        }
        return (a + b) + (c + d);
    }

    public static double sum(double[] x, int from, int to) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            a += x[i];
            b += x[i + 1];
            c += x[i + 2];
            d += x[i + 3];
        }
        for (; i < to; i++) {
            a += x[i];
        }
        return (a + b) + (c + d);
    }

    public static void addProduct(double[] x, double[] y, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] += x[i] * y[i];
        }
    }

    public static double sumAt(int[] positions, double[] x) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i < positions.length - 3; i += 4) {
            a += x[positions[i]];
            b += x[positions[i + 1]];
            c += x[positions[i + 2]];
            d += x[positions[i + 3]];
        }
        for (; i < positions.length; i++) {
            a += x[positions[i]];
        }
        return (a + b) + (c + d);
    }

    private static void addFour(double[] weights, int k, double[][] rows, int first, double[] out, int from, int to) {
        double a = weights[k];
        double b = weights[k + 1];
        double c = weights[k + 2];
        double d = weights[k + 3];
        double[] w = rows[first];
        double[] x = rows[first + 1];
        double[] y = rows[first + 2];
        double[] z = rows[first + 3];
        for (int i = from; i < to; i++) {
            out[i] += (a * w[i] + b * x[i]) + (c * y[i] + d * z[i]);
        }
    }
}

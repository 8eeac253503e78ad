package org.crabmse.assessment.fit;

import org.crabmse.assessment.kernel.matrix.LongRows;
import org.crabmse.assessment.scalar.RowOperations;

/** Arithmetic on steps and gradients, which have one value for each variable. */
final class StepArithmetic {
    private StepArithmetic() {}

    static double dot(double[] a, double[] b) {
        return LongRows.KERNEL.dot(a, b);
    }

    /** Adds a x to out, over the length of x. */
    static void add(double a, double[] x, double[] out) {
        LongRows.KERNEL.add(a, x, out);
    }

    /** Adds weights[k] x rows[k] for k from {@code from} to before {@code to}. */
    static void addCombination(double[] weights, double[][] rows, int from, int to, double[] out) {
        LongRows.KERNEL.addCombination(weights, rows, from, to, out);
    }

    static double[] times(double a, double[] x) {
        return combination(a, x, 0, x);
    }

    static double[] difference(double[] a, double[] b) {
        return combination(1, a, -1, b);
    }

    /** Replaces x by a (x - base). */
    static void subtractAndScale(double[] base, double a, double[] x) {
        add(-1, base, x);
        LongRows.KERNEL.combine(a, x, 0, x, x);
    }

    /** Moves x by a share of its way to the target. */
    static void moveTowards(double[] target, double share, double[] x) {
        LongRows.KERNEL.combine(share, target, 1 - share, x, x);
    }

    /** a x + b y. */
    static double[] combination(double a, double[] x, double b, double[] y) {
        double[] sum = new double[x.length];
        LongRows.KERNEL.combine(a, x, b, y, sum);
        return sum;
    }

    static double sumAt(int[] indices, double[] x) {
        return RowOperations.sumAt(indices, x);
    }
}

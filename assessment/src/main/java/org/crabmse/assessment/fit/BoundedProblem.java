package org.crabmse.assessment.fit;

/** A function to minimise inside bounds. */
abstract class BoundedProblem {
    final double[] lower;
    final double[] upper;

    /** How far one step may move each variable. It also serves as the variable's scale. */
    final double[] stepLimit;

    private int evaluations;

    BoundedProblem(int size) {
        lower = new double[size];
        upper = new double[size];
        stepLimit = new double[size];
    }

    BoundedProblem(BoundedProblem other) {
        lower = other.lower.clone();
        upper = other.upper.clone();
        stepLimit = other.stepLimit.clone();
    }

    /** Where the function was last moved to, brought inside the bounds. */
    abstract double[] point();

    abstract void moveTo(double[] x);

    abstract double[] gradientHere();

    /** The value where the gradient was last taken. */
    abstract double lastObjective();

    /** Whether the last move crossed a bound that {@link #lower} and {@link #upper} cannot express. */
    boolean outside() {
        return false;
    }

    /** The largest multiple of d that one step from x may take. */
    double longest(double[] x, double[] d) {
        double longest = Double.MAX_VALUE;
        for (int i = 0; i < d.length; i++) {
            if (Math.abs(d[i]) * longest > stepLimit[i]) {
                longest = stepLimit[i] / Math.abs(d[i]);
            }
        }
        return longest;
    }

    final int size() {
        return lower.length;
    }

    /** Whether a variable's bounds are equal. */
    final boolean pinned(int variable) {
        return lower[variable] == upper[variable];
    }

    /** How many variables are not pinned. */
    final int estimated() {
        int count = 0;
        for (int i = 0; i < size(); i++) {
            count += pinned(i) ? 0 : 1;
        }
        return count;
    }

    final int evaluations() {
        return evaluations;
    }

    /** Adds evaluations that were made in other variables. */
    final void count(int others) {
        evaluations += others;
    }

    final double[] gradient(double[] x) {
        moveTo(x);
        evaluations++;
        return gradientHere();
    }

    /** x + length d. A variable that lands within rounding of a bound is put on it. */
    final double[] step(double[] x, double length, double[] d) {
        return clamp(StepArithmetic.combination(1, x, length, d));
    }

    final double[] clamp(double[] x) {
        for (int i = 0; i < x.length; i++) {
            double rounding = 1e-12 * stepLimit[i];
            x[i] = x[i] < lower[i] + rounding ? lower[i] : x[i] > upper[i] - rounding ? upper[i] : x[i];
        }
        return x;
    }
}

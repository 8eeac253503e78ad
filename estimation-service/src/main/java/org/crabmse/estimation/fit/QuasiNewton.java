package org.crabmse.estimation.fit;

import org.crabmse.estimation.model.Rows;
import org.jspecify.annotations.Nullable;

/**
 * BFGS inside bounds.
 *
 * @param tolerance stop, after taking the step, once the quadratic model promises less decrease than this
 * @param checkObjective also require each step to lower the objective. Near an optimum its slope is guard enough, and
 *     costs no logarithms
 */
record QuasiNewton(double tolerance, int mostEvaluations, boolean checkObjective) {
    /** An update with less curvature than this is mostly rounding error, and would spoil the carried matrix. */
    private static final double LEAST_CURVATURE = 1e-9;

    private static final double ROUNDING = 1e-9;

    private record Point(double[] x, double[] gradient, double objective) {}

    /** Leaves the model at the best point reached, and the updates pending. Returns whether it converged. */
    boolean minimise(Problem problem, InverseHessian inverse) {
        int limit = problem.evaluations() + mostEvaluations;
        BoundedStep bounded = new BoundedStep(problem, inverse);
        Point here = evaluate(problem, problem.point());
        double[] hg = inverse.times(here.gradient());
        double stretch = 1;
        while (problem.evaluations() < limit) {
            double[] d = bounded.solve(here.x(), hg).orElse(null);
            double slope = d == null ? Double.NaN : dot(here.gradient(), d);
            // A step that promises an increase means a spoilt matrix, never convergence.
            if (d == null || !(slope < ROUNDING)) {
                break;
            }
            if (-slope / 2 < tolerance) {
                problem.moveTo(problem.step(here.x(), Math.min(1, longest(problem, d)), d));
                return true;
            }
            Point next = search(problem, here, d, Math.min(stretch, longest(problem, d)), limit);
            if (next == null) {
                break;
            }
            double[] s = difference(next.x(), here.x());
            double[] y = difference(next.gradient(), here.gradient());
            double[] nextHg = inverse.times(next.gradient());
            boolean curved = dot(s, y) > LEAST_CURVATURE;
            if (curved) {
                int mark = inverse.mark();
                inverse.update(s, y, difference(nextHg, hg));
                inverse.addPending(mark, next.gradient(), nextHg);
            }
            // Where the surface bends down nothing is learnt, so only longer steps get across.
            stretch = curved ? 1 : 2 * stretch;
            here = next;
            hg = nextHg;
        }
        problem.moveTo(here.x());
        return false;
    }

    /** Backtracks while the slope along the step ends up steeper than it began. */
    private @Nullable Point search(Problem problem, Point here, double[] d, double firstLength, int limit) {
        double length = firstLength;
        while (problem.evaluations() < limit) {
            Point next = evaluate(problem, problem.step(here.x(), length, d));
            double[] s = difference(next.x(), here.x());
            double before = dot(here.gradient(), s);
            double after = dot(next.gradient(), s);
            if (checkObjective
                    ? next.objective() <= here.objective() + 1e-4 * before + ROUNDING && Double.isFinite(after)
                    : after <= -before) {
                return next;
            }
            double secant = before / (before - after);
            length *= secant > 0.1 ? Math.min(secant, 0.5) : 0.1;
        }
        return null;
    }

    private Point evaluate(Problem problem, double[] x) {
        double[] gradient = problem.gradient(x);
        return new Point(x, gradient, checkObjective ? problem.lastObjective() : 0);
    }

    private static double longest(Problem problem, double[] d) {
        double longest = Double.MAX_VALUE;
        for (int i = 0; i < d.length; i++) {
            if (Math.abs(d[i]) * longest > problem.stepLimit[i]) {
                longest = problem.stepLimit[i] / Math.abs(d[i]);
            }
        }
        return longest;
    }

    static double dot(double[] a, double[] b) {
        return Rows.dot(a, b, 0, a.length);
    }

    static double[] difference(double[] a, double[] b) {
        double[] difference = a.clone();
        Rows.add(-1, b, difference, 0, a.length);
        return difference;
    }
}

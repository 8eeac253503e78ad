package org.crabmse.assessment.fit;

import static org.crabmse.assessment.fit.StepArithmetic.difference;
import static org.crabmse.assessment.fit.StepArithmetic.dot;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A quasi-Newton method inside bounds.
 *
 * @param tolerance stop, after taking the step, once no more than this is likely to be left to gain
 * @param checkObjective also require each step to lower the objective. Near an optimum its slope is guard enough, and
 *     costs no logarithms
 */
record QuasiNewton(double tolerance, int mostEvaluations, boolean checkObjective) {
    /** Near the limit that rounding allows. */
    static final double LEAST_TOLERANCE = 2e-9;

    /** In evaluations. */
    private static final int LONG_SEARCH = 8;

    /** An update with less curvature than this is mostly rounding error, and would spoil the carried matrix. */
    private static final double LEAST_CURVATURE = 1e-9;

    private static final double ROUNDING = 1e-9;

    /** One lucky step is not trusted to repeat at better than this rate. */
    private static final double BEST_RATE = 0.15;

    /** Over a shorter first step, the error of a rough gradient is too much of the change to learn from. */
    private static final double LEAST_ROUGH_GAIN = 0.25;

    private record Point(double[] x, double[] gradient, double objective) {}

    /**
     * Leaves the problem at the best point reached, and the updates pending. If it converged, returns the gradient that
     * the quadratic model predicts there: 0 but for the variables held on a bound.
     *
     * @param roughGradient saves the first evaluation. It only points the first step, and never ends a fit
     */
    Optional<double[]> minimise(BoundedProblem problem, InverseHessian inverse, double @Nullable [] roughGradient) {
        int before = problem.evaluations();
        int limit = before + mostEvaluations;
        BoundedStep bounded = new BoundedStep(problem, inverse);
        boolean rough = roughGradient != null;
        Point here = roughGradient != null
                ? new Point(problem.point(), roughGradient, 0)
                : evaluate(problem, problem.point());
        double[] hg = inverse.times(here.gradient());
        double stretch = 1;
        double lastGain = 0;
        SecantPair lastPair = null;
        while (problem.evaluations() < limit && !problem.outside()) {
            double[] d = bounded.solve(here.x(), hg).orElse(null);
            double gain = d == null ? Double.NaN : -dot(here.gradient(), d) / 2;
            // A step that promises an increase means a spoilt matrix, never convergence.
            if (d == null || !(gain > -ROUNDING)) {
                break;
            }
            double left = gain * (gain < lastGain ? Math.max(BEST_RATE, gain / lastGain) : 1);
            if (!rough && left < enough(problem.evaluations() - before)) {
                problem.moveTo(problem.step(here.x(), Math.min(1, problem.longest(here.x(), d)), d));
                return problem.outside() ? Optional.empty() : Optional.of(bounded.gradientAfter());
            }
            double length = Math.min(stretch, problem.longest(here.x(), d));
            Point next = rough
                    ? evaluate(problem, problem.step(here.x(), length, d))
                    : search(problem, here, d, length, limit);
            if (next == null) {
                break;
            }
            double[] s = difference(next.x(), here.x());
            double[] y = difference(next.gradient(), here.gradient());
            double[] nextHg = inverse.times(next.gradient());
            boolean curved = dot(s, y) > LEAST_CURVATURE;
            if (curved && (!rough || gain > LEAST_ROUGH_GAIN)) {
                int mark = inverse.mark();
                double share = dot(s, d) / dot(d, d);
                SecantPair pair = new SecantPair(
                        s, y, difference(nextHg, hg), share * share * (bounded.slopeAfter(d) + 2 * gain));
                lastPair = lastPair == null ? pair : pair.conjugateTo(lastPair);
                lastPair.update(inverse);
                inverse.addPending(mark, next.gradient(), nextHg);
            }
            // Where the surface bends down nothing is learnt, so only longer steps get across.
            stretch = curved || rough ? 1 : 2 * stretch;
            lastGain = rough ? 0 : gain;
            rough = false;
            here = next;
            hg = nextHg;
        }
        problem.moveTo(here.x());
        return Optional.empty();
    }

    /**
     * A long search shows that the matrix was far out. It may still be along a flat valley, and so promise too little.
     */
    private double enough(int evaluations) {
        return evaluations > LONG_SEARCH ? Math.max(LEAST_TOLERANCE, tolerance / 10) : tolerance;
    }

    /** Backtracks while the slope along the step ends up steeper than it began. */
    private @Nullable Point search(BoundedProblem problem, Point here, double[] d, double firstLength, int limit) {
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

    private Point evaluate(BoundedProblem problem, double[] x) {
        double[] gradient = problem.gradient(x);
        return new Point(x, gradient, checkObjective ? problem.lastObjective() : 0);
    }
}

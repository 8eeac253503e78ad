package org.crabmse.assessment.fit;

import java.util.Arrays;
import java.util.Optional;

/** Builds the inverse Hessian from differences of the gradient: one evaluation for each parameter. */
final class FreshCurvature {
    private static final double STEP = 1e-6;

    /** Added to the diagonal, in units of the step limits, and raised until the matrix is positive definite. */
    private static final double FIRST_DAMPING = 1e-3;

    private FreshCurvature() {}

    /** Empty if the gradient is not finite here. */
    static Optional<InverseHessian> at(BoundedProblem problem) {
        double[][] hessian = hessian(problem);
        int size = hessian.length;
        for (double damping = FIRST_DAMPING; damping < 1e15; damping *= 4) {
            double[][] damped = new double[size][];
            for (int i = 0; i < size; i++) {
                damped[i] = hessian[i].clone();
                damped[i][i] += damping / (problem.stepLimit[i] * problem.stepLimit[i]);
            }
            Optional<Cholesky> factor = Cholesky.of(damped);
            if (factor.isPresent()) {
                return Optional.of(invert(factor.get()));
            }
        }
        return Optional.empty();
    }

    private static double[][] hessian(BoundedProblem problem) {
        double[] x = problem.point();
        double[] gradient = problem.gradient(x);
        double[][] lower = new double[x.length][];
        Arrays.setAll(lower, i -> new double[i + 1]);
        for (int i = 0; i < x.length; i++) {
            double[] moved = x.clone();
            moved[i] += (problem.upper[i] - x[i] > x[i] - problem.lower[i] ? STEP : -STEP) * problem.stepLimit[i];
            double[] change = StepArithmetic.difference(problem.gradient(moved), gradient);
            for (int j = 0; j < x.length; j++) {
                lower[Math.max(i, j)][Math.min(i, j)] += (i == j ? 1 : 0.5) * change[j] / (moved[i] - x[i]);
            }
            // The surface may be flat or concave along a parameter that is pressed against its bound.
            double room = gradient[i] > 0 ? x[i] - problem.lower[i] : problem.upper[i] - x[i];
            if (room < 1e-4 * problem.stepLimit[i] && !problem.pinned(i)) {
                lower[i][i] += 2 * Math.abs(gradient[i]) / problem.stepLimit[i];
            }
        }
        problem.moveTo(x);
        return lower;
    }

    private static InverseHessian invert(Cholesky factor) {
        double[][] rows = factor.inverse();
        Arrays.setAll(rows, i -> Arrays.copyOf(rows[i], i + 1));
        return new InverseHessian(rows);
    }
}

package org.crabmse.assessment.fit;

import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * Looks for a lower minimum near one that has been found: it moves every parameter at random, and minimises again. The
 * minimum's own curvature serves each try, so a try costs less than one fresh Hessian. The moves are the same in every run.
 */
final class BasinHopping {
    /** The SDs of a move, as shares of the step limits, which are taken in turn. */
    private static final double[] REACHES = {0.1, 0.2};

    private static final QuasiNewton ROUGH = new QuasiNewton(1e-3, 400, true);

    /** A minimum must be lower by this much to count as another. */
    private static final double LOWER = 0.01;

    private final RandomGenerator random = new MersenneTwister(1);

    /** From a minimum. Leaves the problem at the lower point if it finds one, and otherwise where it was. */
    boolean hop(WholeProblem problem, InverseHessian atMinimum, int number) {
        double[] minimum = problem.point();
        double lowest = problem.objective.value(problem.model);
        double reach = REACHES[number % REACHES.length];
        double[] moved = minimum.clone();
        for (int i = 0; i < moved.length; i++) {
            moved[i] += reach * problem.stepLimit[i] * random.nextGaussian();
        }
        problem.moveTo(problem.clamp(moved));
        ROUGH.minimise(problem, atMinimum.copy(), null);
        if (problem.objective.value(problem.model) < lowest - LOWER) {
            return true;
        }
        problem.moveTo(minimum);
        return false;
    }
}

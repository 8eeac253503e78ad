package org.crabmse.estimation.fit;

import java.util.Arrays;
import java.util.List;
import org.crabmse.estimation.model.NewDeviation;
import org.crabmse.estimation.model.Rows;

/** Prepares a refit: start values for the new deviations, and their rows of the carried curvature. */
final class NewYear {
    private static final QuasiNewton ROUGH = new QuasiNewton(0.01, 40, false);

    /** Few of the crab in the newest data were recruited longer ago. */
    private static final int YEARS_BACK = 16;

    private static final double DIFFERENCE = 1e-5;

    /** Curvature this slight, over a parameter's step limit, is left out of the seeds. */
    private static final double NEGLIGIBLE = 0.02;

    private final WholeProblem problem;
    private final List<NewDeviation> added;
    private final double[] gradient;

    NewYear(WholeProblem problem, List<NewDeviation> added) {
        this.problem = problem;
        this.added = added;
        gradient = new double[problem.model.parameters().size()];
    }

    /** Fits the new deviations to the newest data, and returns the whole start. A rough fit will do, or none. */
    double[] findStart() {
        Problem newest = new NewestYearProblem(problem, added);
        FreshCurvature.at(newest).ifPresent(inverse -> ROUGH.minimise(newest, inverse, null));
        double[] start = problem.point();
        problem.moveTo(start);
        return start;
    }

    /**
     * One BFGS update along each new deviation's move, the moves made conjugate so that none undoes another. Returns the
     * gradient of the priors and the newest data at the start.
     */
    double[] seed(InverseHessian inverse) {
        inverse.grow(problem.size());
 for (NewDeviation deviation : added) {
  for (int i = 0; deviation.mean() >= 0 && i < deviation.members().length; i++) { inverse.storeWithMean(variable(deviation.members()[i]), variable(deviation.mean())); }
 }
        double[] theta = problem.model.parameters().values();
        double[] base = newestGradient();
        double[] start = theta.clone();
        double[][] moves = new double[added.size()][];
        double[][] changes = new double[added.size()][base.length];
        for (int k = 0; k < added.size(); k++) {
            added.get(k).move(DIFFERENCE, theta);
            Rows.addTwo(1 / DIFFERENCE, newestGradient(), -1 / DIFFERENCE, base, changes[k], 0, base.length);
            System.arraycopy(start, 0, theta, 0, theta.length);
            double[] move = new double[gradient.length];
            added.get(k).move(1, move);
            moves[k] = problem.gather(move);
            dropSharedPart(added.get(k), changes[k]);
            conjugate(k, moves, changes);
        }
        
        for (int i = 0; i < base.length; i++) {
            boolean any = false;
            for (double[] change : changes) {
                any |= Math.abs(change[i]) * problem.stepLimit[i] > NEGLIGIBLE;
            }
            for (int k = 0; !any && k < changes.length; k++) { changes[k][i] = 0; }
        }
        double[][] products = inverse.timesSparse(changes);
        for (int k = 0; k < added.size(); k++) {
            inverse.addPending(0, changes[k], products[k]);
            inverse.updateRankTwo(moves[k], changes[k], products[k]);
        }
        return base;
    }

    /** The prior pulls on all old members alike. That pushes only against the sum's penalty, and would cost a full product. */
    private void dropSharedPart(NewDeviation deviation, double[] change) {
        double shared = change[variable(deviation.members()[0])];
        for (int i = 0;
                deviation.mean() >= 0 && deviation.members().length > YEARS_BACK + 1 && i < deviation.members().length;
                i++) {
            change[variable(deviation.members()[i])] -= shared;
        }
    }

    private void conjugate(int k, double[][] moves, double[][] changes) {
        double[] s = moves[k];
        double[] y = changes[k];
        for (int earlier = 0; earlier < k; earlier++) {
            double overlap = QuasiNewton.dot(changes[earlier], s) / QuasiNewton.dot(changes[earlier], moves[earlier]);
            Rows.add(-overlap, moves[earlier], s, 0, s.length);
            Rows.add(-overlap, changes[earlier], y, 0, y.length);
        }
        // Data that say almost nothing of a deviation: assume that it can move by about its step limit.
        int own = variable(added.get(k).position());
        double least = 1 / (problem.stepLimit[own] * problem.stepLimit[own]);
        if (!(QuasiNewton.dot(s, y) > 0.1 * least)) {
            Arrays.fill(y, 0);
            y[own] = least;
        }
    }

    private int variable(int position) {
        return Arrays.binarySearch(problem.free, position);
    }

    private double[] newestGradient() {
        problem.evaluator.newestYearGradient(problem.model, YEARS_BACK, gradient);
        return problem.gather(gradient);
    }
}

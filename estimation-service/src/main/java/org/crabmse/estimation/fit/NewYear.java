package org.crabmse.estimation.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crabmse.estimation.model.NewDeviation;
import org.crabmse.estimation.model.Rows;

/** Prepares a refit: start values for the new deviations, and their rows of the carried curvature. */
final class NewYear {
    private static final int MOST_PROBES = 12;
    private static final double FIRST_STEP = 0.1;
    private static final double LONGEST_STEP = 1;
    private static final double CLOSE_ENOUGH = 0.02;

    /** Few of the crab in the newest data were recruited longer ago. */
    private static final int YEARS_BACK = 20;

    private static final double DIFFERENCE = 1e-5;

    private final Problem problem;
    private final List<NewDeviation> added;
    private final double[] theta;
    private final double[] gradient;

    NewYear(Problem problem, List<NewDeviation> added) {
        this.problem = problem;
        this.added = added;
        theta = problem.model.parameters().values();
        gradient = new double[problem.model.parameters().size()];
    }

    /**
     * Each deviation starts at its last value. Recruitment and the capture rates hardly affect each other within a
     * year, so a secant search on the newest data then moves them all at once.
     */
    void findStart() {
        for (NewDeviation deviation : added) {
            deviation.move(theta[deviation.members()[deviation.members().length - 2]], theta);
        }
        problem.evaluator.project(problem.model);
        double[] slopes = new double[added.size()];
        double[] steps = new double[added.size()];
        boolean moving = true;
        for (int probe = 0; moving && probe < MOST_PROBES; probe++) {
            problem.evaluator.newestYearGradient(problem.model, 0, gradient);
            moving = false;
            for (int k = 0; k < steps.length; k++) {
                double slope = added.get(k).slope(gradient);
                if (!added.get(k).shapesCurve()
                        && Double.isFinite(slope)
                        && (probe == 0 || Math.abs(steps[k]) > CLOSE_ENOUGH)) {
                    double curvature = (slope - slopes[k]) / steps[k];
                    double length = probe == 0
                            ? FIRST_STEP
                            : curvature > 0 ? Math.min(LONGEST_STEP, Math.abs(slope) / curvature) : LONGEST_STEP;
                    slopes[k] = slope;
                    steps[k] = -Math.signum(slope) * length;
                    added.get(k).move(steps[k], theta);
                    moving |= Math.abs(steps[k]) > CLOSE_ENOUGH;
                }
            }
        }
        problem.moveTo(problem.point());
    }

    /** One BFGS update along each new deviation's move, the moves made conjugate so that none undoes another. */
    void seed(InverseHessian inverse) {
        inverse.grow(problem.size());
        double[] base = newestGradient();
        double[] start = theta.clone();
        List<double[]> moves = new ArrayList<>();
        List<double[]> changes = new ArrayList<>();
        for (NewDeviation deviation : added) {
            deviation.move(DIFFERENCE, theta);
            double[] y = new double[base.length];
            Rows.addTwo(1 / DIFFERENCE, newestGradient(), -1 / DIFFERENCE, base, y, 0, y.length);
            System.arraycopy(start, 0, theta, 0, theta.length);
            double[] move = new double[gradient.length];
            deviation.move(1, move);
            double[] s = problem.gather(move);
            for (int k = 0; k < moves.size(); k++) {
                double overlap = QuasiNewton.dot(changes.get(k), s) / QuasiNewton.dot(changes.get(k), moves.get(k));
                Rows.add(-overlap, moves.get(k), s, 0, s.length);
                Rows.add(-overlap, changes.get(k), y, 0, y.length);
            }
            // Data that say almost nothing of a deviation: assume that it can move by about its step limit.
            double limit = problem.model.parameters().stepLimit(deviation.position());
            if (!(QuasiNewton.dot(s, y) > 0.1 / (limit * limit))) {
                Arrays.fill(y, 0);
                y[Arrays.binarySearch(problem.free, deviation.position())] = 1 / (limit * limit);
            }
            inverse.update(s, y, inverse.times(y));
            moves.add(s);
            changes.add(y);
        }
    }

    private double[] newestGradient() {
        problem.evaluator.newestYearGradient(problem.model, YEARS_BACK, gradient);
        return problem.gather(gradient);
    }
}

package org.crabmse.assessment.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.crabmse.assessment.model.NewDeviation;

/** Prepares a refit: start values for the new deviations, and what the newest data add to the carried curvature. */
final class RefitWarmStart {
    private static final QuasiNewton ROUGH = new QuasiNewton(0.002, 40, false);

    /** Few of the crab in the newest data were recruited longer ago. */
    private static final int YEARS_BACK = 13;

    /** The newest data tell most about the cohorts between these ages. Measuring that saves one evaluation in six. */
    private static final int[] COHORT_AGES = {0, 2, 5, 12};

    private static final double DIFFERENCE = 1e-5;

    /** Curvature this slight, over a parameter's step limit, is left out. */
    private static final double NEGLIGIBLE = 0.02;

    /** A move s, and the change y in the gradient along it. */
    private record Secant(double[] s, double[] y) {
        double curvature() {
            return StepArithmetic.dot(s, y);
        }
    }

    private final WholeProblem problem;
    private final List<NewDeviation> added;

    /** Scratch space by position. */
    private final double[] gradient;

    private final double[] move;
    private final double[] start;
    private final List<Secant> secants = new ArrayList<>();

    RefitWarmStart(WholeProblem problem, List<NewDeviation> added) {
        this.problem = problem;
        this.added = added;
        gradient = new double[problem.model.parameters().size()];
        move = new double[gradient.length];
        start = Arrays.copyOf(problem.model.parameters().values(), gradient.length);
    }

    /** Fits the new deviations to the newest data, and returns the whole start. A rough fit will do, or none. */
    static double[] findStart(WholeProblem problem, List<NewDeviation> added) {
        BoundedProblem newest = new NewestYearProblem(problem, added);
        FreshCurvature.at(newest).ifPresent(inverse -> ROUGH.minimise(newest, inverse, null));
        double[] start = problem.point();
        problem.moveTo(start);
        return start;
    }

    /**
     * One BFGS update along each new deviation's move, then the curvature that the newest data add along recent cohorts.
     * Returns the gradient of the priors and the newest data at the start.
     */
    double[] seed(InverseHessian inverse) {

        double[] base = newestGradient(0);
        for (NewDeviation deviation : added) {

            secants.add(alongNew(deviation, base));
        }
        double[] baseOfData = StepArithmetic.difference(base, priorGradient());
        for (NewDeviation deviation : added) {
            for (int band = 1; deviation.recruitment() && band < COHORT_AGES.length; band++) {
                alongCohorts(deviation.members(), COHORT_AGES[band - 1] + 1, COHORT_AGES[band], baseOfData);
            }
        }
        inverse.grow(problem.size());
        for (NewDeviation deviation : added) {
            for (int i = 0; deviation.mean() >= 0 && i < deviation.members().length; i++) {
                inverse.storeWithMean(variable(deviation.members()[i]), variable(deviation.mean()));
            }
        }
        double[][] products = inverse.timesSparse(sparseChanges(inverse));
        for (int k = 0; k < secants.size(); k++) {
            Secant secant = secants.get(k);
            inverse.addPending(0, secant.y(), products[k]);
            if (k < added.size()) {
                inverse.updateRankTwo(secant.s(), secant.y(), products[k]);
            } else if (secant.curvature() > 0) {
                inverse.addCurvature(secant.curvature(), secant.y(), products[k]);
            }
        }
        inverse.settleSparse();
        return base;
    }

    private Secant alongNew(NewDeviation deviation, double[] base) {
        Arrays.fill(move, 0);
        deviation.move(1, move);
        double[] y = change(() -> newestGradient(0), base);
        // The prior pulls on all old members alike. That pushes only against the sum's penalty, and would make y dense.
        double shared = deviation.mean() >= 0 && deviation.members().length > YEARS_BACK + 1
                ? y[variable(deviation.members()[0])]
                : 0;
        for (int member : deviation.members()) {
            y[variable(member)] -= shared;
        }
        Secant secant = conjugate(problem.move(move), y);
        // Data that say almost nothing of a deviation: assume that it can move by about its step limit.
        int own = variable(deviation.position());
        double least = 1 / (problem.stepLimit[own] * problem.stepLimit[own]);
        if (!(secant.curvature() > 0.1 * least)) {
            Arrays.fill(y, 0);
            y[own] = least;
        }
        return secant;
    }

    /** The carried matrix holds the priors' curvature already, so it is taken out. */
    private void alongCohorts(int[] recruits, int youngest, int oldest, double[] baseOfData) {
        Arrays.fill(move, 0);
        for (int age = youngest; age <= oldest && age < recruits.length; age++) {
            move[recruits[recruits.length - 1 - age]] = 1;
        }
        double[] y = change(() -> StepArithmetic.difference(newestGradient(oldest), priorGradient()), baseOfData);
        Secant secant = conjugate(problem.move(move), y);
        if (secant.curvature() > 10 * NEGLIGIBLE) {
            secants.add(secant);
        }
    }

    /** For each unit of the present move. */
    private double[] change(Supplier<double[]> slopes, double[] base) {
        double[] theta = problem.model.parameters().values();

        StepArithmetic.add(DIFFERENCE, move, theta);
        double[] y = slopes.get();
        StepArithmetic.subtractAndScale(base, 1 / DIFFERENCE, y);
        System.arraycopy(start, 0, theta, 0, start.length);
        return y;
    }

    /** Takes out what the earlier secants cover, so that no update undoes or repeats another. */
    private Secant conjugate(double[] s, double[] y) {
        for (Secant earlier : secants) {
            double overlap = StepArithmetic.dot(earlier.y(), s) / earlier.curvature();
            StepArithmetic.add(-overlap, earlier.s(), s);
            StepArithmetic.add(-overlap, earlier.y(), y);
        }
        return new Secant(s, y);
    }

    /** Each variable that a change keeps costs a column of the matrix. */
    private double[][] sparseChanges(InverseHessian inverse) {
        double[][] changes = new double[secants.size()][];
        double[] stepLimit = problem.stepLimit;
        double correlation = problem.model.negligibleCorrelation();
        int firstNew = stepLimit.length - added.size();
        for (int k = 0; k < changes.length; k++) {
            double[] y = secants.get(k).y();
            double least = correlation * correlation * secants.get(k).curvature();
            for (int i = 0; i < y.length; i++) {
                if (!(Math.abs(y[i]) * stepLimit[i] > NEGLIGIBLE)
                        || (i < firstNew && y[i] * y[i] * inverse.variance(i) < least)) {
                    y[i] = 0;
                }
            }
            changes[k] = y;
        }
        return changes;
    }

    private double[] newestGradient(int yearsChanged) {
        problem.objective.newestYearGradient(problem.model, yearsChanged, YEARS_BACK, gradient);
        return problem.slopes(gradient);
    }

    private double[] priorGradient() {
        return problem.slopes(problem.model.priorGradient());
    }

    private int variable(int position) {
        return problem.variable(position);
    }
}

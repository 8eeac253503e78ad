package org.crabmse.estimation.fit;

import java.util.List;
import org.crabmse.estimation.model.Evaluator;
import org.crabmse.estimation.model.Model;
import org.crabmse.estimation.model.NewDeviation;
import org.crabmse.events.Fit;
import org.crabmse.events.Observation;
import org.jspecify.annotations.Nullable;

/** Fits one {@link Model}, and refits it as years are added. Every estimated parameter is free in every refit. */
public final class Fitter {
    /** The predicted decrease at which a refit stops. The TAC is then within about 0.02% of a tight fit's. */
    public static final double REFIT_TOLERANCE = 1e-5;

    /** Near the limit that rounding allows. */
    public static final double TIGHT_TOLERANCE = 5e-9;

    private static final double EARLY_PHASE_TOLERANCE = 1e-2;
    private static final int ALL_PHASES = Integer.MAX_VALUE;
    private static final int REFIT_EVALUATIONS = 300;
    private static final int ROUND_EVALUATIONS = 300;
    private static final int MOST_ROUNDS = 12;

    private final Model model;
    private @Nullable InverseHessian inverse;

    public Fitter(Model model) {
        this.model = model;
    }

    /** An independent copy, with the model's data and the curvature learnt so far. */
    public Fitter copy() {
        Fitter copy = new Fitter(new Model(model));
        copy.inverse = inverse == null ? null : inverse.copy();
        return copy;
    }

    public Model model() {
        return model;
    }

    /** A full fit from a poor start: each phase frees more parameters. */
    public Fit fitInPhases(Evaluator evaluator) {
        int evaluations = 0;
        int[] phases = model.parameters().phases();
        for (int i = 0; i < phases.length - 1; i++) {
            Problem problem = new Problem(model, evaluator, phases[i]);
            converge(problem, EARLY_PHASE_TOLERANCE, false);
            evaluations += problem.evaluations();
        }
        Fit last = fitAll(evaluator);
        return new Fit(last.status(), last.parameters(), evaluations + last.evaluations(), last.objective());
    }

    /** A tight fit of all parameters together, from their present values and with fresh curvature. */
    public Fit fitAll(Evaluator evaluator) {
        Problem problem = new Problem(model, evaluator, ALL_PHASES);
        return result(problem, converge(problem, TIGHT_TOLERANCE, true) ? Fit.Status.CONVERGED : Fit.Status.FAILED);
    }

    /**
     * Adds a year's data and refits, from last year's estimates and curvature. If that fails it starts afresh, with new
     * curvature and a safer line search. Unless both fail, the evaluator is left holding the fitted stock.
     */
    public Fit refit(Observation observation, Evaluator evaluator, double tolerance) {
        List<NewDeviation> added = model.append(observation);
        Problem problem = new Problem(model, evaluator, ALL_PHASES);
        NewYear newYear = new NewYear(problem, added);
        newYear.findStart();
        double[] start = problem.point();
        if (inverse != null) {
            newYear.seed(inverse);
            if (new QuasiNewton(tolerance, REFIT_EVALUATIONS, false).minimise(problem, inverse)) {
                inverse.settle();
                Fit fit = result(problem, Fit.Status.CONVERGED);
                if (fit.status() != Fit.Status.FAILED) {
                    return fit;
                }
            }
        }
        problem.moveTo(start);
        Fit fit = result(problem, converge(problem, tolerance, false) ? Fit.Status.RESTARTED : Fit.Status.FAILED);
        if (fit.status() == Fit.Status.FAILED) {
            problem.moveTo(start);
            inverse = null;
        }
        return fit;
    }

    /** Rounds of BFGS, each from a fresh Hessian. To confirm, a round must find nothing left to gain. */
    private boolean converge(Problem problem, double tolerance, boolean confirm) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            InverseHessian fresh = FreshCurvature.at(problem).orElse(null);
            if (fresh == null) {
                break;
            }
            double before = problem.evaluator.objective(model);
            if (new QuasiNewton(tolerance, ROUND_EVALUATIONS, true).minimise(problem, fresh)
                    && (!confirm || before - problem.evaluator.objective(model) < 1e-3)) {
                fresh.settle();
                inverse = fresh;
                return true;
            }
        }
        inverse = null;
        return false;
    }

    private Fit result(Problem problem, Fit.Status status) {
        double objective = problem.evaluator.objective(model);
        boolean usable = status != Fit.Status.FAILED && Double.isFinite(objective);
        return new Fit(
                usable ? status : Fit.Status.FAILED, problem.size(), problem.evaluations(), usable ? objective : null);
    }
}

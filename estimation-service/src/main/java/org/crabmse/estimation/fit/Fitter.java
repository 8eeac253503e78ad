package org.crabmse.estimation.fit;

import java.util.List;
import org.crabmse.estimation.model.Evaluator;
import org.crabmse.estimation.model.Model;
import org.crabmse.estimation.model.NewDeviation;
import org.crabmse.estimation.model.Rows;
import org.crabmse.events.Fit;
import org.crabmse.events.Observation;
import org.jspecify.annotations.Nullable;

/** Fits one {@link Model}, and refits it as years are added. Every estimated parameter is free in every refit. */
public final class Fitter {
    /** What a refit may leave of the objective. docs/performance.md says why it is no looser. */
    public static final double REFIT_TOLERANCE = 1e-5;

    /** Near the limit that rounding allows. */
    private static final double TIGHT_TOLERANCE = 2e-9;

    private static final double EARLY_PHASE_TOLERANCE = 1e-2;
    private static final int ALL_PHASES = Integer.MAX_VALUE;
    private static final int MOST_EVALUATIONS = 300;
    private static final int MOST_ROUNDS = 12;

    /**
     * While refits take more evaluations than this, the estimates move too much for a carried gradient: its error would
     * spoil the curvature.
     */
    private static final int SETTLED_EVALUATIONS = 5;

    /** What one fit leaves for the next: its curvature and, once refits have settled, the gradient of its data. */
    private record Carried(InverseHessian inverse, double @Nullable [] dataGradient) {}

    private final Model model;
    private @Nullable Carried carried;

    public Fitter(Model model) {
        this.model = model;
    }

    /** An independent copy, with the model's data and the curvature learnt so far. */
    public Fitter copy() {
        Fitter copy = new Fitter(new Model(model));
        copy.carried = carried == null ? null : new Carried(carried.inverse().copy(), carried.dataGradient());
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
            WholeProblem problem = problem(evaluator, phases[i]);
            converge(problem, EARLY_PHASE_TOLERANCE, false);
            evaluations += problem.evaluations();
        }
        Fit last = fitAll(evaluator);
        return new Fit(last.status(), last.parameters(), evaluations + last.evaluations());
    }

    /** A tight fit of all parameters together, from their present values and with fresh curvature. */
    public Fit fitAll(Evaluator evaluator) {
        WholeProblem problem = problem(evaluator, ALL_PHASES);
        // Confirming leaves the evaluator holding the fitted stock.
        return converge(problem, TIGHT_TOLERANCE, true)
                ? new Fit(Fit.Status.CONVERGED, problem.size(), problem.evaluations())
                : result(problem, Fit.Status.FAILED);
    }

    /**
     * Adds a year's data and refits, from last year's estimates and curvature. If that fails it starts afresh, with new
     * curvature and a safer line search. Unless both fail, the evaluator is left holding the fitted stock.
     */
    public Fit refit(Observation observation, Evaluator evaluator) {
        List<NewDeviation> added = model.append(observation);
        WholeProblem problem = problem(evaluator, ALL_PHASES);
        NewYear newYear = new NewYear(problem, added);
        double[] start = newYear.findStart();
        Carried last = carried;
        if (last != null) {
            // The start leaves the past as it was, so the old data's gradient still holds.
            double[] gradient = newYear.seed(last.inverse());
            double[] old = last.dataGradient();
            if (old != null) {
                Rows.add(1, old, gradient, 0, old.length);
            }
            if (minimise(
                    new QuasiNewton(REFIT_TOLERANCE, MOST_EVALUATIONS, false),
                    problem,
                    last.inverse(),
                    old == null ? null : gradient)) {
                return result(problem, Fit.Status.CONVERGED);
            }
        }
        problem.moveTo(start);
        if (converge(problem, REFIT_TOLERANCE, false)) {
            return result(problem, Fit.Status.RESTARTED);
        }
        problem.moveTo(start);
        return result(problem, Fit.Status.FAILED);
    }

    /** Rounds of minimising, each from a fresh Hessian. To confirm, a round must find nothing left to gain. */
    private boolean converge(WholeProblem problem, double tolerance, boolean confirm) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            InverseHessian fresh = FreshCurvature.at(problem).orElse(null);
            if (fresh == null) {
                break;
            }
            double before = confirm ? problem.evaluator.objective(model) : 0;
            if (minimise(new QuasiNewton(tolerance, MOST_EVALUATIONS, true), problem, fresh, null)
                    && (!confirm || before - problem.evaluator.objective(model) < 1e-3)) {
                return true;
            }
        }
        carried = null;
        return false;
    }

    private boolean minimise(
            QuasiNewton method, WholeProblem problem, InverseHessian inverse, double @Nullable [] roughGradient) {
        double[] gradient = method.minimise(problem, inverse, roughGradient).orElse(null);
        if (gradient != null) {
            inverse.settle();
            carried = new Carried(
                    inverse,
                    problem.evaluations() > SETTLED_EVALUATIONS
                            ? null
                            : QuasiNewton.difference(gradient, problem.gather(model.priorGradient())));
        }
        return gradient != null;
    }

    private WholeProblem problem(Evaluator evaluator, int lastPhase) {
        return new WholeProblem(model, evaluator, model.parameters().free(lastPhase));
    }

    private Fit result(WholeProblem problem, Fit.Status status) {
        problem.evaluator.project(model);
        return new Fit(status, problem.size(), problem.evaluations());
    }
}

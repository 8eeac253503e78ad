package org.crabmse.assessment.fit;

import java.util.List;
import java.util.Objects;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.assessment.model.NewDeviation;
import org.crabmse.assessment.model.Objective;
import org.crabmse.assessment.model.YearData;
import org.jspecify.annotations.Nullable;

/** Fits one {@link AssessmentModel}, and refits it as years are added. Every estimated parameter is free in every refit. */
public final class Fitter {
    /** What a refit may leave of the objective. docs/performance.md says why it is no looser. */
    public static final double REFIT_TOLERANCE = 1e-5;

    private static final double TIGHT_TOLERANCE = QuasiNewton.LEAST_TOLERANCE;

    /** The tolerance suits a stock whose mature biomass is known to this CV or better. */
    private static final double WELL_KNOWN_CV = 0.1;

    private static final double EARLY_PHASE_TOLERANCE = 1e-2;
    private static final int ALL_PHASES = Integer.MAX_VALUE;
    private static final int MOST_EVALUATIONS = 300;
    private static final int MOST_ROUNDS = 12;

    /**
     * While refits take more evaluations than this, the estimates move too much for a carried gradient: its error would
     * spoil the curvature.
     */
    private static final int SETTLED_EVALUATIONS = 10;

    /**
     * What one fit leaves for the next: its curvature and, once refits have settled, the gradient of its data.
     *
     * @param origins present if those two are in the variables of a {@link RootProblem}
     */
    private record Carried(InverseHessian inverse, double @Nullable [] dataGradient, double @Nullable [] origins) {}

    private final AssessmentModel model;
    private double refitTolerance;
    private @Nullable Carried carried;

    public Fitter(AssessmentModel model) {
        this(model, REFIT_TOLERANCE);
    }

    /** With another stopping rule for refits than {@link #REFIT_TOLERANCE}. */
    public Fitter(AssessmentModel model, double refitTolerance) {
        this.model = model;
        this.refitTolerance = refitTolerance * model.refitToleranceShare();
    }

    /** An independent copy, with the model's data and the curvature learnt so far. */
    public Fitter copy() {
        Fitter copy = new Fitter(model.copy());
        copy.refitTolerance = refitTolerance;
        copy.carried = carried == null
                ? null
                : new Carried(carried.inverse().copy(), carried.dataGradient(), carried.origins());
        return copy;
    }

    public AssessmentModel model() {
        return model;
    }

    /** A full fit from a poor start: each phase frees more parameters. */
    public FitResult fitInPhases(Objective objective) {
        int evaluations = 0;
        int[] phases = model.parameters().phases();
        for (int i = 0; i < phases.length - 1; i++) {
            WholeProblem problem = problem(objective, phases[i]);
            converge(problem, EARLY_PHASE_TOLERANCE, false);
            evaluations += problem.evaluations();
        }
        FitResult last = fitAll(objective);
        return new FitResult(last.status(), last.parameters(), evaluations + last.evaluations());
    }

    /** A full fit in phases, and then the searches for a lower minimum nearby that the model asks for. */
    public FitResult fitFromStart(Objective objective) {
        FitResult phased = fitInPhases(objective);
        if (!phased.converged() || model.nearbySearches() == 0) {
            return phased;
        }
        WholeProblem problem = problem(objective, ALL_PHASES);
        problem.count(phased.evaluations());
        BasinHopping search = new BasinHopping();
        for (int number = 0, inVain = 0; inVain < model.nearbySearches(); number++) {
            Carried lowest = Objects.requireNonNull(carried);
            double[] minimum = problem.point();
            if (search.hop(problem, lowest.inverse(), number) && converge(problem, TIGHT_TOLERANCE, true)) {
                inVain = 0;
            } else {
                inVain++;
                problem.moveTo(minimum);
                carried = lowest;
            }
        }
        return result(problem, FitResult.Status.CONVERGED);
    }

    /** A tight fit of all parameters together, from their present values and with fresh curvature. */
    public FitResult fitAll(Objective objective) {
        WholeProblem problem = problem(objective, ALL_PHASES);
        // Confirming leaves the objective holding the fitted stock.
        return converge(problem, TIGHT_TOLERANCE, true)
                ? new FitResult(FitResult.Status.CONVERGED, problem.estimated(), problem.evaluations())
                : result(problem, FitResult.Status.FAILED);
    }

    /**
     * Tightens later refits if the last tight fit determines the stock poorly. A fit that leaves t of the objective may be
     * sqrt(2 t) standard errors from its optimum, so the tolerance falls with the square of the biomass's CV.
     */
    public void tightenForUncertainty(Objective objective) {
        if (carried != null && carried.origins() == null) {
            double ratio =
                    WELL_KNOWN_CV / BiomassUncertainty.largestCv(problem(objective, ALL_PHASES), carried.inverse());
            if (ratio < 1) {
                refitTolerance = Math.max(TIGHT_TOLERANCE, refitTolerance * ratio * ratio);
            }
        }
    }

    /**
     * Adds a year's data and refits, from last year's estimates and curvature. If that fails it starts afresh, with new
     * curvature and a safer line search. Unless both fail, the objective is left holding the fitted stock.
     */
    public FitResult refit(YearData data, Objective objective) {
        List<NewDeviation> added = model.append(data);
        WholeProblem problem = problem(objective, ALL_PHASES);
        double[] start = RefitWarmStart.findStart(problem, added);
        Carried last = carried;
        if (last != null && goOn(last, problem, added)) {
            return result(problem, FitResult.Status.CONVERGED);
        }
        problem.moveTo(start);
        if (converge(problem, refitTolerance, false)) {
            return result(problem, FitResult.Status.RESTARTED);
        }
        problem.moveTo(start);
        return result(problem, FitResult.Status.FAILED);
    }

    /** Minimises on the carried curvature: in the recruits' roots while they keep inside their bounds. */
    private boolean goOn(Carried last, WholeProblem plain, List<NewDeviation> added) {
        RootProblem roots = added.stream()
                .filter(NewDeviation::recruitment)
                .findFirst()
                .flatMap(recruits -> RootProblem.of(plain, recruits, last.origins()))
                .orElse(null);
        if (roots == null && last.origins() != null) {
            return false;
        }
        WholeProblem problem = roots == null ? plain : roots;
        // The start leaves the past as it was, so the old data's gradient still holds.
        double[] gradient = new RefitWarmStart(problem, added).seed(last.inverse());
        double[] old = last.dataGradient();
        if (old != null) {
            StepArithmetic.add(1, old, gradient);
        }
        double[] start = plain.point();
        QuasiNewton method = new QuasiNewton(refitTolerance, MOST_EVALUATIONS, false);
        boolean converged = minimise(method, problem, last.inverse(), old == null ? null : gradient);
        if (roots == null) {
            return converged;
        }
        plain.count(roots.evaluations());
        if (converged || !roots.outside()) {
            return converged;
        }
        // Where recruits are nearly 0 the logarithm is flat, and a search that began there would crawl.
        plain.moveTo(start);
        return minimise(method, plain, roots.inLogarithms(last.inverse()), null);
    }

    /** Rounds of minimising, each from a fresh Hessian. To confirm, a round must find nothing left to gain. */
    private boolean converge(WholeProblem problem, double tolerance, boolean confirm) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            InverseHessian fresh = FreshCurvature.at(problem).orElse(null);
            if (fresh == null) {
                break;
            }
            double before = confirm ? problem.objective.value(model) : 0;
            if (minimise(new QuasiNewton(tolerance, MOST_EVALUATIONS, true), problem, fresh, null)
                    && (!confirm || before - problem.objective.value(model) < 1e-3)) {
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
            inverse.settleIfMany();
            carried = new Carried(
                    inverse,
                    problem.evaluations() > SETTLED_EVALUATIONS || !model.appendKeepsThePast()
                            ? null
                            : StepArithmetic.difference(gradient, problem.slopes(model.priorGradient())),
                    problem instanceof RootProblem roots ? roots.origins : null);
        }
        return gradient != null;
    }

    private WholeProblem problem(Objective objective, int lastPhase) {
        return new WholeProblem(model, objective, model.parameters().free(lastPhase));
    }

    private FitResult result(WholeProblem problem, FitResult.Status status) {
        problem.objective.project(model);
        return new FitResult(status, problem.estimated(), problem.evaluations());
    }
}

package org.crabmse.assessment.diagnostics;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.crabmse.assessment.fit.FitResult;
import org.crabmse.assessment.fit.Fitter;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.assessment.model.Objective;
import org.crabmse.assessment.model.ParameterVector;

/** Full fits from jittered start values, to see whether a fit has found the lowest minimum. */
public final class JitteredFits {
    /** Objectives this close count as the same minimum. */
    public static final double SAME_OBJECTIVE = 1e-3;

    /** Number 0 began at the stock's own values. One that failed has no derived values. */
    public record JitteredFit(
            int number,
            FitResult fit,
            double objective,
            Map<String, double[]> values,
            Map<DerivedQuantities.Key, Double> derived) {
        public boolean converged() {
            return fit.converged();
        }
    }

    private JitteredFits() {}

    /**
     * Fits copies of the model from its present values, and from so many jittered starts.
     *
     * @param share each estimated value is drawn evenly from a window about it that is this share of its range
     */
    public static List<JitteredFit> run(
            AssessmentModel start, int count, double share, long seed, DerivedQuantities quantities) {
        return IntStream.rangeClosed(0, count)
                .parallel()
                .mapToObj(number -> {
                    AssessmentModel model = start.copy();
                    if (number > 0) {
                        jitter(model, share, new MersenneTwister(new int[] {number, (int) (seed >>> 32), (int) seed}));
                    }
                    Objective objective = model.newObjective();
                    Fitter fitter = new Fitter(model);
                    FitResult fit = number > 0
                            ? fitter.fitInPhases(objective)
                            : model.needsPhases() ? fitter.fitFromStart(objective) : fitter.fitAll(objective);
                    return new JitteredFit(
                            number,
                            fit,
                            objective.valueAsProjected(model),
                            model.values(),
                            fit.converged() ? quantities.of(model, objective) : Map.of());
                })
                .toList();
    }

    /** The first that reached the lowest minimum; the unjittered one if none converged. */
    public static JitteredFit best(List<JitteredFit> restarts) {
        return atLowest(restarts).stream().findFirst().orElse(restarts.get(0));
    }

    public static List<JitteredFit> atLowest(List<JitteredFit> restarts) {
        double lowest = restarts.stream()
                .filter(JitteredFit::converged)
                .mapToDouble(JitteredFit::objective)
                .min()
                .orElse(Double.NaN);
        return restarts.stream()
                .filter(each -> each.converged() && each.objective() < lowest + SAME_OBJECTIVE)
                .toList();
    }

    /** A window that would cross a bound is slid back inside. */
    private static void jitter(AssessmentModel model, double share, RandomGenerator random) {
        ParameterVector parameters = model.parameters();
        double[] theta = parameters.values();
        for (int position : parameters.free()) {
            double window = share * model.jitterRange(position);
            double from = Math.max(
                    parameters.lower(position),
                    Math.min(parameters.upper(position) - window, theta[position] - window / 2));
            theta[position] = from + window * random.nextDouble();
        }
    }
}

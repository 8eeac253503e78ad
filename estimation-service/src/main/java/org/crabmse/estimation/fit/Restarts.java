package org.crabmse.estimation.fit;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.crabmse.estimation.model.Evaluator;
import org.crabmse.estimation.model.Model;
import org.crabmse.estimation.model.Parameters;
import org.crabmse.events.Fit;
import org.crabmse.study.stock.Stock;

/** Full fits from jittered start values, to see whether a fit has found the lowest minimum. */
public final class Restarts {
    /** Objectives this close count as the same minimum. */
    public static final double SAME_OBJECTIVE = 1e-3;

    /** Number 0 began at the stock's own values. One that failed has no derived values. */
    public record Restart(
            int number, Fit fit, double objective, Map<String, double[]> values, Map<Derived.Key, Double> derived) {
        public boolean converged() {
            return fit.status() != Fit.Status.FAILED;
        }
    }

    private Restarts() {}

    /**
     * Fits from the stock's values, and from so many jittered starts.
     *
     * @param share each estimated value is drawn evenly from a window about it that is this share of its range
     */
    public static List<Restart> run(Stock start, int count, double share, long seed) {
        return IntStream.rangeClosed(0, count)
                .parallel()
                .mapToObj(number -> {
                    Model model = new Model(start, 0);
                    if (number > 0) {
                        jitter(model.parameters(), share, new MersenneTwister(new int[] {
                            number, (int) (seed >>> 32), (int) seed
                        }));
                    }
                    Evaluator evaluator = new Evaluator(model);
                    Fit fit = new Fitter(model).fitInPhases(evaluator);
                    return new Restart(
                            number,
                            fit,
                            evaluator.objectiveAsProjected(model),
                            model.values(),
                            fit.status() == Fit.Status.FAILED ? Map.of() : Derived.of(model, evaluator));
                })
                .toList();
    }

    /** The first that reached the lowest minimum; the unjittered one if none converged. */
    public static Restart best(List<Restart> restarts) {
        return atLowest(restarts).stream().findFirst().orElse(restarts.get(0));
    }

    public static List<Restart> atLowest(List<Restart> restarts) {
        double lowest = restarts.stream()
                .filter(Restart::converged)
                .mapToDouble(Restart::objective)
                .min()
                .orElse(Double.NaN);
        return restarts.stream()
                .filter(each -> each.converged() && each.objective() < lowest + SAME_OBJECTIVE)
                .toList();
    }

    /** A window that would cross a bound is slid back inside. */
    private static void jitter(Parameters parameters, double share, RandomGenerator random) {
        double[] theta = parameters.values();
        for (int position : parameters.free(Integer.MAX_VALUE)) {
            double window = share * (parameters.upper(position) - parameters.lower(position));
            double from = Math.max(
                    parameters.lower(position),
                    Math.min(parameters.upper(position) - window, theta[position] - window / 2));
            theta[position] = from + window * random.nextDouble();
        }
    }
}

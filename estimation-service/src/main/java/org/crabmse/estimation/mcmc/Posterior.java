package org.crabmse.estimation.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.crabmse.estimation.fit.Fitter;
import org.crabmse.estimation.fit.Hessian;
import org.crabmse.estimation.model.Evaluator;
import org.crabmse.estimation.model.Model;
import org.crabmse.events.Fit;
import org.crabmse.study.Uncertainty.Method;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.Stock;

/**
 * Draws of a stock's parameters from its assessment's posterior: the density exp(-objective), on the stock file's own
 * scales and inside its bounds. A seed gives the same draws on any JVM and any number of threads, and asking for more
 * draws leaves the first ones as they were. The normal approximation is the distribution that the Hessian gives, cut
 * off at the bounds, and parameters on a bound stay there.
 */
public final class Posterior {
    public static final int MOST_DRAWS = 20_000;

    /** The chains run in rounds of so many iterations each, until they have mixed and given the draws. */
    private static final int ROUND = 125;

    /** Chains that have not mixed by then are reported as they are. */
    private static final int MOST_ROUNDS = 6;

    /** Path lengths, in standard deviations. Only long paths cross the vague parts of a real posterior. */
    private static final double LONG_PATH = 12;

    private static final double SHORT_PATH = 3;

    /** Each draw has the values of every named parameter, fixed ones too: see {@link Stock#withValues}. */
    public record Sample(List<Map<String, double[]>> draws, Diagnostics diagnostics) {}

    /**
     * How well the chains mixed, over all their iterations after the warm-up.
     *
     * @param byPosition for each parameter that was sampled, by its position in the model
     */
    public record Diagnostics(
            double worstRhat,
            double leastEffectiveSize,
            int divergences,
            int iterations,
            Map<Integer, Mixing> byPosition) {
        private static final double MOST_RHAT = 1.05;
        private static final double LEAST_SIZE = 100;
        private static final double MOST_DIVERGENT_SHARE = 0.01;

        public boolean converged() {
            return mixed() && divergences <= MOST_DIVERGENT_SHARE * iterations;
        }

        private boolean mixed() {
            return worstRhat <= MOST_RHAT && leastEffectiveSize >= LEAST_SIZE;
        }

        public String summary() {
            return String.format(
                    Locale.ROOT,
                    "%s: worst R-hat %.3f, least effective sample size %.0f, %d of %d iterations diverged",
                    converged() ? "converged" : "not converged",
                    worstRhat,
                    leastEffectiveSize,
                    divergences,
                    iterations);
        }
    }

    private Posterior() {}

    /** Fits the stock from its own values, then samples. Throws {@link InvalidSetting} if it cannot be fitted. */
    public static Sample sample(Stock stock, Method method, int draws, long seed) {
        Model model = new Model(stock, 0);
        Evaluator evaluator = new Evaluator(model);
        InvalidSetting.require(
                new Fitter(model).fitAll(evaluator).status() != Fit.Status.FAILED,
                "stock",
                "the assessment does not converge, so it has no posterior to draw from",
                "Run 'crab-mse assess' on the stock, and check its parameters and their bounds");
        return around(model, Hessian.at(model, evaluator), method, draws, seed);
    }

    /** The same for a model that is at its optimum already. */
    public static Sample around(Model model, Hessian atOptimum, Method method, int draws, long seed) {
        InvalidSetting.require(
                draws >= 1 && draws <= MOST_DRAWS,
                "draws",
                draws + " draws were asked for",
                "Ask for 1 to " + MOST_DRAWS);
        Hessian hessian = method == Method.MCMC ? atOptimum : atOptimum.interior();
        InvalidSetting.require(
                hessian.size() > 0,
                "stock",
                "no parameter is free to vary, so there is nothing to draw",
                "Give some parameters a phase, and bounds with room");
        Sampler sampler = sampler(model, hessian, method, seed);
        sampler.run(Math.max(ROUND, (draws + Sampler.CHAINS - 1) / Sampler.CHAINS));
        Diagnostics diagnostics = diagnose(sampler, hessian.positions());
        while (!diagnostics.mixed() && sampler.size() < MOST_ROUNDS * ROUND * Sampler.CHAINS) {
            sampler.run(ROUND);
            diagnostics = diagnose(sampler, hessian.positions());
        }
        Model drawn = new Model(model);
        List<Map<String, double[]>> values = new ArrayList<>();
        for (int i = 0; i < draws; i++) {
            drawn.parameters().set(hessian.positions(), sampler.draw(i));
            values.add(drawn.values());
        }
        return new Sample(List.copyOf(values), diagnostics);
    }

    private static Sampler sampler(Model model, Hessian hessian, Method method, long seed) {
        int[] positions = hessian.positions();
        double[] peak = hessian.point();
        Box box = new Box(
                Arrays.stream(positions).mapToDouble(model.parameters()::lower).toArray(),
                Arrays.stream(positions).mapToDouble(model.parameters()::upper).toArray());
        Metric metric = Metric.of(hessian.matrix(), hessian.gradient(), box);
        if (method == Method.NORMAL) {
            // Chains, because hardly any plain draw has hundreds of parameters all inside their bounds.
            return new Sampler(
                    () -> new Quadratic(peak, hessian.matrix()), box, peak, metric, List.of(), SHORT_PATH, seed);
        }
        Target probe = new ModelTarget(model, positions);
        List<Jump> jumps = LogAmount.of(model, positions).stream()
                .flatMap(amount -> Jump.of(amount, metric, peak, probe, box).stream())
                .toList();
        return new Sampler(() -> new ModelTarget(model, positions), box, peak, metric, jumps, LONG_PATH, seed);
    }

    private static Diagnostics diagnose(Sampler sampler, int[] positions) {
        Map<Integer, Mixing> mixing = new TreeMap<>();
        for (int i = 0; i < positions.length; i++) {
            mixing.put(positions[i], sampler.mixing(i));
        }
        return new Diagnostics(
                mixing.values().stream().mapToDouble(Mixing::rhat).max().orElseThrow(),
                mixing.values().stream()
                        .mapToDouble(Mixing::effectiveSize)
                        .min()
                        .orElseThrow(),
                sampler.divergences(),
                sampler.size(),
                Collections.unmodifiableMap(mixing));
    }
}

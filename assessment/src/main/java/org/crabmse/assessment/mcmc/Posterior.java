package org.crabmse.assessment.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.crabmse.assessment.fit.Fitter;
import org.crabmse.assessment.fit.Hessian;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.assessment.model.Objective;
import org.crabmse.study.Uncertainty.Method;
import org.crabmse.study.input.InvalidSetting;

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

    /** Each draw has the values of every named parameter, fixed ones too: see {@link AssessmentModel#values}. */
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
            Map<Integer, ChainMixing> byPosition) {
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

    /** Fits the model from its present values, then samples. Throws {@link InvalidSetting} if it cannot be fitted. */
    public static Sample sample(AssessmentModel model, Method method, int draws, long seed) {
        Objective objective = model.newObjective();
        InvalidSetting.require(
                new Fitter(model).fitAll(objective).converged(),
                "stock",
                "the assessment does not converge, so it has no posterior to draw from",
                "Run 'crab-mse assess' on the stock, and check its parameters and their bounds");
        return around(model, Hessian.at(model, objective), method, draws, seed);
    }

    /** The same for a model that is at its optimum already. */
    public static Sample around(AssessmentModel model, Hessian atOptimum, Method method, int draws, long seed) {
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
                "Give some parameters a phase, and bounds that let them vary");
        HamiltonianSampler sampler = sampler(model, hessian, method, seed);
        sampler.run(Math.max(ROUND, (draws + HamiltonianSampler.CHAINS - 1) / HamiltonianSampler.CHAINS));
        Diagnostics diagnostics = diagnose(sampler, hessian.positions());
        while (!diagnostics.mixed() && sampler.size() < MOST_ROUNDS * ROUND * HamiltonianSampler.CHAINS) {
            sampler.run(ROUND);
            diagnostics = diagnose(sampler, hessian.positions());
        }
        AssessmentModel drawn = model.copy();
        List<Map<String, double[]>> values = new ArrayList<>();
        for (int i = 0; i < draws; i++) {
            drawn.parameters().set(hessian.positions(), sampler.draw(i));
            values.add(drawn.values());
        }
        return new Sample(List.copyOf(values), diagnostics);
    }

    private static HamiltonianSampler sampler(AssessmentModel model, Hessian hessian, Method method, long seed) {
        int[] positions = hessian.positions();
        double[] peak = hessian.point();
        Bounds box = new Bounds(
                Arrays.stream(positions).mapToDouble(model.parameters()::lower).toArray(),
                Arrays.stream(positions).mapToDouble(model.parameters()::upper).toArray());
        MassMatrix mass = MassMatrix.of(hessian.matrix(), hessian.gradient(), box);
        if (method == Method.NORMAL) {
            // Chains, because hardly any plain draw has hundreds of parameters all inside their bounds.
            return new HamiltonianSampler(
                    () -> new NormalDensity(peak, hessian.matrix()), box, peak, mass, List.of(), SHORT_PATH, seed);
        }
        TargetDensity probe = new ModelDensity(model, positions);
        List<MetropolisJump> jumps = LogAmount.of(model, positions).stream()
                .flatMap(amount -> MetropolisJump.of(amount, mass, peak, probe, box).stream())
                .toList();
        return new HamiltonianSampler(
                () -> new ModelDensity(model, positions), box, peak, mass, jumps, LONG_PATH, seed);
    }

    private static Diagnostics diagnose(HamiltonianSampler sampler, int[] positions) {
        Map<Integer, ChainMixing> mixing = new TreeMap<>();
        for (int i = 0; i < positions.length; i++) {
            mixing.put(positions[i], sampler.mixing(i));
        }
        return new Diagnostics(
                mixing.values().stream().mapToDouble(ChainMixing::rhat).max().orElseThrow(),
                mixing.values().stream()
                        .mapToDouble(ChainMixing::effectiveSize)
                        .min()
                        .orElseThrow(),
                sampler.divergences(),
                sampler.size(),
                Collections.unmodifiableMap(mixing));
    }
}

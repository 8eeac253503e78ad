package org.crabmse.study;

import org.crabmse.study.input.Setting;

/** Each replicate takes its true parameters from one draw of the assessment's posterior. */
public record Uncertainty(
        @Setting(
                value =
                        "Draws come from Markov chain Monte Carlo (`mcmc`), or from the `normal` approximation to the posterior",
                otherwise = "mcmc")
        Method method,

        @Setting(
                value =
                        "How many sets of parameters are drawn. If there are more replicates than draws, the draws are used again",
                otherwise = "100",
                min = 1,
                max = 1000)
        int draws) {
    /** How the posterior is sampled. */
    public enum Method {
        MCMC,
        NORMAL
    }
}

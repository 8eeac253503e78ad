package org.crabmse.study;

import org.crabmse.study.input.Setting;

/** Each replicate takes its true parameters from one draw of the assessment's posterior. */
public record Uncertainty(
        @Setting(value = "Markov chain Monte Carlo, or the `normal` approximation at the fit", otherwise = "mcmc")
        Method method,

        @Setting(
                value = "How many draws are made. Further replicates use them again",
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

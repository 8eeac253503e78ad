package org.crabmse.study.gmacs.inputs;

import org.jspecify.annotations.Nullable;

/**
 * How one size table is fitted. The tables of a group are adjacent and have the same years, and the last one's
 * likelihood, lambda and weight hold for all.
 *
 * @param tailLimit the share beyond which each tail is pooled; null for no pooling
 * @param group also the position of its dispersion
 * @param ofCatch whether the sizes are those of a season's catch, or else of the stock at its start
 * @param catchabilitySeries the index series whose catchability multiplies the prediction
 */
public record SizeControls(
        Likelihood likelihood,
        @Nullable Double tailLimit,
        int group,
        boolean ofCatch,
        double lambda,
        double weight,
        @Nullable Integer catchabilitySeries) {
    /** GMACS's likelihoods 0, 1, 2, 5 and 6. */
    public enum Likelihood {
        NONE,
        MULTINOMIAL,
        ROBUST_MULTINOMIAL,
        DIRICHLET,
        DIRICHLET_MULTINOMIAL
    }
}

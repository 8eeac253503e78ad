package org.crabmse.study.gmacs.inputs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parameter that may change through time. A year in no block has the base value. Where they overlap, deviations
 * replace a link, and a link replaces a block. All of them act on the stored scale.
 *
 * @param blocks one for each block of the group
 */
public record VaryingParameter(
        ParameterRow base,
        int blockGroup,
        List<BlockValue> blocks,
        @Nullable EnvironmentLink link,
        @Nullable Deviations deviations) {
    /** A relative value gives base x exp(value), and any other replaces the base. */
    public record BlockValue(ParameterRow row, boolean relative) {}

    /** With E the sum of each term times its covariate: base + E, base x E and base x exp(E). */
    public enum LinkForm {
        ADDED,
        MULTIPLIED,
        EXPONENTIAL
    }

    /** It acts in the years of the block group. {@link GmacsInputs#covariates} has what multiplies the terms. */
    public record EnvironmentLink(LinkForm form, int treatment, int blockGroup, List<ParameterRow> terms) {}

    /** Base x exp(deviation), and base + deviation. */
    public enum DeviationForm {
        EXPONENTIAL,
        ADDED
    }

    /** One for each year of the block group. The SD is as written: GMACS rounds it to single precision. */
    public record Deviations(DeviationForm form, int blockGroup, double sd) {}
}

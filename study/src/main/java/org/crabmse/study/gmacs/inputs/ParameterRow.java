package org.crabmse.study.gmacs.inputs;

/**
 * A parameter as its row gives it, on the row's own scale. {@link ParameterList} has it on the stored scale.
 *
 * @param name unique in a model, and the same when years are added
 * @param phase above 0 if it is estimated
 */
public record ParameterRow(String name, double start, double lower, double upper, Prior prior, int phase) {
    /** In the order of GMACS's codes. */
    public enum PriorType {
        UNIFORM,
        NORMAL,
        LOGNORMAL,
        BETA,
        GAMMA
    }

    public record Prior(PriorType type, double a, double b) {}

    public boolean estimated() {
        return phase > 0;
    }

    ParameterRow fixed() {
        return new ParameterRow(name, start, lower, upper, prior, estimated() ? -phase : phase);
    }
}

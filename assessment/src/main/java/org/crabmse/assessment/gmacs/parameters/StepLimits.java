package org.crabmse.assessment.gmacs.parameters;

import org.crabmse.study.gmacs.inputs.ParameterList;

/** How far one step of a fit may move a parameter. GMACS's bounds are often far too wide to serve as its scale. */
final class StepLimits {
    static final double YEARLY_MORTALITY = 0.5;

    private static final double LOG_AMOUNT = 2;

    /** Many of a curve's values are the logs of sizes. */
    private static final double LOG_CURVE = 0.5;

    private static final double YEARLY_CURVE_CHANGE = 0.2;

    private StepLimits() {}

    static double of(ParameterList.Entry entry) {
        double half = Math.abs(entry.start()) / 2;
        double limit = switch (entry.kind()) {
            case CURVE -> LOG_CURVE;
            case PARAMETER_DEVIATION -> YEARLY_CURVE_CHANGE;
            case GROWTH -> Math.max(half, 0.1);
            case MORTALITY, CATCHABILITY -> Math.max(half, 0.5);
            default -> LOG_AMOUNT;
        };
        double range = entry.upper() - entry.lower();
        return range > 0 ? Math.min(limit, range / 4) : limit;
    }
}

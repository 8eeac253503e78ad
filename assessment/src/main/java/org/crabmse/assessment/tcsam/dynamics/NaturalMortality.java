package org.crabmse.assessment.tcsam.dynamics;

import java.util.stream.Stream;
import org.crabmse.assessment.kernel.ElementaryFunctions;
import org.crabmse.assessment.kernel.Survival;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.tcsam.curves.CurveValues;
import org.crabmse.assessment.tcsam.parameters.ParameterProducts;
import org.crabmse.assessment.tcsam.parameters.ParameterSchedule;
import org.crabmse.population.FastFunctions;
import org.crabmse.population.Timing;

/** One rate of natural mortality, perhaps times a curve over size, and the survival over each leg of the year. */
final class NaturalMortality {
    /** The parts of the year that crab live through. Those that a stock's order of events lacks take no time. */
    enum Leg {
        /** From 1 July to a fishery that comes before the molt. */
        TO_FISHERY,
        TO_MOLT,
        /** To a fishery that comes after the molt, or else to 1 July. */
        FROM_MOLT,
        /** From such a fishery to 1 July. */
        FROM_FISHERY,
        TO_MATING,
        MOLT_TO_MATING;

        int offset(int bins) {
            return 2 * ordinal() * bins;
        }

        double years(Timing timing) {
            boolean late = Dynamics.fishedAfterMolt(timing);
            return switch (this) {
                case TO_FISHERY -> late ? 0 : timing.fishery();
                case TO_MOLT -> timing.molt();
                case FROM_MOLT -> (late ? timing.fishery() : 1) - timing.molt();
                case FROM_FISHERY -> late ? 1 - timing.fishery() : 0;
                case TO_MATING -> timing.mating();
                case MOLT_TO_MATING -> Math.max(0, timing.mating() - timing.molt());
            };
        }
    }

    final ParameterSchedule.Mortality use;
    final int legs;

    private final Workspace space;
    private final double[] legYears;

    NaturalMortality(ParameterSchedule.Mortality use, Workspace space, Timing timing) {
        this.use = use;
        this.space = space;
        legYears = Stream.of(Leg.values()).mapToDouble(leg -> leg.years(timing)).toArray();
        legs = space.rows(2 * legYears.length);
    }

    /** The row of survival, which the adjoint of its log follows. */
    int leg(Leg leg) {
        return legs + leg.offset(space.bins);
    }

    void forward(ParameterProducts factors, CurveValues[] curves) {
        double[] m = space.cells;
        for (int leg = 0; leg < legYears.length; leg++) {
            double exponent = -factors.values[use.factor()] * legYears[leg];
            int row = legs + 2 * leg * space.bins;
            if (use.bySize() == ParameterSchedule.NONE) {
                space.fill(row, 1, FastFunctions.exp(exponent));
            } else {
                ElementaryFunctions.KERNEL.exp(0, exponent, m, bySize(curves), m, row, space.bins);
            }
        }
    }

    void backward(ParameterProducts factors, CurveValues[] curves, boolean[] curveUsed) {
        int bySize = bySize(curves);
        int bySizeBar = (use.bySize() == ParameterSchedule.NONE ? space.idle : bySize) + space.bins;
        for (int leg = 0; leg <= Leg.FROM_FISHERY.ordinal(); leg++) {
            if (legYears[leg] == 0) {
                continue;
            }
            double exponent = -factors.values[use.factor()] * legYears[leg];
            Survival.KERNEL.legBackward(space, legs + 2 * leg * space.bins, exponent, bySize, bySizeBar);
            factors.bar[use.factor()] -= legYears[leg] * space.sum(0);
        }
        if (use.bySize() != ParameterSchedule.NONE) {
            curveUsed[use.bySize()] = true;
        }
    }

    int bySize(CurveValues[] curves) {
        return use.bySize() == ParameterSchedule.NONE ? space.ones : curves[use.bySize()].curve;
    }
}

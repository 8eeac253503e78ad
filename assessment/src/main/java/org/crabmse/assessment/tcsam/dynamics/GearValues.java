package org.crabmse.assessment.tcsam.dynamics;

import java.util.Arrays;
import org.crabmse.assessment.kernel.Curves;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.tcsam.curves.CurveValues;
import org.crabmse.assessment.tcsam.parameters.ParameterProducts;
import org.crabmse.assessment.tcsam.parameters.ParameterSchedule;
import org.crabmse.population.Fate;
import org.crabmse.population.Gear;

/**
 * What a capture rate of 1 does at each size: {@link Gear#rate(Fate, int)} for the fates that are asked for. Each is a
 * share of the selected crab that are put back, plus a share of those that are kept.
 */
final class GearValues {
    private static final Fate[] FATES = Fate.values();

    private final Workspace space;

    /** By fate; none until it is asked for. */
    private final int[] rows = new int[FATES.length];

    GearValues(Workspace space) {
        this.space = space;
        Arrays.fill(rows, ParameterSchedule.NONE);
    }

    /** In the fishing model on mortality, the selectivity curve is that of deaths. */
    int curveOf(Fate fate, ParameterSchedule.GearUse use, CurveValues[] curves) {
        if (isSelectivity(fate, use)) {
            return curves[use.selectivity()].curve;
        }
        if (rows[fate.ordinal()] == ParameterSchedule.NONE) {
            rows[fate.ordinal()] = space.rows(2);
        }
        return rows[fate.ordinal()];
    }

    void forward(ParameterSchedule.GearUse use, CurveValues[] curves, ParameterProducts factors) {
        for (Fate fate : FATES) {
            if (computed(fate, use)) {
                double putBack = sharePutBack(fate, use, factors.values[use.handling()]);
                Curves.KERNEL.fate(
                        space,
                        curves[use.selectivity()].curve,
                        retention(use, curves),
                        putBack,
                        (shareKept(fate) - putBack) * factors.values[use.maxRetention()],
                        rows[fate.ordinal()]);
            }
        }
    }

    void backward(ParameterSchedule.GearUse use, CurveValues[] curves, boolean[] curveUsed, ParameterProducts factors) {
        double handling = factors.values[use.handling()];
        double maxRetention = factors.values[use.maxRetention()];
        for (Fate fate : FATES) {
            if (computed(fate, use)) {
                double putBack = sharePutBack(fate, use, handling);
                double gain = shareKept(fate) - putBack;
                Curves.KERNEL.fateBackward(
                        space,
                        curves[use.selectivity()].curve,
                        retention(use, curves),
                        putBack,
                        gain * maxRetention,
                        rows[fate.ordinal()]);
                double keptBar = space.sum(1);
                double putBackByHandling = use.onMortality() ? -putBack / handling : fate == Fate.DEAD ? 1 : 0;
                factors.bar[use.handling()] += (space.sum(0) - keptBar * maxRetention) * putBackByHandling;
                factors.bar[use.maxRetention()] += keptBar * gain;
            }
        }
        curveUsed[use.selectivity()] = true;
        if (use.retention() != ParameterSchedule.NONE) {
            curveUsed[use.retention()] = true;
        }
    }

    int retention(ParameterSchedule.GearUse use, CurveValues[] curves) {
        return use.retention() == ParameterSchedule.NONE ? space.idle : curves[use.retention()].curve;
    }

    private boolean computed(Fate fate, ParameterSchedule.GearUse use) {
        return rows[fate.ordinal()] != ParameterSchedule.NONE && !isSelectivity(fate, use);
    }

    private static boolean isSelectivity(Fate fate, ParameterSchedule.GearUse use) {
        return fate == (use.onMortality() ? Fate.DEAD : Fate.CAPTURED);
    }

    private static double shareKept(Fate fate) {
        return fate == Fate.DISCARDED ? 0 : 1;
    }

    private static double sharePutBack(Fate fate, ParameterSchedule.GearUse use, double handling) {
        if (fate == Fate.RETAINED) {
            return 0;
        }
        return use.onMortality() ? 1 / handling : fate == Fate.DEAD ? handling : 1;
    }
}

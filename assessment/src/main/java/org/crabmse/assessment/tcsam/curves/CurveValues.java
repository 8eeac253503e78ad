package org.crabmse.assessment.tcsam.curves;

import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.study.stock.Curve;

/**
 * One curve, and what its adjoint needs of the forward step. There is one for each year of a curve with deviations, so it
 * keeps to few lines of the cache.
 */
public final class CurveValues {
    private static final double[][] NO_SLOPES = {};

    /** The row of its values, which their adjoint follows. */
    public final int curve;

    /** A row for each limb, if there are two. */
    final int limbs;

    /** The size at which a formula is scaled to 1. */
    double referenceMm;

    /** Of each logistic limb. A divisor is the inverse of the limb at the reference size. */
    double firstSlope;

    double firstSize50;
    double firstDivisor;
    double secondSlope;
    double secondSize50;
    double secondDivisor;

    /** For a shape with no such limbs: by bin, the derivatives in its inputs. */
    double[][] slopes = NO_SLOPES;

    private final Workspace space;
    private final double[] sizesMm;

    public CurveValues(Workspace space, double[] sizesMm) {
        this.space = space;
        this.sizesMm = sizesMm;
        curve = space.rows(2);
        limbs = space.rows(2);
    }

    static boolean scaled(Curve definition) {
        return definition.oneAtMm() != null || definition.oneAtLargest();
    }

    /** Returns whether there is one. To find the largest value, the row must hold the curve before scaling. */
    boolean findReference(Curve definition) {
        referenceMm =
                definition.oneAtMm() != null ? definition.oneAtMm() : definition.oneAtLargest() ? sizeOfLargest() : 0;
        return scaled(definition);
    }

    public void multiply(CurveValues first, CurveValues second) {
        double[] m = space.cells;
        for (int j = 0; j < space.bins; j++) {
            m[curve + j] = m[first.curve + j] * m[second.curve + j];
        }
    }

    public void multiplyBackward(CurveValues first, CurveValues second) {
        double[] m = space.cells;
        for (int j = 0; j < space.bins; j++) {
            double bar = m[curve + space.bins + j];
            m[first.curve + space.bins + j] += bar * m[second.curve + j];
            m[second.curve + space.bins + j] += bar * m[first.curve + j];
        }
    }

    private double sizeOfLargest() {
        int best = 0;
        for (int j = 1; j < sizesMm.length; j++) {
            best = space.cells[curve + j] > space.cells[curve + best] ? j : best;
        }
        return sizesMm[best];
    }
}

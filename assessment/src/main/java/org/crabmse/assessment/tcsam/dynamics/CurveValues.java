package org.crabmse.assessment.tcsam.dynamics;

import java.util.Arrays;
import org.crabmse.assessment.kernel.Curves;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.scalar.FastFunctions;
import org.crabmse.assessment.scalar.RowOperations;
import org.crabmse.assessment.tcsam.parameters.ParameterSchedule;
import org.crabmse.population.CurveShape;
import org.crabmse.study.stock.Curve;

/** One curve: a table, a product of two others, or a formula that is perhaps divided by its value at one size. */
final class CurveValues {
    /** The row of its values, which their adjoint follows. */
    final int curve;

    /** Whether anything has added to the adjoint. */
    boolean used;

    private final double[] sizesMm;
    private final Workspace space;
    private final int sizes;

    /** A row for each of two limbs. */
    private final int limb;

    private final double[] limbs = new double[4];
    private final double[] limbsBar = new double[4];
    private final double[] inputs = new double[CurveShape.MOST_PARAMETERS];
    private final double[] inputsBar = new double[CurveShape.MOST_PARAMETERS];
    private final double[] limbAtReference = new double[2];
    private double referenceMm;

    /** For a shape with no logistic limbs: by bin, the derivatives in its inputs. */
    private double[][] slopes = {};

    CurveValues(Workspace space, double[] sizesMm, int sizes) {
        this.space = space;
        this.sizesMm = sizesMm;
        this.sizes = sizes;
        curve = space.rows(2);
        limb = space.rows(2);
    }

    void forward(ParameterSchedule.CurveUse use, double[] theta, CurveValues[] earlier) {
        if (use instanceof ParameterSchedule.Product product) {
            double[] m = space.cells;
            for (int j = 0; j < space.bins; j++) {
                m[curve + j] = m[earlier[product.first()].curve + j] * m[earlier[product.second()].curve + j];
            }
        } else if (use instanceof ParameterSchedule.Table table) {
            space.clear(curve, 1);
            space.set(curve, table.values());
        } else {
            evaluate((ParameterSchedule.Formula) use, theta);
        }
    }

    /** A product hands its adjoint to its two curves, before any curve's {@link #backward}. */
    void toFactors(CurveValues first, CurveValues second) {
        double[] m = space.cells;
        for (int j = 0; j < space.bins; j++) {
            double bar = m[curve + space.bins + j];
            m[first.curve + space.bins + j] += bar * m[second.curve + j];
            m[second.curve + space.bins + j] += bar * m[first.curve + j];
        }
        first.used = true;
        second.used = true;
    }

    void backward(ParameterSchedule.CurveUse use, double[] gradient) {
        if (use instanceof ParameterSchedule.Formula formula) {
            if (formula.curve().shape().limbCount() == 0) {
                differentiateBinByBin(formula, gradient);
            } else {
                differentiate(formula, gradient);
            }
        }
        space.clear(curve + space.bins, 1);
        used = false;
    }

    private void evaluate(ParameterSchedule.Formula use, double[] theta) {
        Curve definition = use.curve();
        int count = definition.shape().limbCount();
        for (int i = 0; i < definition.shape().parameterCount(); i++) {
            inputs[i] = use.inputs().value(i, theta);
        }
        if (count == 0) {
            evaluateBinByBin(definition);
            return;
        }
        definition.shape().limbs(inputs, limbs);
        if (definition.oneAtMm() != null) {
            referenceMm = definition.oneAtMm();
        } else if (definition.oneAtLargest()) {
            fill(count, 1);
            referenceMm = sizeOfLargest();
        } else {
            referenceMm = 0;
        }
        double norm = 1;
        for (int k = 0; k < count; k++) {
            double inverse =
                    scaled(definition) ? 1 + FastFunctions.exp(-limbs[2 * k] * (referenceMm - limbs[2 * k + 1])) : 1;
            limbAtReference[k] = 1 / inverse;
            norm *= inverse;
        }
        fill(count, norm);
    }

    private void fill(int limbCount, double norm) {
        for (int k = 0; k < limbCount; k++) {
            Curves.KERNEL.logistic(
                    space,
                    sizes,
                    limbs[2 * k],
                    limbs[2 * k + 1],
                    limb + k * space.bins,
                    norm,
                    k == 0 ? space.ones : limb,
                    curve);
        }
    }

    /** ln L(u) has the derivative 1 - L(u); dividing by the reference value takes off the same term at that size. */
    private void differentiate(ParameterSchedule.Formula use, double[] gradient) {
        CurveShape shape = use.curve().shape();
        for (int k = 0; k < shape.limbCount(); k++) {
            Curves.KERNEL.logisticBackward(space, sizes, limb + k * space.bins, curve);
            double atReference = space.sum(0) * (1 - limbAtReference[k]);
            double exponentBar = space.sum(1) - atReference;
            double slopeBar = space.sum(2);
            limbsBar[2 * k] = slopeBar - atReference * referenceMm - exponentBar * limbs[2 * k + 1];
            limbsBar[2 * k + 1] = -exponentBar * limbs[2 * k];
        }
        shape.limbsAdjoint(inputs, limbsBar, inputsBar);
        for (int i = 0; i < shape.parameterCount(); i++) {
            use.inputs().backward(i, inputsBar[i], gradient);
        }
    }

    /** For a shape with no logistic limbs. */
    private void evaluateBinByBin(Curve definition) {
        double[] m = space.cells;
        space.clear(curve, 1);
        if (slopes.length == 0) {
            slopes = new double[sizesMm.length][CurveShape.MOST_PARAMETERS];
        }
        for (int j = 0; j < sizesMm.length; j++) {
            Arrays.fill(slopes[j], 0);
            m[curve + j] = definition.shape().addSlopes(inputs, sizesMm[j], 1, slopes[j]);
        }
        if (!scaled(definition)) {
            return;
        }
        referenceMm = definition.oneAtMm() != null ? definition.oneAtMm() : sizeOfLargest();
        double divisor = divisor(definition);
        for (int j = 0; j < sizesMm.length; j++) {
            m[curve + j] /= divisor;
        }
    }

    private void differentiateBinByBin(ParameterSchedule.Formula use, double[] gradient) {
        CurveShape shape = use.curve().shape();
        for (int i = 0; i < shape.parameterCount(); i++) {
            inputsBar[i] = 0;
        }
        double divisor = divisor(use.curve());
        double logBar = 0;
        for (int j = 0; j < sizesMm.length; j++) {
            double bar = space.cells[curve + space.bins + j];
            RowOperations.add(bar / divisor, slopes[j], inputsBar, 0, CurveShape.MOST_PARAMETERS);
            logBar += bar * space.cells[curve + j];
        }
        if (scaled(use.curve())) {
            shape.addSlopes(inputs, referenceMm, -logBar / divisor, inputsBar);
        }
        for (int i = 0; i < shape.parameterCount(); i++) {
            use.inputs().backward(i, inputsBar[i], gradient);
        }
    }

    private double divisor(Curve definition) {
        return scaled(definition) ? definition.shape().addSlopes(inputs, referenceMm, 0, inputsBar) : 1;
    }

    private static boolean scaled(Curve definition) {
        return definition.oneAtMm() != null || definition.oneAtLargest();
    }

    private double sizeOfLargest() {
        int best = 0;
        for (int j = 1; j < sizesMm.length; j++) {
            best = space.cells[curve + j] > space.cells[curve + best] ? j : best;
        }
        return sizesMm[best];
    }
}

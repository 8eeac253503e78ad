package org.crabmse.assessment.tcsam.curves;

import java.util.stream.IntStream;
import org.crabmse.assessment.kernel.Curves;
import org.crabmse.assessment.kernel.ElementaryFunctions;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.tcsam.parameters.ParameterSchedule;
import org.crabmse.population.CurveShape;
import org.crabmse.population.FastFunctions;
import org.crabmse.study.stock.Curve;

/** Works out curves that are products of logistic limbs, one after another. The kernel is {@link Curves}. */
public final class LogisticCurves {
    /** Beyond this power a row of odds would lose digits, and might overflow. */
    private static final double LARGEST_POWER = 100;

    private final Workspace space;

    /** A row, whose padding repeats the last size. */
    private final int sizes;

    private final double middleMm;
    private final double halfRangeMm;

    /**
     * By limb, a row of exp(-slope (size - middle)) and its slope. The curves of a fleet's years mostly differ in their size at
     * 50% alone, and then share the row.
     */
    private final int odds;

    private final double[] oddsSlopes = {Double.NaN, Double.NaN};

    /** Takes the limb of a curve that has only one, since the curve itself gives it back. */
    private final int scratch;

    private final double[] inputs = new double[CurveShape.MOST_PARAMETERS];
    private final double[] inputsBar = new double[CurveShape.MOST_PARAMETERS];
    private final double[] limbs = new double[4];
    private final double[] limbsBar = new double[4];

    public LogisticCurves(Workspace space, double[] sizesMm) {
        this.space = space;
        sizes = space.rowsOf(IntStream.range(0, space.bins)
                .mapToDouble(j -> sizesMm[Math.min(j, sizesMm.length - 1)])
                .toArray());
        middleMm = (sizesMm[0] + sizesMm[sizesMm.length - 1]) / 2;
        halfRangeMm = middleMm - sizesMm[0];
        odds = space.rows(2);
        scratch = space.rows(1);
    }

    public void forward(ParameterSchedule.Formula use, double[] theta, CurveValues out) {
        Curve definition = use.curve();
        int count = definition.shape().limbCount();
        use.readInputs(theta, inputs);
        definition.shape().limbs(inputs, limbs);
        out.firstSlope = limbs[0];
        out.firstSize50 = limbs[1];
        out.secondSlope = limbs[2];
        out.secondSize50 = limbs[3];
        if (definition.oneAtMm() == null && definition.oneAtLargest()) {
            fill(count, 1, out);
        }
        boolean scaled = out.findReference(definition);
        out.firstDivisor = scaled ? inverseLimb(0, out.referenceMm) : 1;
        out.secondDivisor = scaled && count > 1 ? inverseLimb(1, out.referenceMm) : 1;
        fill(count, out.firstDivisor * out.secondDivisor, out);
    }

    public void backward(ParameterSchedule.Formula use, double[] theta, CurveValues of, double[] gradient) {
        CurveShape shape = use.curve().shape();
        double firstAtReference = 1 / of.firstDivisor;
        if (shape.limbCount() == 1) {
            Curves.KERNEL.logisticBackward(space, sizes, of.curve, firstAtReference, of.curve);
        } else {
            Curves.KERNEL.logisticBackward(space, sizes, of.limbs + space.bins, 1, of.curve);
            takeSums(1, of.secondSlope, of.secondSize50, of.referenceMm, 1 / of.secondDivisor);
            Curves.KERNEL.logisticBackward(space, sizes, of.limbs, 1, of.curve);
        }
        takeSums(0, of.firstSlope, of.firstSize50, of.referenceMm, firstAtReference);
        use.readInputs(theta, inputs);
        shape.limbsAdjoint(inputs, limbsBar, inputsBar);
        use.inputsBackward(inputsBar, gradient);
    }

    /** ln L(u) has the derivative 1 - L(u); dividing by the reference value takes off the same term at that size. */
    private void takeSums(int limb, double slope, double size50, double referenceMm, double limbAtReference) {
        double atReference = space.sum(0) * (1 - limbAtReference);
        double exponentBar = space.sum(1) - atReference;
        limbsBar[2 * limb] = space.sum(2) - atReference * referenceMm - exponentBar * size50;
        limbsBar[2 * limb + 1] = -exponentBar * slope;
    }

    private double inverseLimb(int limb, double sizeMm) {
        return 1 + FastFunctions.exp(-limbs[2 * limb] * (sizeMm - limbs[2 * limb + 1]));
    }

    private void fill(int limbCount, double scale, CurveValues out) {
        for (int limb = 0; limb < limbCount; limb++) {
            double slope = limbs[2 * limb];
            double size50 = limbs[2 * limb + 1];
            int row = odds + limb * space.bins;
            boolean shared = Math.abs(slope) * halfRangeMm < LARGEST_POWER;
            double centreMm = shared ? middleMm : size50;
            if (slope != oddsSlopes[limb]) {
                ElementaryFunctions.KERNEL.exp(
                        slope * centreMm, -slope, space.cells, sizes, space.cells, row, space.bins);
                oddsSlopes[limb] = shared ? slope : Double.NaN;
            }
            Curves.KERNEL.logistic(
                    space,
                    row,
                    FastFunctions.exp(slope * (size50 - centreMm)),
                    limbCount == 1 ? scratch : out.limbs + limb * space.bins,
                    scale,
                    limb == 0 ? space.ones : out.limbs,
                    out.curve);
        }
    }
}

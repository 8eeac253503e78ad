package org.crabmse.estimation.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crabmse.population.SizeBins;
import org.crabmse.study.stock.Curve;

/** Every curve that the model uses. Each logistic limb has a lane, and the lanes are computed side by side. */
final class Curves {
    /** Beyond this exponent a limb cannot be carried from bin to bin without overflow. */
    private static final double STEEP = 600;

    /** By bin and lane. */
    final double[][] values;

    final double[][] logBar;

    private final double[] sizesMm;
    private final double[][] limb;
    private final double[] slope;
    private final double[] size50;
    private final double[] odds;
    private final double[] oddsStep;
    private final double[] norm;
    private final double[] referenceMm;
    private final double[] referenceLimb;
    private final double[] total;
    private final double[] slopeBar;
    private final double[] exponentBar;
    private final double[] inputs = new double[4];
    private final double[] limbs = new double[4];
    private final double[] inputsBar = new double[4];

    Curves(SizeBins bins, int lanes) {
        sizesMm = IntStream.range(0, bins.count()).mapToDouble(bins::midpointMm).toArray();
        values = new double[bins.count()][lanes];
        logBar = new double[bins.count()][lanes];
        limb = new double[bins.count()][lanes];
        slope = new double[lanes];
        size50 = new double[lanes];
        odds = new double[lanes];
        oddsStep = new double[lanes];
        norm = new double[lanes];
        referenceMm = new double[lanes];
        referenceLimb = new double[lanes];
        total = new double[lanes];
        slopeBar = new double[lanes];
        exponentBar = new double[lanes];
    }

    /** No value of the curve in this lane is larger. */
    double bound(int lane) {
        return norm[lane];
    }

    void forward(Layout layout, double[] theta, int firstCurve) {
        List<Layout.CurveUse> uses = layout.curves;
        if (firstCurve == uses.size()) {
            return;
        }
        int from = uses.get(firstCurve).lane();
        int to = layout.lanes();
        for (int c = firstCurve; c < uses.size(); c++) {
            Layout.CurveUse use = uses.get(c);
            use.curve().shape().limbs(inputs(use, theta), limbs);
            for (int k = 0; k < use.curve().shape().limbCount(); k++) {
                slope[use.lane() + k] = limbs[2 * k];
                size50[use.lane() + k] = limbs[2 * k + 1];
            }
        }
        computeLimbs(from, to);
        for (int c = firstCurve; c < uses.size(); c++) {
            normalise(uses.get(c));
        }
        for (int j = 0; j < sizesMm.length; j++) {
            Rows.product(limb[j], norm, values[j], from, to);
        }
        for (int c = firstCurve; c < uses.size(); c++) {
            int lane = uses.get(c).lane();
            for (int j = 0; uses.get(c).curve().shape().limbCount() > 1 && j < sizesMm.length; j++) {
                values[j][lane] *= limb[j][lane + 1];
            }
        }
    }

    /** ln L(u) has the derivative 1 - L(u); dividing by the reference value takes off the same term at that size. */
    void backward(Layout layout, double[] theta, double[] gradient) {
        int lanes = layout.lanes();
        for (Layout.CurveUse use : layout.curves) {
            for (int j = 0; use.curve().shape().limbCount() > 1 && j < sizesMm.length; j++) {
                logBar[j][use.lane() + 1] = logBar[j][use.lane()];
            }
        }
        Arrays.fill(total, 0, lanes, 0);
        Arrays.fill(slopeBar, 0, lanes, 0);
        Arrays.fill(exponentBar, 0, lanes, 0);
        for (int j = 0; j < sizesMm.length; j++) {
            gather(logBar[j], limb[j], sizesMm[j], lanes);
            Arrays.fill(logBar[j], 0, lanes, 0);
        }
        for (Layout.CurveUse use : layout.curves) {
            if (total[use.lane()] == 0 && exponentBar[use.lane()] == 0) {
                continue;
            }
            for (int k = 0; k < use.curve().shape().limbCount(); k++) {
                int lane = use.lane() + k;
                double atReference = total[lane] * (1 - referenceLimb[lane]);
                double bar = exponentBar[lane] - atReference;
                limbs[2 * k] = slopeBar[lane] - atReference * referenceMm[lane] - bar * size50[lane];
                limbs[2 * k + 1] = -bar * slope[lane];
            }
            use.curve().shape().limbsAdjoint(inputs(use, theta), limbs, inputsBar);
            for (int i = 0; i < use.inputs().length; i++) {
                for (int position : use.inputs()[i]) {
                    gradient[position] += inputsBar[i];
                }
            }
        }
    }

    private void gather(double[] bar, double[] value, double sizeMm, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            double exponent = bar[lane] * (1 - value[lane]);
            total[lane] += bar[lane];
            exponentBar[lane] += exponent;
            slopeBar[lane] += exponent * sizeMm;
        }
    }

    /** The odds exp(-u) change by a constant factor between evenly spaced bins, which saves nearly every exp. */
    private void computeLimbs(int from, int to) {
        double spacing = Double.NaN;
        for (int lane = from; lane < to; lane++) {
            odds[lane] = oddsAt(lane, sizesMm[0]);
        }
        for (int j = 0; j < sizesMm.length; j++) {
            if (j + 1 < sizesMm.length && sizesMm[j + 1] - sizesMm[j] != spacing) {
                spacing = sizesMm[j + 1] - sizesMm[j];
                for (int lane = from; lane < to; lane++) {
                    oddsStep[lane] = Elementary.exp(-slope[lane] * spacing);
                }
            }
            step(limb[j], from, to);
        }
        for (int lane = from; lane < to; lane++) {
            boolean steep = Math.abs(slope[lane])
                            * (Math.abs(sizesMm[0] - size50[lane])
                                    + Math.abs(sizesMm[sizesMm.length - 1] - size50[lane]))
                    > STEEP;
            for (int j = 0; steep && j < sizesMm.length; j++) {
                limb[j][lane] = 1 / (1 + oddsAt(lane, sizesMm[j]));
            }
        }
    }

    private void step(double[] row, int from, int to) {
        for (int lane = from; lane < to; lane++) {
            row[lane] = 1 / (1 + odds[lane]);
            odds[lane] *= oddsStep[lane];
        }
    }

    private void normalise(Layout.CurveUse use) {
        Curve curve = use.curve();
        boolean scaled = curve.oneAtMm() != null || curve.oneAtLargest();
        double size = curve.oneAtMm() != null ? curve.oneAtMm() : curve.oneAtLargest() ? sizeOfLargest(use) : 0;
        double reference = 1;
        for (int lane = use.lane(); lane < use.lane() + curve.shape().limbCount(); lane++) {
            referenceMm[lane] = size;
            referenceLimb[lane] = scaled ? 1 / (1 + oddsAt(lane, size)) : 1;
            reference *= referenceLimb[lane];
        }
        norm[use.lane()] = 1 / reference;
    }

    private double sizeOfLargest(Layout.CurveUse use) {
        int best = 0;
        double largest = 0;
        for (int j = 0; j < sizesMm.length; j++) {
            double value = limb[j][use.lane()] * (use.curve().shape().limbCount() > 1 ? limb[j][use.lane() + 1] : 1);
            if (value > largest) {
                largest = value;
                best = j;
            }
        }
        return sizesMm[best];
    }

    private double oddsAt(int lane, double sizeMm) {
        return Elementary.exp(-slope[lane] * (sizeMm - size50[lane]));
    }

    private double[] inputs(Layout.CurveUse use, double[] theta) {
        for (int i = 0; i < use.inputs().length; i++) {
            inputs[i] = Terms.sum(use.inputs()[i], theta);
        }
        return inputs;
    }
}

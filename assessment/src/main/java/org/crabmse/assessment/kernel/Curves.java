package org.crabmse.assessment.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static org.crabmse.assessment.kernel.Lanes.SPECIES;
import static org.crabmse.assessment.kernel.Lanes.WIDTH;
import static org.crabmse.assessment.kernel.Workspace.LANES;

import jdk.incubator.vector.DoubleVector;

/**
 * Curves over size: products of logistic limbs, and what a gear does with the crab that it selects.
 *
 * <pre>
 * limb(j) = 1 / (1 + factor x odds(j)), where that product is exp(-slope (size(j) - size50))
 * fate(j) = selectivity(j) (a + b retention(j))
 * </pre>
 */
public class Curves {
    public static final Curves KERNEL = KernelPath.VECTOR ? new Vectors() : new Curves();

    Curves() {}

    /** Writes a limb, and as the curve its product with a scale and the row {@code others}. */
    public void logistic(Workspace space, int odds, double factor, int limb, double scale, int others, int curve) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int j = 0; j < bins; j++) {
            double logistic = 1 / (1 + factor * m[odds + j]);
            m[limb + j] = logistic;
            m[curve + j] = scale * m[others + j] * logistic;
        }
    }

    /**
     * Leaves three sums: the adjoint of the log of the scale, that of the limb's exponent, and that times size. The limb is a row
     * times a factor.
     */
    public void logisticBackward(Workspace space, int sizes, int limb, double factor, int curve) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int lane = 0; lane < LANES; lane++) {
            double scaleLogBar = 0;
            double exponentBar = 0;
            double slopeBar = 0;
            for (int block = 0; block < bins; block += LANES) {
                int j = block + lane;
                double logBar = m[curve + bins + j] * m[curve + j];
                double term = logBar * (1 - factor * m[limb + j]);
                scaleLogBar += logBar;
                exponentBar += term;
                slopeBar += term * m[sizes + j];
            }
            m[space.sums + lane] = scaleLogBar;
            m[space.sums + LANES + lane] = exponentBar;
            m[space.sums + 2 * LANES + lane] = slopeBar;
        }
    }

    public void fate(Workspace space, int selectivity, int retention, double a, double b, int fate) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int j = 0; j < bins; j++) {
            m[fate + j] = m[selectivity + j] * (a + b * m[retention + j]);
        }
    }

    /** Moves the fate's adjoint to the two curves, and leaves those of a and b as sums. */
    public void fateBackward(Workspace space, int selectivity, int retention, double a, double b, int fate) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int lane = 0; lane < LANES; lane++) {
            double aBar = 0;
            double bBar = 0;
            for (int block = 0; block < bins; block += LANES) {
                int j = block + lane;
                double bar = m[fate + bins + j];
                double kept = m[retention + j];
                double selected = bar * m[selectivity + j];
                aBar += selected;
                bBar += selected * kept;
                m[selectivity + bins + j] += bar * (a + b * kept);
                m[retention + bins + j] += b * selected;
                m[fate + bins + j] = 0;
            }
            m[space.sums + lane] = aBar;
            m[space.sums + LANES + lane] = bBar;
        }
    }

    private static final class Vectors extends Curves {
        @Override
        public void logistic(Workspace space, int odds, double factor, int limb, double scale, int others, int curve) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int j = 0; j < bins; j += WIDTH) {
                DoubleVector logistic = broadcast(SPECIES, 1.0)
                        .div(fromArray(SPECIES, m, odds + j).mul(factor).add(1.0));
                logistic.intoArray(m, limb + j);
                fromArray(SPECIES, m, others + j).mul(scale).mul(logistic).intoArray(m, curve + j);
            }
        }

        @Override
        public void logisticBackward(Workspace space, int sizes, int limb, double factor, int curve) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector scaleLogBar = zero(SPECIES);
                DoubleVector exponentBar = zero(SPECIES);
                DoubleVector slopeBar = zero(SPECIES);
                for (int block = 0; block < bins; block += LANES) {
                    int j = block + lane;
                    DoubleVector logBar =
                            fromArray(SPECIES, m, curve + bins + j).mul(fromArray(SPECIES, m, curve + j));
                    DoubleVector term = logBar.mul(broadcast(SPECIES, 1.0)
                            .sub(fromArray(SPECIES, m, limb + j).mul(factor)));
                    scaleLogBar = scaleLogBar.add(logBar);
                    exponentBar = exponentBar.add(term);
                    slopeBar = slopeBar.add(term.mul(fromArray(SPECIES, m, sizes + j)));
                }
                scaleLogBar.intoArray(m, space.sums + lane);
                exponentBar.intoArray(m, space.sums + LANES + lane);
                slopeBar.intoArray(m, space.sums + 2 * LANES + lane);
            }
        }

        @Override
        public void fate(Workspace space, int selectivity, int retention, double a, double b, int fate) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int j = 0; j < bins; j += WIDTH) {
                fromArray(SPECIES, m, selectivity + j)
                        .mul(fromArray(SPECIES, m, retention + j).mul(b).add(a))
                        .intoArray(m, fate + j);
            }
        }

        @Override
        public void fateBackward(Workspace space, int selectivity, int retention, double a, double b, int fate) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector aBar = zero(SPECIES);
                DoubleVector bBar = zero(SPECIES);
                for (int block = 0; block < bins; block += LANES) {
                    int j = block + lane;
                    DoubleVector bar = fromArray(SPECIES, m, fate + bins + j);
                    DoubleVector kept = fromArray(SPECIES, m, retention + j);
                    DoubleVector selected = bar.mul(fromArray(SPECIES, m, selectivity + j));
                    aBar = aBar.add(selected);
                    bBar = bBar.add(selected.mul(kept));
                    fromArray(SPECIES, m, selectivity + bins + j)
                            .add(bar.mul(kept.mul(b).add(a)))
                            .intoArray(m, selectivity + bins + j);
                    fromArray(SPECIES, m, retention + bins + j)
                            .add(selected.mul(b))
                            .intoArray(m, retention + bins + j);
                    zero(SPECIES).intoArray(m, fate + bins + j);
                }
                aBar.intoArray(m, space.sums + lane);
                bBar.intoArray(m, space.sums + LANES + lane);
            }
        }
    }
}

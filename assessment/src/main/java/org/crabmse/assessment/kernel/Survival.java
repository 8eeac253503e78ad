package org.crabmse.assessment.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static org.crabmse.assessment.kernel.Lanes.SPECIES;
import static org.crabmse.assessment.kernel.Lanes.WIDTH;
import static org.crabmse.assessment.kernel.Workspace.LANES;

import jdk.incubator.vector.DoubleVector;

/**
 * Immature and mature crab live through part of a year, and perhaps its fishery.
 *
 * <pre>
 * left(j) = crab(j) x natural survival(j) x survival of fishing(j)
 * </pre>
 *
 * Crab are two rows, the immature and then the mature. A leg is a row of natural survival, followed by the adjoint of
 * its log.
 */
public class Survival {
    public static final Survival KERNEL = KernelPath.VECTOR ? new Vectors() : new Survival();

    Survival() {}

    public void forward(Workspace space, int crab, int fished, int youngLeg, int oldLeg, int youngLeft, int oldLeft) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int j = 0; j < bins; j++) {
            double alive = m[fished + j];
            m[youngLeft + j] = alive * m[youngLeg + j] * m[crab + j];
            m[oldLeft + j] = alive * m[oldLeg + j] * m[crab + bins + j];
        }
    }

    /** Adds to the adjoints of the crab, the legs and F. Writes the immature survivors again, for the adjoint of growth. */
    public void backward(
            Workspace space,
            int crab,
            int fished,
            int youngLeg,
            int oldLeg,
            int youngLeft,
            int leftBar,
            int crabBar,
            int deathRateBar) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int j = 0; j < bins; j++) {
            double alive = m[fished + j];
            double youngAlive = alive * m[youngLeg + j];
            double young = m[crab + j];
            double youngBar = youngAlive * m[leftBar + j];
            double oldBar = alive * m[oldLeg + j] * m[leftBar + bins + j];
            double youngLogBar = youngBar * young;
            double oldLogBar = oldBar * m[crab + bins + j];
            m[crabBar + j] += youngBar;
            m[crabBar + bins + j] += oldBar;
            m[youngLeft + j] = youngAlive * young;
            m[youngLeg + bins + j] += youngLogBar;
            m[oldLeg + bins + j] += oldLogBar;
            m[deathRateBar + j] -= youngLogBar + oldLogBar;
        }
    }

    /** For a leg exp(exponent x bySize(j)): adds to the curve's adjoint, leaves the exponent's as a sum, and clears its own. */
    public void legBackward(Workspace space, int leg, double exponent, int bySize, int bySizeBar) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int lane = 0; lane < LANES; lane++) {
            double sum = 0;
            for (int block = 0; block < bins; block += LANES) {
                int j = block + lane;
                double logBar = m[leg + bins + j];
                sum += logBar * m[bySize + j];
                m[bySizeBar + j] += logBar * exponent;
                m[leg + bins + j] = 0;
            }
            m[space.sums + lane] = sum;
        }
    }

    private static final class Vectors extends Survival {
        @Override
        public void forward(
                Workspace space, int crab, int fished, int youngLeg, int oldLeg, int youngLeft, int oldLeft) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int j = 0; j < bins; j += WIDTH) {
                DoubleVector alive = fromArray(SPECIES, m, fished + j);
                alive.mul(fromArray(SPECIES, m, youngLeg + j))
                        .mul(fromArray(SPECIES, m, crab + j))
                        .intoArray(m, youngLeft + j);
                alive.mul(fromArray(SPECIES, m, oldLeg + j))
                        .mul(fromArray(SPECIES, m, crab + bins + j))
                        .intoArray(m, oldLeft + j);
            }
        }

        @Override
        public void backward(
                Workspace space,
                int crab,
                int fished,
                int youngLeg,
                int oldLeg,
                int youngLeft,
                int leftBar,
                int crabBar,
                int deathRateBar) {
            double[] m = space.cells;
            int bins = space.constantBins();
            // The years go backwards too, so memory is read in one direction, which the processor can foresee.
            for (int j = bins - WIDTH; j >= 0; j -= WIDTH) {
                DoubleVector alive = fromArray(SPECIES, m, fished + j);
                DoubleVector youngAlive = alive.mul(fromArray(SPECIES, m, youngLeg + j));
                DoubleVector young = fromArray(SPECIES, m, crab + j);
                DoubleVector youngBar = youngAlive.mul(fromArray(SPECIES, m, leftBar + j));
                DoubleVector oldBar =
                        alive.mul(fromArray(SPECIES, m, oldLeg + j)).mul(fromArray(SPECIES, m, leftBar + bins + j));
                DoubleVector youngLogBar = youngBar.mul(young);
                DoubleVector oldLogBar = oldBar.mul(fromArray(SPECIES, m, crab + bins + j));
                fromArray(SPECIES, m, crabBar + j).add(youngBar).intoArray(m, crabBar + j);
                fromArray(SPECIES, m, crabBar + bins + j).add(oldBar).intoArray(m, crabBar + bins + j);
                youngAlive.mul(young).intoArray(m, youngLeft + j);
                fromArray(SPECIES, m, youngLeg + bins + j).add(youngLogBar).intoArray(m, youngLeg + bins + j);
                fromArray(SPECIES, m, oldLeg + bins + j).add(oldLogBar).intoArray(m, oldLeg + bins + j);
                fromArray(SPECIES, m, deathRateBar + j)
                        .sub(youngLogBar.add(oldLogBar))
                        .intoArray(m, deathRateBar + j);
            }
        }

        @Override
        public void legBackward(Workspace space, int leg, double exponent, int bySize, int bySizeBar) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector sum = zero(SPECIES);
                for (int block = 0; block < bins; block += LANES) {
                    int j = block + lane;
                    DoubleVector logBar = fromArray(SPECIES, m, leg + bins + j);
                    sum = sum.add(logBar.mul(fromArray(SPECIES, m, bySize + j)));
                    fromArray(SPECIES, m, bySizeBar + j)
                            .add(logBar.mul(exponent))
                            .intoArray(m, bySizeBar + j);
                    zero(SPECIES).intoArray(m, leg + bins + j);
                }
                sum.intoArray(m, space.sums + lane);
            }
        }
    }
}

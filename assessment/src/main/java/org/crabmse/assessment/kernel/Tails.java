package org.crabmse.assessment.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static org.crabmse.assessment.kernel.Lanes.SPECIES;
import static org.crabmse.assessment.kernel.Lanes.WIDTH;
import static org.crabmse.assessment.kernel.Workspace.LANES;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * The tails of a {@link Composition}: the bins up to a low one make one cell, and so do those from a high one. Both
 * are by year. Each tail is picked out by a mask, which is a window on a row of ones between two rows of zeros.
 */
public class Tails {
    public static final Tails KERNEL = KernelPath.VECTOR ? new Vectors() : new Tails();

    Tails() {}

    /** Adds the three rows, and returns the first. */
    public static int masks(Workspace space) {
        int masks = space.rows(3);
        Arrays.fill(space.cells, masks + space.bins, masks + 2 * space.bins, 1);
        return masks;
    }

    /** Leaves the crab of the two tails, before the scale, as sums 2 y and 2 y + 1. */
    public void sums(Workspace space, SampledCrab span, int masks, int[] low, int[] high) {
        double[] m = space.cells;
        int bins = space.constantBins();
        for (int y = 0; y < span.years; y++) {
            int year = span.firstYear + y;
            int curve = span.curves[year];
            if (curve == SampledCrab.NONE) {
                continue;
            }
            int crab = span.crab + 2 * y * bins;
            int below = masks + 2 * bins - 1 - low[year];
            int above = masks + bins - high[year];
            int sums = space.sums + 2 * LANES * y;
            for (int lane = 0; lane < LANES; lane++) {
                double lowSum = 0;
                double highSum = 0;
                for (int block = 0; block < bins; block += LANES) {
                    int j = block + lane;
                    double met = m[curve + j] * m[crab + j];
                    lowSum += met * m[below + j];
                    highSum += met * m[above + j];
                }
                m[sums + lane] = lowSum;
                m[sums + LANES + lane] = highSum;
            }
        }
    }

    /** Adds one number to each bin of a row's low tail, and another to each of its high tail. */
    public void spread(Workspace space, int masks, int low, double lowValue, int high, double highValue, int row) {
        double[] m = space.cells;
        int bins = space.constantBins();
        int below = masks + 2 * bins - 1 - low;
        int above = masks + bins - high;
        for (int j = 0; j < bins; j++) {
            m[row + j] += m[below + j] * lowValue + m[above + j] * highValue;
        }
    }

    private static final class Vectors extends Tails {
        @Override
        public void sums(Workspace space, SampledCrab span, int masks, int[] low, int[] high) {
            double[] m = space.cells;
            int bins = space.constantBins();
            for (int y = 0; y < span.years; y++) {
                int year = span.firstYear + y;
                int curve = span.curves[year];
                if (curve == SampledCrab.NONE) {
                    continue;
                }
                int crab = span.crab + 2 * y * bins;
                int below = masks + 2 * bins - 1 - low[year];
                int above = masks + bins - high[year];
                int sums = space.sums + 2 * LANES * y;
                for (int lane = 0; lane < LANES; lane += WIDTH) {
                    DoubleVector lowSum = zero(SPECIES);
                    DoubleVector highSum = zero(SPECIES);
                    for (int block = 0; block < bins; block += LANES) {
                        int j = block + lane;
                        DoubleVector met = fromArray(SPECIES, m, curve + j).mul(fromArray(SPECIES, m, crab + j));
                        lowSum = lowSum.add(met.mul(fromArray(SPECIES, m, below + j)));
                        highSum = highSum.add(met.mul(fromArray(SPECIES, m, above + j)));
                    }
                    lowSum.intoArray(m, sums + lane);
                    highSum.intoArray(m, sums + LANES + lane);
                }
            }
        }

        @Override
        public void spread(Workspace space, int masks, int low, double lowValue, int high, double highValue, int row) {
            double[] m = space.cells;
            int bins = space.constantBins();
            int below = masks + 2 * bins - 1 - low;
            int above = masks + bins - high;
            for (int j = 0; j < bins; j += WIDTH) {
                fromArray(SPECIES, m, row + j)
                        .add(fromArray(SPECIES, m, below + j)
                                .mul(lowValue)
                                .add(fromArray(SPECIES, m, above + j).mul(highValue)))
                        .intoArray(m, row + j);
            }
        }
    }
}

package org.crabmse.assessment.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static org.crabmse.assessment.kernel.Lanes.SPECIES;
import static org.crabmse.assessment.kernel.Lanes.WIDTH;

import java.util.Arrays;

/** Gives whole rows one value. A plain loop spends longer on its ragged ends than on a few rows. */
public class Fill {
    public static final Fill KERNEL = KernelPath.VECTOR ? new Vectors() : new Fill();

    Fill() {}

    /** The count is a multiple of 8. */
    void fill(double[] m, int row, int count, double value) {
        Arrays.fill(m, row, row + count, value);
    }

    private static final class Vectors extends Fill {
        @Override
        void fill(double[] m, int row, int count, double value) {
            for (int j = 0; j < count; j += WIDTH) {
                broadcast(SPECIES, value).intoArray(m, row + j);
            }
        }
    }
}

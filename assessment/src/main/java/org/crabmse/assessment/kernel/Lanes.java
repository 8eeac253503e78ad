package org.crabmse.assessment.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The machine's vectors. Only the vector form of a kernel may touch this class, since the module may be absent. */
public final class Lanes {
    public static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;

    /** It divides 8. */
    public static final int WIDTH = SPECIES.length();

    private Lanes() {}

    public static DoubleVector load(double[] array, int at) {
        return DoubleVector.fromArray(SPECIES, array, at);
    }

    public static DoubleVector all(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }
}

package org.crabmse.assessment.gmacs.likelihood;

import java.util.List;
import org.crabmse.assessment.gmacs.tape.Row;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.assessment.kernel.rows.SampleSlopes;
import org.crabmse.population.FastFunctions;

/** Tags that were released together: the sum over classes of -count ln((x + 1e-20) / total + 1e-5). */
final class RecaptureTerm extends SizeTerm {
    private static final double LEAST_CRAB = 1e-20;
    private static final double LEAST_CHANCE = 1e-5;

    /** The counts are padded as the rows are. */
    RecaptureTerm(Row grown, Row selectivity, double[] counts) {
        super(
                new SizeSample(
                        List.of(new SizeSample.Table(grown, selectivity, grown.size(), 0, grown.size() - 1)),
                        counts,
                        1),
                1,
                Scalar.ONE);
    }

    @Override
    public double value(double[] m, int[] in, double[] work) {
        double total = gather(m, in, work);
        double value = 0;
        for (int j = 0; j < count; j++) {
            if (observed[j] != 0) {
                value -= observed[j] * FastFunctions.checkedLog((work[X + j] + LEAST_CRAB) / total + LEAST_CHANCE);
            }
        }
        return value;
    }

    @Override
    public void backward(double[] m, double[] bar, int[] in, double weight, double[] work) {
        double total = gather(m, in, work);
        double sum = SampleSlopes.KERNEL.multinomial(work, X, observed, LEAST_CRAB + LEAST_CHANCE * total, g, count);
        scatter(m, bar, in, work, sum / total, -weight);
    }
}

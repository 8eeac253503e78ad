package org.crabmse.assessment.gmacs.likelihood;

import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.assessment.kernel.ElementaryFunctions;
import org.crabmse.assessment.kernel.rows.SampleSlopes;
import org.crabmse.population.FastFunctions;

/**
 * The sum over B cells of 0.5 ln V - ln(exp(-0.5 (o - p)^2 / V) + 0.01), with V = (0.1 / B + o (1 - o)) / t. Both o and p
 * first gain 1e-8 and are scaled to sum to 1 again.
 */
final class RobustTerm extends SizeTerm {
    private final int cells;

    /** What that scaling does to o - p. */
    private final double shrink;

    private final double[] shrunk;

    /** 1 / (V t), and 0 in the padding. */
    private final double[] precision;

    private final double logPrecision;

    RobustTerm(SizeSample sample, double sampleSize, Scalar dispersion) {
        super(sample, sampleSize, dispersion);
        cells = sample.cells();
        shrink = 1 / (1 + cells * LEAST_SHARE);
        shrunk = new double[count];
        precision = new double[count];
        double logs = 0;
        for (int j = 0; j < count; j++) {
            if (sample.holds(j)) {
                double share = (observed[j] + LEAST_SHARE) * shrink;
                shrunk[j] = observed[j] * shrink;
                precision[j] = 1 / (0.1 / cells + share * (1 - share));
                logs += FastFunctions.checkedLog(precision[j]);
            }
        }
        logPrecision = logs;
    }

    @Override
    public double value(double[] m, int[] in, double[] work) {
        double size = m[in[0]] * sampleSize;
        SampleSlopes.KERNEL.residuals(work, X, shrunk, precision, shrink / gather(m, in, work), g, count);
        double value = -0.5 * (logPrecision + cells * FastFunctions.checkedLog(size));
        for (int j = 0; j < count; j++) {
            if (precision[j] != 0) {
                double density = FastFunctions.exp(Math.max(-600, -0.5 * size * work[g + count + j]));
                value -= FastFunctions.checkedLog(density + SampleSlopes.OUTLIERS);
            }
        }
        return value;
    }

    @Override
    public void backward(double[] m, double[] bar, int[] in, double weight, double[] work) {
        double size = m[in[0]] * sampleSize;
        double inverse = 1 / gather(m, in, work);
        SampleSlopes.KERNEL.residuals(work, X, shrunk, precision, shrink * inverse, g, count);
        ElementaryFunctions.KERNEL.exp(0, 0.5 * size, work, g + count, work, g + count, count);
        double sum = SampleSlopes.KERNEL.robust(work, X, g, count);
        if (estimatesDispersion) {
            double slope = -cells / size;
            for (int j = 0; j < count; j++) {
                slope += work[g + j] * (shrunk[j] - work[X + j] * shrink * inverse);
            }
            bar[in[0]] += weight * sampleSize * 0.5 * slope;
        }
        scatter(m, bar, in, work, sum * inverse, -weight * size * shrink * inverse);
    }
}

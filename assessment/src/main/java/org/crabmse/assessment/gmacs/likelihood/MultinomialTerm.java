package org.crabmse.assessment.gmacs.likelihood;

import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.assessment.kernel.rows.SampleSlopes;
import org.crabmse.population.FastFunctions;

/** The sum over cells with o > 0 of LG(t o) - t o ln(p + 1e-8), less LG(t). */
final class MultinomialTerm extends SizeTerm {
    MultinomialTerm(SizeSample sample, double sampleSize, Scalar dispersion) {
        super(sample, sampleSize, dispersion);
    }

    @Override
    public double value(double[] m, int[] in, double[] work) {
        double size = m[in[0]] * sampleSize;
        double value = -size * meanLogShare(work, gather(m, in, work), size) - logGamma(work, count);
        for (int j = 0; j < count; j++) {
            value += observed[j] > 0 ? logGamma(work, j) : 0;
        }
        return value;
    }

    @Override
    public void backward(double[] m, double[] bar, int[] in, double weight, double[] work) {
        double size = m[in[0]] * sampleSize;
        double total = gather(m, in, work);
        if (estimatesDispersion) {
            double slope = -meanLogShare(work, total, size) - digamma(work, count);
            for (int j = 0; j < count; j++) {
                slope += observed[j] * digamma(work, j);
            }
            bar[in[0]] += weight * sampleSize * slope;
        }
        double sum = SampleSlopes.KERNEL.multinomial(work, X, observed, LEAST_SHARE * total, g, count);
        scatter(m, bar, in, work, sum / total, -weight * size);
    }

    /** Also finds the gamma functions of each t o, and of t. */
    private double meanLogShare(double[] work, double total, double size) {
        double sum = 0;
        for (int j = 0; j < count; j++) {
            work[shapes() + j] = observed[j] > 0 ? size * observed[j] : 1;
            sum += observed[j] > 0 ? observed[j] * FastFunctions.checkedLog(work[X + j] / total + LEAST_SHARE) : 0;
        }
        work[shapes() + count] = size;
        findGammas(work, count + 1);
        return sum;
    }
}

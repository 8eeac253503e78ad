package org.crabmse.assessment.gmacs.likelihood;

import org.apache.commons.math3.special.Gamma;
import org.crabmse.assessment.gmacs.tape.Scalar;

/**
 * LG(N + t) - LG(t) - LG(N + 1) + the sum over cells of LG(N o + 1) + LG(t p) - LG(N o + t p), for a sample of N. A cell
 * with o = 0 adds nothing.
 */
final class DirichletMultinomialTerm extends SizeTerm {
    private final double constant;

    DirichletMultinomialTerm(SizeSample sample, double sampleSize, Scalar dispersion) {
        super(sample, sampleSize, dispersion);
        double sum = -Gamma.logGamma(sampleSize + 1);
        for (double share : observed) {
            sum += Gamma.logGamma(sampleSize * share + 1);
        }
        constant = sum;
    }

    @Override
    public double value(double[] m, int[] in, double[] work) {
        prepare(m, in, work);
        double value = constant + logGamma(work, 2 * count + 1) - logGamma(work, 2 * count);
        for (int j = 0; j < count; j++) {
            value += logGamma(work, j) - logGamma(work, count + j);
        }
        return value;
    }

    @Override
    public void backward(double[] m, double[] bar, int[] in, double weight, double[] work) {
        double total = prepare(m, in, work);
        double sum = 0;
        for (int j = 0; j < count; j++) {
            work[g + j] = digamma(work, j) - digamma(work, count + j);
            sum += work[g + j] * work[X + j];
        }
        bar[in[0]] += weight * sampleSize * (sum / total + digamma(work, 2 * count + 1) - digamma(work, 2 * count));
        scatter(m, bar, in, work, sum / total, weight * m[in[0]] * sampleSize / total);
    }

    /** The gamma functions of each t p, each N o + t p, t, and N + t. */
    private double prepare(double[] m, int[] in, double[] work) {
        double size = m[in[0]] * sampleSize;
        double total = gather(m, in, work);
        double scale = size / total;
        for (int j = 0; j < count; j++) {
            work[shapes() + j] = observed[j] > 0 ? scale * work[X + j] : 1;
            work[shapes() + count + j] = work[shapes() + j] + sampleSize * observed[j];
        }
        work[shapes() + 2 * count] = size;
        work[shapes() + 2 * count + 1] = sampleSize + size;
        findGammas(work, 2 * count + 2);
        return total;
    }
}

package org.crabmse.assessment.gmacs.likelihood;

import java.util.Arrays;
import org.crabmse.assessment.gmacs.dynamics.Unsupported;
import org.crabmse.assessment.gmacs.tape.Scalar;

/** The sum over cells of LG(t p) - (t p - 1) ln(o + 1e-10), less LG(t). */
final class DirichletTerm extends SizeTerm {
    private final double[] logObserved;

    DirichletTerm(SizeSample sample, double sampleSize, Scalar dispersion) {
        super(sample, sampleSize, dispersion);
        if (sample.tables().stream().anyMatch(table -> table.low() > 0 || table.high() < table.columns() - 1)) {
            throw Unsupported.because(
                    "a size table has the Dirichlet likelihood, and its pooled tails leave empty cells");
        }
        logObserved = Arrays.stream(observed)
                .map(share -> StrictMath.log(share + 1e-10))
                .toArray();
    }

    @Override
    public double value(double[] m, int[] in, double[] work) {
        prepare(m, in, work);
        double value = -logGamma(work, count);
        for (int j = 0; j < count; j++) {
            value += sample.holds(j) ? logGamma(work, j) - (work[shapes() + j] - 1) * logObserved[j] : 0;
        }
        return value;
    }

    @Override
    public void backward(double[] m, double[] bar, int[] in, double weight, double[] work) {
        double total = prepare(m, in, work);
        double mean = 0;
        for (int j = 0; j < count; j++) {
            work[g + j] = sample.holds(j) ? digamma(work, j) - logObserved[j] : 0;
            mean += work[g + j] * work[X + j] / total;
        }
        bar[in[0]] += weight * sampleSize * (mean - digamma(work, count));
        scatter(m, bar, in, work, mean, weight * m[in[0]] * sampleSize / total);
    }

    private double prepare(double[] m, int[] in, double[] work) {
        double size = m[in[0]] * sampleSize;
        double total = gather(m, in, work);
        for (int j = 0; j < count; j++) {
            work[shapes() + j] = sample.holds(j) ? size * work[X + j] / total : 1;
        }
        work[shapes() + count] = size;
        findGammas(work, count + 1);
        return total;
    }
}

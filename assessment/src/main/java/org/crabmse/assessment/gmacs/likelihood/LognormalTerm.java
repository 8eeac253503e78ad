package org.crabmse.assessment.gmacs.likelihood;

import org.crabmse.assessment.gmacs.tape.Cells;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.assessment.gmacs.tape.Term;
import org.crabmse.population.FastFunctions;

/** constant + 0.5 ln V + 0.5 ln(observed / predicted)^2 / V, where V is the variance and the added variance together. */
record LognormalTerm(double logObserved, Scalar predicted, double variance, Scalar addedVariance, double constant)
        implements Term {
    @Override
    public Cells[] inputs() {
        return new Cells[] {predicted, addedVariance};
    }

    @Override
    public double value(double[] m, int[] in, double[] work) {
        double total = variance + m[in[1]];
        double residual = logObserved - FastFunctions.checkedLog(m[in[0]]);
        return constant + 0.5 * (FastFunctions.checkedLog(total) + residual * residual / total);
    }

    @Override
    public void backward(double[] m, double[] bar, int[] in, double weight, double[] work) {
        double precision = 1 / (variance + m[in[1]]);
        double score = (logObserved - FastFunctions.checkedLog(m[in[0]])) * precision;
        bar[in[0]] -= weight * score / m[in[0]];
        bar[in[1]] += weight * 0.5 * (precision - score * score);
    }
}

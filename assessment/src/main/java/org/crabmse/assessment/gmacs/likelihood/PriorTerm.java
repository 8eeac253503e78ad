package org.crabmse.assessment.gmacs.likelihood;

import org.apache.commons.math3.special.Gamma;
import org.crabmse.assessment.gmacs.tape.Cells;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.assessment.gmacs.tape.Term;
import org.crabmse.population.FastFunctions;
import org.crabmse.study.gmacs.inputs.ParameterList;
import org.crabmse.study.gmacs.inputs.ParameterRow;

/** The prior of an estimated parameter: the negative log density of u, its value on the scale of its row. */
record PriorTerm(ParameterRow.PriorType type, double a, double b, double lower, double upper, Scalar value)
        implements Term {
    static PriorTerm of(ParameterList.Entry entry, ParameterRow row, Scalar stored) {
        ParameterRow.Prior prior = row.prior();
        // GMACS takes an extra CV as 0, and takes the logs of all of a dispersion's numbers.
        boolean constant =
                prior.type() == ParameterRow.PriorType.UNIFORM || entry.kind() == ParameterList.Kind.EXTRA_CV;
        if (entry.kind() == ParameterList.Kind.DISPERSION) {
            double a = StrictMath.log(prior.a());
            double b = StrictMath.log(prior.b());
            return new PriorTerm(prior.type(), a, b, entry.lower(), entry.upper(), constant ? Scalar.ZERO : stored);
        }
        Scalar value = constant ? Scalar.ZERO : entry.logged() ? stored.exp() : stored;
        return new PriorTerm(prior.type(), prior.a(), prior.b(), row.lower(), row.upper(), value);
    }

    @Override
    public Cells[] inputs() {
        return new Cells[] {value};
    }

    @Override
    public double value(double[] m, int[] in, double[] work) {
        double u = m[in[0]];
        double share = (u - lower) / (upper - lower);
        return switch (type) {
            case UNIFORM -> log(upper - lower);
            case NORMAL -> Normal.of(u - a, b);
            case LOGNORMAL -> u <= 0 ? 0 : Normal.of(log(u / a), b) + log(u);
            case BETA ->
                Gamma.logGamma(a)
                        + Gamma.logGamma(b)
                        - Gamma.logGamma(a + b)
                        - (a - 1) * log(share)
                        - (b - 1) * log(1 - share);
            case GAMMA -> u <= 0 ? 0 : Gamma.logGamma(a) - a * log(b) - (a - 1) * log(u) + b * u;
        };
    }

    @Override
    public void backward(double[] m, double[] bar, int[] in, double weight, double[] work) {
        double u = m[in[0]];
        double slope = switch (type) {
            case UNIFORM -> 0;
            case NORMAL -> (u - a) / (b * b);
            case LOGNORMAL -> u <= 0 ? 0 : (log(u / a) / (b * b) + 1) / u;
            case BETA -> (b - 1) / (upper - u) - (a - 1) / (u - lower);
            case GAMMA -> u <= 0 ? 0 : b - (a - 1) / u;
        };
        bar[in[0]] += weight * slope;
    }

    private static double log(double x) {
        return FastFunctions.checkedLog(x);
    }
}

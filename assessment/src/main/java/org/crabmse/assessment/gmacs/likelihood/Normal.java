package org.crabmse.assessment.gmacs.likelihood;

import java.util.List;
import org.crabmse.assessment.gmacs.tape.Row;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.population.FastFunctions;

/** The negative log of the normal density: 0.5 ln(2 pi) + ln sd + 0.5 (residual / sd)^2. */
final class Normal {
    static final double HALF_LOG_2PI = 0.9189385332046727;

    private Normal() {}

    /** Its value at a residual of 0. */
    static double constant(double sd) {
        return HALF_LOG_2PI + FastFunctions.checkedLog(sd);
    }

    static double of(double residual, double sd) {
        return constant(sd) + 0.5 * (residual / sd) * (residual / sd);
    }

    static Scalar of(Scalar residual, double sd) {
        return residual.squared().times(0.5 / (sd * sd)).plus(constant(sd));
    }

    /** Summed over the differences between neighbours, with an SD of 1. */
    static Scalar ofDifferences(List<Scalar> values) {
        int count = values.size() - 1;
        Row differences = Row.of(values.subList(1, count + 1)).minus(Row.of(values.subList(0, count)));
        return differences.dot(differences, Scalar.of(0.5)).plus(count * HALF_LOG_2PI);
    }

    /** The variance of the log of a lognormal value. */
    static double logVariance(double cv) {
        return StrictMath.log1p(cv * cv);
    }
}

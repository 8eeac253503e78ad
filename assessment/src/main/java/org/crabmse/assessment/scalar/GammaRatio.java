package org.crabmse.assessment.scalar;

import org.apache.commons.math3.util.FastMath;
import org.crabmse.population.FastFunctions;

/**
 * ln(Gamma(a + c) / Gamma(a)) and its derivative in a, for a above 0 and c of 0 or more. Taking the two log-gammas apart
 * would lose the digits that a fit needs where a is in the millions.
 */
public final class GammaRatio {
    /** Stirling's series is exact to 1e-11 from here up. */
    private static final double LARGE = 8;

    private GammaRatio() {}

    public static double log(double a, double c) {
        double x = a;
        double ratio = 1;
        for (; x < LARGE; x++) {
            ratio *= x / (x + c);
        }
        return FastMath.log(ratio)
                + (x - 0.5) * FastMath.log1p(c / x)
                + c * (FastMath.log(x + c) - 1)
                + series(x + c)
                - series(x);
    }

    /** digamma(a + c) - digamma(a). */
    public static double slope(double a, double c) {
        double x = a;
        double steps = 0;
        if (x < LARGE) {
            // The sum of 1 / (x (x + c)) over the steps up, as one fraction.
            double denominator = 1;
            for (; x < LARGE; x++) {
                double product = x * (x + c);
                steps = steps * product + denominator;
                denominator *= product;
            }
            steps *= c / denominator;
        }
        double both = 1 / (x * (x + c));
        double lower = (x + c) * both;
        double upper = x * both;
        double u = c * lower;
        double log =
                u < 0x1p-10 ? u * (1 + u * (-0.5 + u * (1.0 / 3 + u * (-0.25 + u * 0.2)))) : FastFunctions.log(1 + u);
        return steps + log + 0.5 * c * both + (slopeSeries(lower * lower) - slopeSeries(upper * upper));
    }

    private static double series(double x) {
        double s = 1 / (x * x);
        return (1.0 / 12 + s * (-1.0 / 360 + s * (1.0 / 1260 + s * (-1.0 / 1680 + s * (1.0 / 1188))))) / x;
    }

    private static double slopeSeries(double s) {
        return s * (1.0 / 12 + s * (-1.0 / 120 + s * (1.0 / 252 + s * (-1.0 / 240 + s * (1.0 / 132)))));
    }
}

package org.crabmse.assessment.gmacs.dynamics;

import org.crabmse.population.FastFunctions;

/**
 * The regularised incomplete gamma function P(a, x) with its slopes, which no library here gives. It uses the power series
 * below the mode and Legendre's continued fraction above it (Abramowitz and Stegun 6.5.29 and 6.5.31).
 */
final class IncompleteGamma {
    /** P, 1 - P, dP/da and x dP/dx. */
    static final int RESULTS = 4;

    private static final double PRECISION = 1e-15;
    private static final int MOST_TERMS = 100_000;

    private IncompleteGamma() {}

    /** @param negligible the error that is allowed in 1 - P, however small that is */
    static void at(double a, double x, double logGamma, double digamma, double negligible, double[] out, int at) {
        if (x <= 0 || x == Double.POSITIVE_INFINITY) {
            write(x <= 0 ? 0 : 1, x <= 0 ? 1 : 0, a > 0 ? 0 : Double.NaN, 0, out, at);
            return;
        }
        double logX = FastFunctions.checkedLog(x);
        double density = a > 0 ? FastFunctions.exp(a * logX - x - logGamma) : Double.NaN;
        if (x < a + 1) {
            series(a, x, density, logX - digamma, out, at);
        } else {
            fraction(a, x, density, logX - digamma, negligible, out, at);
        }
    }

    /** P = density x the sum over n of x^n / (a (a + 1) ... (a + n)). */
    private static void series(double a, double x, double density, double logSlope, double[] out, int at) {
        double term = 1 / a;
        double harmonic = term;
        double sum = term;
        double lessByShape = term * term;
        for (int n = 1; term > PRECISION / 10 * sum && n < MOST_TERMS; n++) {
            double inverse = 1 / (a + n);
            term *= x * inverse;
            harmonic += inverse;
            sum += term;
            lessByShape += term * harmonic;
        }
        write(density * sum, 1 - density * sum, density * (sum * logSlope - lessByShape), density, out, at);
    }

    /** 1 - P = density / (b0 + c1 / (b1 + c2 / ...)), with b = x + 2n + 1 - a and c = n (a - n), by Steed's method. */
    private static void fraction(
            double a, double x, double density, double logSlope, double negligible, double[] out, int at) {
        double b = x + 1 - a;
        double d = 1 / b;
        double dSlope = d * d;
        double term = d;
        double termSlope = dSlope;
        double sum = term;
        double slope = termSlope;
        double allowed = Math.max(PRECISION * sum, negligible / density);
        for (int n = 1; Math.abs(term) + Math.abs(termSlope) > allowed && n < MOST_TERMS; n++) {
            b += 2;
            double carried = n * (a - n) * d;
            double carriedSlope = n * (d + (a - n) * dSlope);
            d = 1 / (b + carried);
            dSlope = (1 - carriedSlope) * d * d;
            termSlope = -(termSlope * carried * d + term * (carriedSlope * d + carried * dSlope));
            term *= -carried * d;
            sum += term;
            slope += termSlope;
        }
        write(1 - density * sum, density * sum, -density * (sum * logSlope + slope), density, out, at);
    }

    private static void write(double below, double above, double byShape, double density, double[] out, int at) {
        out[at] = below;
        out[at + 1] = above;
        out[at + 2] = byShape;
        out[at + 3] = density;
    }
}

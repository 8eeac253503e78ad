package org.crabmse.assessment.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.crabmse.assessment.kernel.Lanes.SPECIES;
import static org.crabmse.assessment.kernel.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import org.crabmse.population.FastFunctions;

/**
 * Exponential, logarithm and log-gamma of many numbers. Each {@code count} is a multiple of 8. The vector forms never
 * view a number as bits: Java 17 compiles that view to vector code on some runs only. The same goes for a method of over about 50
 * operations, so exp takes two passes.
 */
public class ElementaryFunctions {
    public static final ElementaryFunctions KERNEL = KernelPath.VECTOR ? new Vectors() : new ElementaryFunctions();

    private static final double SHRINK = 0x1p-10;

    private static final double HALF_LN_2PI = 0.9189385332046727;

    /** Stirling's series is exact enough from here up. */
    private static final int RISE = 10;

    ElementaryFunctions() {}

    /**
     * Writes exp(a + b x): a series for e = exp(u) - 1 at u = |a + b x| / 1024, then ten doublings by e(2u) = e (e + 2). The
     * relative error is within 2e-15 times the power, for powers up to 40.
     */
    public final void exp(double a, double b, double[] x, int source, double[] out, int target, int count) {
        series(a * SHRINK, b * SHRINK, x, source, out, target, count);
        doubleUp(out, target, count);
    }

    /** Writes e with the sign of the power. */
    void series(double a, double b, double[] x, int source, double[] out, int target, int count) {
        for (int j = 0; j < count; j++) {
            double signed = a + b * x[source + j];
            double u = Math.abs(signed);
            double u2 = u * u;
            double low = (1 + u * (1.0 / 2)) + u2 * (1.0 / 6 + u * (1.0 / 24));
            double high = (1.0 / 120 + u * (1.0 / 720)) + u2 * (1.0 / 5040 + u * (1.0 / 40320));
            out[target + j] = signed * (low + u2 * u2 * high);
        }
    }

    void doubleUp(double[] x, int source, int count) {
        for (int j = 0; j < count; j++) {
            double signed = x[source + j];
            double e = Math.abs(signed);
            e *= e + 2;
            e *= e + 2;
            e *= e + 2;
            e *= e + 2;
            e *= e + 2;
            e *= e + 2;
            e *= e + 2;
            e *= e + 2;
            e *= e + 2;
            e *= e + 2;
            x[source + j] = signed < 0 ? 1 / (e + 1) : e + 1;
        }
    }

    /** Replaces each x by {@link FastFunctions#logOrNaN}. Without a view of their bits, vectors would be the slower. */
    public final void log(double[] x, int source, int count) {
        for (int j = source; j < source + count; j++) {
            x[j] = FastFunctions.logOrNaN(x[j]);
        }
    }

    /** Writes ln Gamma(a) and its derivative, by Stirling's series at a + 10. All four ranges are in {@code m}. */
    public final void logGamma(double[] m, int shape, int logGamma, int digamma, int scratch, int count) {
        rise(m, shape, logGamma, digamma, scratch, count);
        log(m, logGamma, count);
        log(m, scratch, count);
        stirling(m, shape, logGamma, digamma, scratch, count);
    }

    /** Gamma(a + 10) / Gamma(a), the derivative of its log, and a + 10. */
    void rise(double[] m, int shape, int ratio, int logSlope, int risen, int count) {
        for (int j = 0; j < count; j++) {
            double a = m[shape + j];
            // The factors pair off as (a + i) (a + 9 - i) = u + i (9 - i).
            double u = a * (a + 9);
            double first = u * (u + 8);
            double second = (u + 14) * (u + 18);
            double four = first * second;
            double product = four * (u + 20);
            double slope = ((u + u + 8) * second + first * (u + u + 32)) * (u + 20) + four;
            m[ratio + j] = product;
            m[logSlope + j] = slope * (a + a + 9) / product;
            m[risen + j] = a + RISE;
        }
    }

    void stirling(double[] m, int shape, int logGamma, int digamma, int logRisen, int count) {
        for (int j = 0; j < count; j++) {
            double x = m[shape + j] + RISE;
            double log = m[logRisen + j];
            double inverse = 1 / x;
            double s = inverse * inverse;
            double tail = 1.0 / 12 + s * (-1.0 / 360 + s * (1.0 / 1260 + s * (-1.0 / 1680 + s * (1.0 / 1188))));
            double tailSlope = 1.0 / 12 + s * (-1.0 / 120 + s * (1.0 / 252 + s * (-1.0 / 240 + s * (1.0 / 132))));
            m[logGamma + j] = (x - 0.5) * log - x + HALF_LN_2PI + inverse * tail - m[logGamma + j];
            m[digamma + j] = log - 0.5 * inverse - s * tailSlope - m[digamma + j];
        }
    }

    private static final class Vectors extends ElementaryFunctions {
        @Override
        void series(double a, double b, double[] x, int source, double[] out, int target, int count) {
            for (int j = 0; j < count; j += WIDTH) {
                DoubleVector signed = fromArray(SPECIES, x, source + j).mul(b).add(a);
                DoubleVector u = signed.abs();
                DoubleVector u2 = u.mul(u);
                DoubleVector low =
                        u.mul(1.0 / 2).add(1.0).add(u2.mul(u.mul(1.0 / 24).add(1.0 / 6)));
                DoubleVector high = u.mul(1.0 / 720)
                        .add(1.0 / 120)
                        .add(u2.mul(u.mul(1.0 / 40320).add(1.0 / 5040)));
                signed.mul(low.add(u2.mul(u2).mul(high))).intoArray(out, target + j);
            }
        }

        @Override
        void doubleUp(double[] x, int source, int count) {
            DoubleVector one = broadcast(SPECIES, 1.0);
            DoubleVector two = broadcast(SPECIES, 2.0);
            for (int j = 0; j < count; j += WIDTH) {
                DoubleVector signed = fromArray(SPECIES, x, source + j);
                VectorMask<Double> negative = signed.lt(0.0);
                DoubleVector e = signed.abs();
                e = e.mul(e.add(two));
                e = e.mul(e.add(two));
                e = e.mul(e.add(two));
                e = e.mul(e.add(two));
                e = e.mul(e.add(two));
                e = e.mul(e.add(two));
                e = e.mul(e.add(two));
                e = e.mul(e.add(two));
                e = e.mul(e.add(two));
                e = e.mul(e.add(two));
                DoubleVector large = e.add(one);
                large.blend(one.div(large), negative).intoArray(x, source + j);
            }
        }

        @Override
        void rise(double[] m, int shape, int ratio, int logSlope, int risen, int count) {
            for (int j = 0; j < count; j += WIDTH) {
                DoubleVector a = fromArray(SPECIES, m, shape + j);
                DoubleVector u = a.mul(a.add(9.0));
                DoubleVector first = u.mul(u.add(8.0));
                DoubleVector second = u.add(14.0).mul(u.add(18.0));
                DoubleVector four = first.mul(second);
                DoubleVector product = four.mul(u.add(20.0));
                DoubleVector slope = u.add(u)
                        .add(8.0)
                        .mul(second)
                        .add(first.mul(u.add(u).add(32.0)))
                        .mul(u.add(20.0))
                        .add(four);
                product.intoArray(m, ratio + j);
                slope.mul(a.add(a).add(9.0)).div(product).intoArray(m, logSlope + j);
                a.add(RISE).intoArray(m, risen + j);
            }
        }

        @Override
        void stirling(double[] m, int shape, int logGamma, int digamma, int logRisen, int count) {
            for (int j = 0; j < count; j += WIDTH) {
                DoubleVector x = fromArray(SPECIES, m, shape + j).add(RISE);
                DoubleVector log = fromArray(SPECIES, m, logRisen + j);
                DoubleVector inverse = broadcast(SPECIES, 1.0).div(x);
                DoubleVector s = inverse.mul(inverse);
                DoubleVector tail = s.mul(
                                s.mul(s.mul(s.mul(1.0 / 1188).add(-1.0 / 1680)).add(1.0 / 1260))
                                        .add(-1.0 / 360))
                        .add(1.0 / 12);
                DoubleVector tailSlope = s.mul(
                                s.mul(s.mul(s.mul(1.0 / 132).add(-1.0 / 240)).add(1.0 / 252))
                                        .add(-1.0 / 120))
                        .add(1.0 / 12);
                x.sub(0.5)
                        .mul(log)
                        .sub(x)
                        .add(HALF_LN_2PI)
                        .add(inverse.mul(tail))
                        .sub(fromArray(SPECIES, m, logGamma + j))
                        .intoArray(m, logGamma + j);
                log.sub(inverse.mul(0.5))
                        .sub(s.mul(tailSlope))
                        .sub(fromArray(SPECIES, m, digamma + j))
                        .intoArray(m, digamma + j);
            }
        }
    }
}

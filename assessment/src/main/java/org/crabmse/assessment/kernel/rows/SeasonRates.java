package org.crabmse.assessment.kernel.rows;

import static org.crabmse.assessment.kernel.Lanes.WIDTH;
import static org.crabmse.assessment.kernel.Lanes.all;
import static org.crabmse.assessment.kernel.Lanes.load;
import static org.crabmse.assessment.kernel.rows.ShortRows.known;

import jdk.incubator.vector.DoubleVector;
import org.crabmse.assessment.kernel.KernelPath;

/**
 * What a season's rate Z does, with no exponential and no division. The three results are rows that follow each other.
 *
 * <pre>
 * survival S = exp(-Z)     exposure A = (1 - S) / Z     h = (1 - A) / Z
 * </pre>
 *
 * A series gives h at Z / 2^k. Each of k doublings then gives S^2, A (1 + S) / 2 and h / 2 + A^2 / 4.
 */
public class SeasonRates {
    @SuppressWarnings("ClassInitializationDeadlock") // Outside tests, only this line reaches Vectors.
    public static final SeasonRates KERNEL = KernelPath.VECTOR ? Vectors.create() : new SeasonRates();

    /** Up to this rate the series is exact to 1e-15. */
    private static final double LARGEST = 0.25;

    private static final int MOST_HALVINGS = 1000;

    private static final double C2 = 1.0 / 2;
    private static final double C3 = -C2 / 3;
    private static final double C4 = -C3 / 4;
    private static final double C5 = -C4 / 5;
    private static final double C6 = -C5 / 6;
    private static final double C7 = -C6 / 7;
    private static final double C8 = -C7 / 8;
    private static final double C9 = -C8 / 9;
    private static final double C10 = -C9 / 10;
    private static final double C11 = -C10 / 11;

    SeasonRates() {}

    /** Finds Z in the place of h. */
    public final void forward(double[] m, int out, int count) {
        int halvings = 0;
        double scale = 1;
        for (double limit = LARGEST;
                halvings < MOST_HALVINGS && exceeds(m, out + 2 * count, limit, count);
                limit *= 2) {
            halvings++;
            scale /= 2;
        }
        series(m, scale, out, count);
        for (int k = 0; k < halvings; k++) {
            doubleUp(m, out, count);
        }
    }

    boolean exceeds(double[] m, int rate, double limit, int count) {
        for (int j = 0, n = known(count); j < n; j++) {
            if (Math.abs(m[rate + j]) > limit) {
                return true;
            }
        }
        return false;
    }

    void series(double[] m, double scale, int out, int count) {
        for (int j = 0, n = known(count); j < n; j++) {
            double u = m[out + 2 * n + j] * scale;
            double u2 = u * u;
            double u4 = u2 * u2;
            double low = (u * C3 + C2) + u2 * (u * C5 + C4);
            double middle = (u * C7 + C6) + u2 * (u * C9 + C8);
            double h = low + u4 * (middle + u4 * (u * C11 + C10));
            double exposure = 1 - u * h;
            m[out + j] = 1 - u * exposure;
            m[out + n + j] = exposure;
            m[out + 2 * n + j] = h;
        }
    }

    void doubleUp(double[] m, int out, int count) {
        for (int j = 0, n = known(count); j < n; j++) {
            double survival = m[out + j];
            double half = m[out + n + j] * 0.5;
            m[out + j] = survival * survival;
            m[out + n + j] = half * (survival + 1);
            m[out + 2 * n + j] = m[out + 2 * n + j] * 0.5 + half * half;
        }
    }

    /** Writes the adjoint of Z in the place of h's. */
    public void backward(double[] m, double[] bar, int out, int count) {
        for (int j = 0, n = known(count); j < n; j++) {
            bar[out + 2 * n + j] = bar[out + n + j] * (m[out + 2 * n + j] - m[out + n + j]) - bar[out + j] * m[out + j];
        }
    }

    static final class Vectors extends SeasonRates {
        static SeasonRates create() {
            return new Vectors();
        }

        @Override
        boolean exceeds(double[] m, int rate, double limit, int count) {
            for (int j = 0, n = known(count); j < n; j += WIDTH) {
                if (all(limit).lt(load(m, rate + j).abs()).anyTrue()) {
                    return true;
                }
            }
            return false;
        }

        @Override
        void series(double[] m, double scale, int out, int count) {
            for (int j = 0, n = known(count); j < n; j += WIDTH) {
                DoubleVector u = load(m, out + 2 * n + j).mul(scale);
                DoubleVector u2 = u.mul(u);
                DoubleVector u4 = u2.mul(u2);
                DoubleVector low = u.mul(C3).add(C2).add(u2.mul(u.mul(C5).add(C4)));
                DoubleVector middle = u.mul(C7).add(C6).add(u2.mul(u.mul(C9).add(C8)));
                DoubleVector h = low.add(u4.mul(middle.add(u4.mul(u.mul(C11).add(C10)))));
                DoubleVector one = all(1);
                DoubleVector exposure = one.sub(u.mul(h));
                one.sub(u.mul(exposure)).intoArray(m, out + j);
                exposure.intoArray(m, out + n + j);
                h.intoArray(m, out + 2 * n + j);
            }
        }

        @Override
        void doubleUp(double[] m, int out, int count) {
            for (int j = 0, n = known(count); j < n; j += WIDTH) {
                DoubleVector survival = load(m, out + j);
                DoubleVector half = load(m, out + n + j).mul(0.5);
                survival.mul(survival).intoArray(m, out + j);
                half.mul(survival.add(1.0)).intoArray(m, out + n + j);
                load(m, out + 2 * n + j).mul(0.5).add(half.mul(half)).intoArray(m, out + 2 * n + j);
            }
        }

        @Override
        public void backward(double[] m, double[] bar, int out, int count) {
            for (int j = 0, n = known(count); j < n; j += WIDTH) {
                load(bar, out + n + j)
                        .mul(load(m, out + 2 * n + j).sub(load(m, out + n + j)))
                        .sub(load(bar, out + j).mul(load(m, out + j)))
                        .intoArray(bar, out + 2 * n + j);
            }
        }
    }
}

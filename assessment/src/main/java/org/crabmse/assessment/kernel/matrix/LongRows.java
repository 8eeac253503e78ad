package org.crabmse.assessment.kernel.matrix;

import static org.crabmse.assessment.kernel.Lanes.all;
import static org.crabmse.assessment.kernel.Lanes.load;
import static org.crabmse.assessment.kernel.Workspace.ALIGNED;

import jdk.incubator.vector.DoubleVector;
import org.crabmse.assessment.kernel.KernelPath;
import org.crabmse.assessment.kernel.Lanes;
import org.crabmse.assessment.kernel.Workspace;

/** Sums and products of rows of any length, such as an optimiser's steps and gradients. */
public class LongRows {
    @SuppressWarnings("ClassInitializationDeadlock") // Outside tests, only this line reaches Vectors.
    public static final LongRows KERNEL = KernelPath.VECTOR ? Vectors.create() : new LongRows();

    LongRows() {}

    /** Over the length of x. */
    public final double dot(double[] x, double[] y) {
        int head = head(x);
        int end = alignedEnd(x);
        double[] lanes = new double[8];
        dotLanes(x, y, end, lanes);
        double ends = 0;
        for (int i = 0; i < head; i++) {
            ends += x[i] * y[i];
        }
        for (int i = end; i < x.length; i++) {
            ends += x[i] * y[i];
        }
        return sumOfLanes(lanes, 0) + ends;
    }

    /** Adds a x, over the length of x. */
    public final void add(double a, double[] x, double[] out) {
        combine(a, x, 1, out, out);
    }

    /** Writes a x + b y, over the length of x. */
    public final void combine(double a, double[] x, double b, double[] y, double[] out) {
        int head = head(x);
        int end = alignedEnd(x);
        combineAligned(a, x, b, y, out, end);
        for (int i = 0; i < head; i++) {
            out[i] = x[i] * a + y[i] * b;
        }
        for (int i = end; i < x.length; i++) {
            out[i] = x[i] * a + y[i] * b;
        }
    }

    /** Adds weights[k] x rows[k] for k from {@code from} to before {@code to}, over the length of out. */
    public final void addCombination(double[] weights, double[][] rows, int from, int to, double[] out) {
        int head = head(out);
        int end = alignedEnd(out);
        for (int k = from; k < to; k += 4) {
            // One pass with some weights of 0 costs less than a pass for each row that is left.
            double a = weights[k];
            double b = k + 1 < to ? weights[k + 1] : 0;
            double c = k + 2 < to ? weights[k + 2] : 0;
            double d = k + 3 < to ? weights[k + 3] : 0;
            double[] w = rows[k];
            double[] x = k + 1 < to ? rows[k + 1] : w;
            double[] y = k + 2 < to ? rows[k + 2] : w;
            double[] z = k + 3 < to ? rows[k + 3] : w;
            addFour(a, w, b, x, c, y, d, z, out, end);
            for (int i = 0; i < head; i++) {
                out[i] += (w[i] * a + x[i] * b) + (y[i] * c + z[i] * d);
            }
            for (int i = end; i < out.length; i++) {
                out[i] += (w[i] * a + x[i] * b) + (y[i] * c + z[i] * d);
            }
        }
    }

    private static int head(double[] row) {
        return Math.min(ALIGNED, row.length);
    }

    private static int alignedEnd(double[] row) {
        return head(row) + ((row.length - head(row)) & -8);
    }

    static double sumOfLanes(double[] lanes, int at) {
        return ((lanes[at] + lanes[at + 1]) + (lanes[at + 2] + lanes[at + 3]))
                + ((lanes[at + 4] + lanes[at + 5]) + (lanes[at + 6] + lanes[at + 7]));
    }

    /** Here and below, a loop runs over whole lines of the cache, from {@link Workspace#ALIGNED} to the end given. */
    void dotLanes(double[] x, double[] y, int end, double[] lanes) {
        for (int lane = 0; lane < 8; lane += 4) {
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            for (int i = ALIGNED + lane; i < end; i += 8) {
                a += x[i] * y[i];
                b += x[i + 1] * y[i + 1];
                c += x[i + 2] * y[i + 2];
                d += x[i + 3] * y[i + 3];
            }
            lanes[lane] = a;
            lanes[lane + 1] = b;
            lanes[lane + 2] = c;
            lanes[lane + 3] = d;
        }
    }

    void combineAligned(double a, double[] x, double b, double[] y, double[] out, int end) {
        for (int i = ALIGNED; i < end; i++) {
            out[i] = x[i] * a + y[i] * b;
        }
    }

    void addFour(
            double a,
            double[] w,
            double b,
            double[] x,
            double c,
            double[] y,
            double d,
            double[] z,
            double[] out,
            int end) {
        for (int i = ALIGNED; i < end; i++) {
            out[i] += (w[i] * a + x[i] * b) + (y[i] * c + z[i] * d);
        }
    }

    static final class Vectors extends LongRows {
        static LongRows create() {
            return new Vectors();
        }

        @Override
        void dotLanes(double[] x, double[] y, int end, double[] lanes) {
            for (int lane = 0; lane < 8; lane += Lanes.WIDTH) {
                DoubleVector sum = all(0);
                for (int i = ALIGNED + lane; i < end; i += 8) {
                    sum = sum.add(load(x, i).mul(load(y, i)));
                }
                sum.intoArray(lanes, lane);
            }
        }

        @Override
        void combineAligned(double a, double[] x, double b, double[] y, double[] out, int end) {
            for (int i = ALIGNED; i < end; i += Lanes.WIDTH) {
                load(x, i).mul(a).add(load(y, i).mul(b)).intoArray(out, i);
            }
        }

        @Override
        void addFour(
                double a,
                double[] w,
                double b,
                double[] x,
                double c,
                double[] y,
                double d,
                double[] z,
                double[] out,
                int end) {
            for (int i = ALIGNED; i < end; i += Lanes.WIDTH) {
                DoubleVector near = load(w, i).mul(a).add(load(x, i).mul(b));
                DoubleVector far = load(y, i).mul(c).add(load(z, i).mul(d));
                load(out, i).add(near.add(far)).intoArray(out, i);
            }
        }
    }
}

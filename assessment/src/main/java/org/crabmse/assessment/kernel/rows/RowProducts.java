package org.crabmse.assessment.kernel.rows;

import static org.crabmse.assessment.kernel.Lanes.WIDTH;
import static org.crabmse.assessment.kernel.Lanes.all;
import static org.crabmse.assessment.kernel.Lanes.load;
import static org.crabmse.assessment.kernel.Workspace.LANES;
import static org.crabmse.assessment.kernel.rows.ShortRows.known;
import static org.crabmse.assessment.kernel.rows.ShortRows.sumOfLanes;

import jdk.incubator.vector.DoubleVector;
import org.crabmse.assessment.kernel.KernelPath;

/** Products of rows, cell by cell, and their sums. */
public class RowProducts {
    @SuppressWarnings("ClassInitializationDeadlock") // Outside tests, only this line reaches Vectors.
    public static final RowProducts KERNEL = KernelPath.VECTOR ? Vectors.create() : new RowProducts();

    RowProducts() {}

    public void product(double[] m, int a, int b, int out, int count) {
        for (int j = 0, n = known(count); j < n; j++) {
            m[out + j] = m[a + j] * m[b + j];
        }
    }

    public void productBackward(double[] m, double[] bar, int a, int b, int out, int count) {
        for (int j = 0, n = known(count); j < n; j++) {
            double outBar = bar[out + j];
            bar[a + j] += outBar * m[b + j];
            bar[b + j] += outBar * m[a + j];
        }
    }

    public void triple(double[] m, int a, int b, int c, int out, int count) {
        for (int j = 0, n = known(count); j < n; j++) {
            m[out + j] = m[a + j] * (m[b + j] * m[c + j]);
        }
    }

    public void tripleBackward(double[] m, double[] bar, int a, int b, int c, int out, int count) {
        for (int j = 0, n = known(count); j < n; j++) {
            double outBar = bar[out + j];
            double othersBar = outBar * m[a + j];
            bar[a + j] += outBar * (m[b + j] * m[c + j]);
            bar[b + j] += othersBar * m[c + j];
            bar[c + j] += othersBar * m[b + j];
        }
    }

    /** The sum of a b. */
    public double dot(double[] m, int a, int b, int count) {
        for (int lane = 0, n = known(count); lane < LANES; lane++) {
            double sum = 0;
            for (int j = lane; j < n; j += LANES) {
                sum += m[a + j] * m[b + j];
            }
            m[lane] = sum;
        }
        return sumOfLanes(m);
    }

    public void dotBackward(double[] m, double[] bar, double sumBar, int a, int b, int count) {
        for (int j = 0, n = known(count); j < n; j++) {
            bar[a + j] += m[b + j] * sumBar;
            bar[b + j] += m[a + j] * sumBar;
        }
    }

    static final class Vectors extends RowProducts {
        static RowProducts create() {
            return new Vectors();
        }

        @Override
        public void product(double[] m, int a, int b, int out, int count) {
            for (int j = 0, n = known(count); j < n; j += WIDTH) {
                load(m, a + j).mul(load(m, b + j)).intoArray(m, out + j);
            }
        }

        @Override
        public void productBackward(double[] m, double[] bar, int a, int b, int out, int count) {
            for (int j = 0, n = known(count); j < n; j += WIDTH) {
                DoubleVector outBar = load(bar, out + j);
                load(bar, a + j).add(outBar.mul(load(m, b + j))).intoArray(bar, a + j);
                load(bar, b + j).add(outBar.mul(load(m, a + j))).intoArray(bar, b + j);
            }
        }

        @Override
        public void triple(double[] m, int a, int b, int c, int out, int count) {
            for (int j = 0, n = known(count); j < n; j += WIDTH) {
                load(m, a + j).mul(load(m, b + j).mul(load(m, c + j))).intoArray(m, out + j);
            }
        }

        @Override
        public void tripleBackward(double[] m, double[] bar, int a, int b, int c, int out, int count) {
            for (int j = 0, n = known(count); j < n; j += WIDTH) {
                DoubleVector outBar = load(bar, out + j);
                DoubleVector othersBar = outBar.mul(load(m, a + j));
                DoubleVector second = load(m, b + j);
                DoubleVector third = load(m, c + j);
                load(bar, a + j).add(outBar.mul(second.mul(third))).intoArray(bar, a + j);
                load(bar, b + j).add(othersBar.mul(third)).intoArray(bar, b + j);
                load(bar, c + j).add(othersBar.mul(second)).intoArray(bar, c + j);
            }
        }

        @Override
        public double dot(double[] m, int a, int b, int count) {
            for (int lane = 0, n = known(count); lane < LANES; lane += WIDTH) {
                DoubleVector sum = all(0);
                for (int j = lane; j < n; j += LANES) {
                    sum = sum.add(load(m, a + j).mul(load(m, b + j)));
                }
                sum.intoArray(m, lane);
            }
            return sumOfLanes(m);
        }

        @Override
        public void dotBackward(double[] m, double[] bar, double sumBar, int a, int b, int count) {
            for (int j = 0, n = known(count); j < n; j += WIDTH) {
                load(bar, a + j).add(load(m, b + j).mul(sumBar)).intoArray(bar, a + j);
                load(bar, b + j).add(load(m, a + j).mul(sumBar)).intoArray(bar, b + j);
            }
        }
    }
}

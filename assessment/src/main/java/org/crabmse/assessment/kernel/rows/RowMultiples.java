package org.crabmse.assessment.kernel.rows;

import static org.crabmse.assessment.kernel.Lanes.WIDTH;
import static org.crabmse.assessment.kernel.Lanes.all;
import static org.crabmse.assessment.kernel.Lanes.load;
import static org.crabmse.assessment.kernel.Workspace.LANES;
import static org.crabmse.assessment.kernel.rows.ShortRows.known;
import static org.crabmse.assessment.kernel.rows.ShortRows.sumOfLanes;

import jdk.incubator.vector.DoubleVector;
import org.crabmse.assessment.kernel.KernelPath;

/** Rows times numbers, and their sums. */
public class RowMultiples {
    @SuppressWarnings("ClassInitializationDeadlock") // Outside tests, only this line reaches Vectors.
    public static final RowMultiples KERNEL = KernelPath.VECTOR ? Vectors.create() : new RowMultiples();

    RowMultiples() {}

    public void multiple(double[] m, double factor, int row, int out, int count) {
        for (int j = 0, n = known(count); j < n; j++) {
            m[out + j] = m[row + j] * factor;
        }
    }

    /** Writes base + factor x row. */
    public void addMultiple(double[] m, int base, double factor, int row, int out, int count) {
        for (int j = 0, n = known(count); j < n; j++) {
            m[out + j] = m[base + j] + m[row + j] * factor;
        }
    }

    /** Returns the factor's adjoint. */
    public double multipleBackward(double[] m, double[] bar, double factor, int row, int out, int count) {
        for (int lane = 0, n = known(count); lane < LANES; lane++) {
            double sum = 0;
            for (int j = lane; j < n; j += LANES) {
                double outBar = bar[out + j];
                sum += outBar * m[row + j];
                bar[row + j] += outBar * factor;
            }
            m[lane] = sum;
        }
        return sumOfLanes(m);
    }

    static final class Vectors extends RowMultiples {
        static RowMultiples create() {
            return new Vectors();
        }

        @Override
        public void multiple(double[] m, double factor, int row, int out, int count) {
            for (int j = 0, n = known(count); j < n; j += WIDTH) {
                load(m, row + j).mul(factor).intoArray(m, out + j);
            }
        }

        @Override
        public void addMultiple(double[] m, int base, double factor, int row, int out, int count) {
            for (int j = 0, n = known(count); j < n; j += WIDTH) {
                load(m, base + j).add(load(m, row + j).mul(factor)).intoArray(m, out + j);
            }
        }

        @Override
        public double multipleBackward(double[] m, double[] bar, double factor, int row, int out, int count) {
            for (int lane = 0, n = known(count); lane < LANES; lane += WIDTH) {
                DoubleVector sum = all(0);
                for (int j = lane; j < n; j += LANES) {
                    DoubleVector outBar = load(bar, out + j);
                    sum = sum.add(outBar.mul(load(m, row + j)));
                    load(bar, row + j).add(outBar.mul(factor)).intoArray(bar, row + j);
                }
                sum.intoArray(m, lane);
            }
            return sumOfLanes(m);
        }
    }
}

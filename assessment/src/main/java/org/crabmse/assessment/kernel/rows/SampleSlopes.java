package org.crabmse.assessment.kernel.rows;

import static org.crabmse.assessment.kernel.Lanes.WIDTH;
import static org.crabmse.assessment.kernel.Lanes.all;
import static org.crabmse.assessment.kernel.Lanes.load;
import static org.crabmse.assessment.kernel.Workspace.LANES;
import static org.crabmse.assessment.kernel.rows.ShortRows.known;
import static org.crabmse.assessment.kernel.rows.ShortRows.sumOfLanes;

import jdk.incubator.vector.DoubleVector;
import org.crabmse.assessment.kernel.KernelPath;

/**
 * The slopes of a sample's likelihood in its predicted shares p = x / total. The crab x and the slopes g are rows of
 * {@code work}, whose first 8 cells are left free. Each likelihood returns the sum of g x.
 */
public class SampleSlopes {
    @SuppressWarnings("ClassInitializationDeadlock") // Outside tests, only this line reaches Vectors.
    public static final SampleSlopes KERNEL = KernelPath.VECTOR ? Vectors.create() : new SampleSlopes();

    /** What the robust likelihood adds to each cell's density. */
    public static final double OUTLIERS = 0.01;

    SampleSlopes() {}

    /** Writes x = crab x curve, and returns its total. */
    public double select(double[] m, int crab, int curve, double[] work, int x, int count) {
        for (int lane = 0, n = known(count); lane < LANES; lane++) {
            double sum = 0;
            for (int j = lane; j < n; j += LANES) {
                work[x + j] = m[crab + j] * m[curve + j];
                sum += work[x + j];
            }
            work[lane] = sum;
        }
        return sumOfLanes(work);
    }

    /** The adjoint of x is (g - mean) x factor. */
    public void selectBackward(
            double[] m,
            double[] bar,
            int crab,
            int curve,
            double[] work,
            int g,
            double mean,
            double factor,
            int count) {
        for (int j = 0, n = known(count); j < n; j++) {
            double xBar = (work[g + j] - mean) * factor;
            bar[crab + j] += xBar * m[curve + j];
            bar[curve + j] += xBar * m[crab + j];
        }
    }

    /** g = observed / (x + floor). */
    public double multinomial(double[] work, int x, double[] observed, double floor, int g, int count) {
        for (int lane = 0; lane < LANES; lane++) {
            double sum = 0;
            for (int j = lane; j < count; j += LANES) {
                work[g + j] = observed[j] / (work[x + j] + floor);
                sum += work[g + j] * work[x + j];
            }
            work[lane] = sum;
        }
        return sumOfLanes(work);
    }

    /** With r = observed - scale x: writes precision r, and after it precision r^2. */
    public void residuals(double[] work, int x, double[] observed, double[] precision, double scale, int g, int count) {
        for (int j = 0; j < count; j++) {
            double residual = observed[j] - work[x + j] * scale;
            work[g + j] = precision[j] * residual;
            work[g + count + j] = work[g + j] * residual;
        }
    }

    /** Divides g by 1 + 0.01 e, where e follows it. */
    public double robust(double[] work, int x, int g, int count) {
        for (int lane = 0; lane < LANES; lane++) {
            double sum = 0;
            for (int j = lane; j < count; j += LANES) {
                work[g + j] /= work[g + count + j] * OUTLIERS + 1;
                sum += work[g + j] * work[x + j];
            }
            work[lane] = sum;
        }
        return sumOfLanes(work);
    }

    static final class Vectors extends SampleSlopes {
        static SampleSlopes create() {
            return new Vectors();
        }

        @Override
        public double select(double[] m, int crab, int curve, double[] work, int x, int count) {
            for (int lane = 0, n = known(count); lane < LANES; lane += WIDTH) {
                DoubleVector sum = all(0);
                for (int j = lane; j < n; j += LANES) {
                    DoubleVector selected = load(m, crab + j).mul(load(m, curve + j));
                    selected.intoArray(work, x + j);
                    sum = sum.add(selected);
                }
                sum.intoArray(work, lane);
            }
            return sumOfLanes(work);
        }

        @Override
        public void selectBackward(
                double[] m,
                double[] bar,
                int crab,
                int curve,
                double[] work,
                int g,
                double mean,
                double factor,
                int count) {
            for (int j = 0, n = known(count); j < n; j += WIDTH) {
                DoubleVector xBar = load(work, g + j).sub(mean).mul(factor);
                load(bar, crab + j).add(xBar.mul(load(m, curve + j))).intoArray(bar, crab + j);
                load(bar, curve + j).add(xBar.mul(load(m, crab + j))).intoArray(bar, curve + j);
            }
        }

        @Override
        public double multinomial(double[] work, int x, double[] observed, double floor, int g, int count) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector sum = all(0);
                for (int j = lane; j < count; j += LANES) {
                    DoubleVector crab = load(work, x + j);
                    DoubleVector slope = load(observed, j).div(crab.add(floor));
                    slope.intoArray(work, g + j);
                    sum = sum.add(slope.mul(crab));
                }
                sum.intoArray(work, lane);
            }
            return sumOfLanes(work);
        }

        @Override
        public void residuals(
                double[] work, int x, double[] observed, double[] precision, double scale, int g, int count) {
            for (int j = 0; j < count; j += WIDTH) {
                DoubleVector residual = load(observed, j).sub(load(work, x + j).mul(scale));
                DoubleVector slope = load(precision, j).mul(residual);
                slope.intoArray(work, g + j);
                slope.mul(residual).intoArray(work, g + count + j);
            }
        }

        @Override
        public double robust(double[] work, int x, int g, int count) {
            for (int lane = 0; lane < LANES; lane += WIDTH) {
                DoubleVector sum = all(0);
                for (int j = lane; j < count; j += LANES) {
                    DoubleVector slope = load(work, g + j)
                            .div(load(work, g + count + j).mul(OUTLIERS).add(1.0));
                    slope.intoArray(work, g + j);
                    sum = sum.add(slope.mul(load(work, x + j)));
                }
                sum.intoArray(work, lane);
            }
            return sumOfLanes(work);
        }
    }
}

package org.crabmse.assessment.kernel;

import static org.crabmse.assessment.kernel.Lanes.all;
import static org.crabmse.assessment.kernel.Lanes.load;
import static org.crabmse.assessment.kernel.Workspace.ALIGNED;

import jdk.incubator.vector.DoubleVector;

/**
 * The loops over a panel of a {@link SymmetricMatrix}: four rows, stored as one tile of 4 x 8 after another, so that a
 * loop reads it in order. Row r and column j are at 32 (j / 8) + 8 r + j % 8. Panels, and the vectors
 * that they meet, begin at the cell {@link Workspace#ALIGNED}.
 */
class MatrixPanels {
    @SuppressWarnings("ClassInitializationDeadlock") // Outside tests, only this line reaches Vectors.
    static final MatrixPanels KERNEL = KernelPath.VECTOR ? Vectors.create() : new MatrixPanels();

    /**
     * Uses each element twice: for its row's product with v, which is left in eight lanes, and for its
     * column's, which is added to out.
     *
     * @param row the first of the panel, in the whole matrix
     */
    void multiply(double[] panel, int row, double[] v, double[] out, double[] lanes) {
        int columns = (panel.length - ALIGNED) / 4;
        double v0 = v[ALIGNED + row];
        double v1 = v[ALIGNED + row + 1];
        double v2 = v[ALIGNED + row + 2];
        double v3 = v[ALIGNED + row + 3];
        for (int lane = 0; lane < 8; lane++) {
            double sum0 = 0;
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            for (int j = 0; j < columns; j += 8) {
                int at = ALIGNED + 4 * j + lane;
                double x = v[ALIGNED + j + lane];
                double h0 = panel[at];
                double h1 = panel[at + 8];
                double h2 = panel[at + 16];
                double h3 = panel[at + 24];
                sum0 += h0 * x;
                sum1 += h1 * x;
                sum2 += h2 * x;
                sum3 += h3 * x;
                out[ALIGNED + j + lane] += (h0 * v0 + h1 * v1) + (h2 * v2 + h3 * v3);
            }
            lanes[lane] = sum0;
            lanes[lane + 8] = sum1;
            lanes[lane + 16] = sum2;
            lanes[lane + 24] = sum3;
        }
    }

    /**
     * Adds to two rows the products left[k] right[k]' of four pairs, from k = {@code pair} on. Four rows are more than
     * Java 17 compiles without allocating vectors.
     */
    void addProducts(double[] panel, int row, double[][] left, double[][] right, int pair) {
        int columns = (panel.length - ALIGNED) / 4;
        double[] w = right[pair];
        double[] x = right[pair + 1];
        double[] y = right[pair + 2];
        double[] z = right[pair + 3];
        for (int r = row; r < row + 2; r++) {
            double a = left[pair][ALIGNED + r];
            double b = left[pair + 1][ALIGNED + r];
            double c = left[pair + 2][ALIGNED + r];
            double d = left[pair + 3][ALIGNED + r];
            for (int j = 0; j < columns; j += 8) {
                int shift = 3 * j + 8 * (r & 3);
                for (int i = ALIGNED + j; i < ALIGNED + j + 8; i++) {
                    panel[shift + i] += (w[i] * a + x[i] * b) + (y[i] * c + z[i] * d);
                }
            }
        }
    }

    static final class Vectors extends MatrixPanels {
        static MatrixPanels create() {
            return new Vectors();
        }

        @Override
        void multiply(double[] panel, int row, double[] v, double[] out, double[] lanes) {
            int columns = (panel.length - ALIGNED) / 4;
            DoubleVector v0 = all(v[ALIGNED + row]);
            DoubleVector v1 = all(v[ALIGNED + row + 1]);
            DoubleVector v2 = all(v[ALIGNED + row + 2]);
            DoubleVector v3 = all(v[ALIGNED + row + 3]);
            for (int lane = 0; lane < 8; lane += Lanes.WIDTH) {
                DoubleVector sum0 = all(0);
                DoubleVector sum1 = all(0);
                DoubleVector sum2 = all(0);
                DoubleVector sum3 = all(0);
                for (int j = 0; j < columns; j += 8) {
                    int at = ALIGNED + 4 * j + lane;
                    DoubleVector x = load(v, ALIGNED + j + lane);
                    DoubleVector h0 = load(panel, at);
                    DoubleVector h1 = load(panel, at + 8);
                    DoubleVector h2 = load(panel, at + 16);
                    DoubleVector h3 = load(panel, at + 24);
                    sum0 = sum0.add(h0.mul(x));
                    sum1 = sum1.add(h1.mul(x));
                    sum2 = sum2.add(h2.mul(x));
                    sum3 = sum3.add(h3.mul(x));
                    DoubleVector down =
                            h0.mul(v0).add(h1.mul(v1)).add(h2.mul(v2).add(h3.mul(v3)));
                    load(out, ALIGNED + j + lane).add(down).intoArray(out, ALIGNED + j + lane);
                }
                sum0.intoArray(lanes, lane);
                sum1.intoArray(lanes, lane + 8);
                sum2.intoArray(lanes, lane + 16);
                sum3.intoArray(lanes, lane + 24);
            }
        }

        @Override
        void addProducts(double[] panel, int row, double[][] left, double[][] right, int pair) {
            int first = ALIGNED + 8 * (row & 3);
            int columns = (panel.length - ALIGNED) / 4;
            double[] ws = right[pair];
            double[] xs = right[pair + 1];
            double[] ys = right[pair + 2];
            double[] zs = right[pair + 3];
            DoubleVector a0 = all(left[pair][ALIGNED + row]);
            DoubleVector b0 = all(left[pair + 1][ALIGNED + row]);
            DoubleVector c0 = all(left[pair + 2][ALIGNED + row]);
            DoubleVector d0 = all(left[pair + 3][ALIGNED + row]);
            DoubleVector a1 = all(left[pair][ALIGNED + row + 1]);
            DoubleVector b1 = all(left[pair + 1][ALIGNED + row + 1]);
            DoubleVector c1 = all(left[pair + 2][ALIGNED + row + 1]);
            DoubleVector d1 = all(left[pair + 3][ALIGNED + row + 1]);
            for (int lane = 0; lane < 8; lane += Lanes.WIDTH) {
                for (int j = 0; j < columns; j += 8) {
                    int at = first + 4 * j + lane;
                    DoubleVector w = load(ws, ALIGNED + j + lane);
                    DoubleVector x = load(xs, ALIGNED + j + lane);
                    DoubleVector y = load(ys, ALIGNED + j + lane);
                    DoubleVector z = load(zs, ALIGNED + j + lane);
                    DoubleVector change0 =
                            w.mul(a0).add(x.mul(b0)).add(y.mul(c0).add(z.mul(d0)));
                    DoubleVector change1 =
                            w.mul(a1).add(x.mul(b1)).add(y.mul(c1).add(z.mul(d1)));
                    load(panel, at).add(change0).intoArray(panel, at);
                    load(panel, at + 8).add(change1).intoArray(panel, at + 8);
                }
            }
        }
    }
}

package org.crabmse.assessment.kernel.matrix;

import static org.crabmse.assessment.kernel.Lanes.all;
import static org.crabmse.assessment.kernel.Lanes.load;
import static org.crabmse.assessment.kernel.Workspace.ALIGNED;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.crabmse.assessment.kernel.KernelPath;
import org.crabmse.assessment.kernel.Lanes;
import org.crabmse.assessment.kernel.Workspace;

/**
 * The loops over a panel of a {@link SymmetricMatrix}, which is four rows. Each form stores a panel as suits it. Panels,
 * and the vectors that they meet, begin at the cell {@link Workspace#ALIGNED}.
 */
class MatrixPanels {
    @SuppressWarnings("ClassInitializationDeadlock") // Outside tests, only this line reaches Vectors.
    static final MatrixPanels KERNEL = KernelPath.VECTOR ? Vectors.create() : new MatrixPanels();

    /**
     * Gives the panel that begins at this row its arrays. Here each row has its own, since the compiler vectorises a plain
     * loop only if it reads all arrays at one index.
     */
    void allocate(double[][] rows, int row) {
        for (int r = row; r < row + 4; r++) {
            rows[r] = new double[ALIGNED + columns(row)];
        }
    }

    /** Where an element is in its row's array. */
    int at(int row, int column) {
        return ALIGNED + column;
    }

    /** A row ends with its block of eight on the diagonal. */
    static int columns(int row) {
        return (row & -8) + 8;
    }

    /**
     * Uses each element twice: for its row's product with v, which is left in eight lanes, and for its
     * column's, which is added to out.
     *
     * @param row the first of the panel, in the whole matrix
     */
    void multiply(double[][] rows, int row, double[] v, double[] out, double[] lanes) {
        int end = ALIGNED + columns(row);
        double[] h0 = rows[row];
        double[] h1 = rows[row + 1];
        double[] h2 = rows[row + 2];
        double[] h3 = rows[row + 3];
        double v0 = v[ALIGNED + row];
        double v1 = v[ALIGNED + row + 1];
        double v2 = v[ALIGNED + row + 2];
        double v3 = v[ALIGNED + row + 3];
        for (int j = ALIGNED; j < end; j++) {
            out[j] += (h0[j] * v0 + h1[j] * v1) + (h2[j] * v2 + h3[j] * v3);
        }
        for (int lane = 0; lane < 8; lane++) {
            double sum0 = 0;
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            for (int j = ALIGNED + lane; j < end; j += 8) {
                sum0 += h0[j] * v[j];
                sum1 += h1[j] * v[j];
                sum2 += h2[j] * v[j];
                sum3 += h3[j] * v[j];
            }
            lanes[lane] = sum0;
            lanes[lane + 8] = sum1;
            lanes[lane + 16] = sum2;
            lanes[lane + 24] = sum3;
        }
    }

    /** Copies the elements of a row that lie before its diagonal block, and of a column from that block down. */
    void gather(double[][] rows, int index, double[] out) {
        int block = index & -8;
        System.arraycopy(rows[index], ALIGNED, out, ALIGNED, block);
        for (int r = block; r < rows.length; r++) {
            out[ALIGNED + r] = rows[r][ALIGNED + index];
        }
    }

    /** Adds x to the same elements. */
    void scatter(double[][] rows, int index, double[] x) {
        int block = index & -8;
        double[] own = rows[index];
        for (int j = ALIGNED; j < ALIGNED + block; j++) {
            own[j] += x[j];
        }
        for (int r = block; r < rows.length; r++) {
            rows[r][ALIGNED + index] += x[ALIGNED + r];
        }
    }

    /**
     * Adds to two rows the products left[k] right[k]' of four pairs, from k = {@code pair} on. Four rows are more than
     * Java 17 compiles without allocating vectors.
     */
    void addProducts(double[][] rows, int row, double[][] left, double[][] right, int pair) {
        int end = ALIGNED + columns(row);
        double[] w = right[pair];
        double[] x = right[pair + 1];
        double[] y = right[pair + 2];
        double[] z = right[pair + 3];
        for (int r = row; r < row + 2; r++) {
            double a = left[pair][ALIGNED + r];
            double b = left[pair + 1][ALIGNED + r];
            double c = left[pair + 2][ALIGNED + r];
            double d = left[pair + 3][ALIGNED + r];
            double[] h = rows[r];
            for (int j = ALIGNED; j < end; j++) {
                h[j] += (w[j] * a + x[j] * b) + (y[j] * c + z[j] * d);
            }
        }
    }

    static final class Vectors extends MatrixPanels {

        static MatrixPanels create() {
            return new Vectors();
        }

        /** The rows of one of the {@link Slabs} share an array, as one tile of 4 x 8 after another, so that a pass reads memory in order. */
        @Override
        void allocate(double[][] rows, int row) {
            Arrays.fill(rows, row, row + 4, Slabs.begins(row) ? new double[Slabs.length(row)] : rows[row - 1]);
        }

        @Override
        int at(int row, int column) {
            return Slabs.start(row) + 4 * (column & -8) + 8 * (row & 3) + (column & 7);
        }

        @Override
        void multiply(double[][] rows, int row, double[] v, double[] out, double[] lanes) {
            double[] panel = rows[row];
            int columns = columns(row);
            int first = Slabs.start(row);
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
                    int at = first + 4 * j + lane;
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
        void gather(double[][] rows, int index, double[] out) {
            int block = index & -8;
            double[] panel = rows[index];
            int first = at(index, 0);
            for (int lane = 0; lane < 8; lane += Lanes.WIDTH) {
                for (int j = 0; j < block; j += 8) {
                    load(panel, first + 4 * j + lane).intoArray(out, ALIGNED + j + lane);
                }
            }
            int offset = 4 * block + (index & 7);
            for (int r = block, top = Slabs.start(block) + offset;
                    r < rows.length;
                    top = Slabs.below(r, top, offset), r += 4) {
                double[] below = rows[r];
                out[ALIGNED + r] = below[top];
                out[ALIGNED + r + 1] = below[top + 8];
                out[ALIGNED + r + 2] = below[top + 16];
                out[ALIGNED + r + 3] = below[top + 24];
            }
        }

        @Override
        void scatter(double[][] rows, int index, double[] x) {
            int block = index & -8;
            double[] panel = rows[index];
            int first = at(index, 0);
            for (int lane = 0; lane < 8; lane += Lanes.WIDTH) {
                for (int j = 0; j < block; j += 8) {
                    int at = first + 4 * j + lane;
                    load(panel, at).add(load(x, ALIGNED + j + lane)).intoArray(panel, at);
                }
            }
            int offset = 4 * block + (index & 7);
            for (int r = block, top = Slabs.start(block) + offset;
                    r < rows.length;
                    top = Slabs.below(r, top, offset), r += 4) {
                double[] below = rows[r];
                below[top] += x[ALIGNED + r];
                below[top + 8] += x[ALIGNED + r + 1];
                below[top + 16] += x[ALIGNED + r + 2];
                below[top + 24] += x[ALIGNED + r + 3];
            }
        }

        @Override
        void addProducts(double[][] rows, int row, double[][] left, double[][] right, int pair) {
            double[] panel = rows[row];
            int first = at(row, 0);
            int columns = columns(row);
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

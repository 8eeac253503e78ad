package org.crabmse.assessment.gmacs.tape;

import java.util.Arrays;
import org.crabmse.assessment.kernel.rows.RowMultiples;
import org.crabmse.assessment.kernel.rows.RowTimesMatrix;

/**
 * The chances of moving from each size class (the row) to each other, as padded rows.
 *
 * @param fall the most classes by which a crab can shrink
 */
public record Matrix(Node node, int size, int fall) implements Cells {
    public static Matrix of(double[][] rows) {
        int size = rows.length;
        double[] cells = new double[length(size)];
        int fall = 0;
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < size; k++) {
                cells[i * Row.padded(size) + k] = rows[i][k];
                fall = rows[i][k] == 0 ? fall : Math.max(fall, i - k);
            }
        }
        return new Matrix(new Node(new Constant(cells), size, cells.length, 0), size, fall);
    }

    /** How many cells a matrix takes. */
    public static int length(int size) {
        return size * Row.padded(size);
    }

    @Override
    public int offset() {
        return 0;
    }

    public Row row(int i) {
        return new Row(node, i * Row.padded(size), size);
    }

    /** diag(scale) x this + diag(diagonal). */
    public Matrix scaled(Row scale, Row diagonal) {
        return new Matrix(new Node(Rearranged.SCALED, size, length(size), 0, this, scale, diagonal), size, fall);
    }

    /** Only for the adjoint of a product: it has none itself. */
    Matrix transposed() {
        return new Matrix(new Node(Rearranged.TRANSPOSED, size, length(size), 0, this), size, size);
    }

    /** A row, a matrix and its transpose. */
    record Product(int fall, boolean fixedMatrix) implements Operation {
        @Override
        public void forward(double[] m, Step step) {
            RowTimesMatrix.KERNEL.forward(m, step.in()[0], step.in()[1], step.out(), step.size(), fall, step.length());
        }

        @Override
        public void backward(double[] m, double[] bar, Step step) {
            int[] in = step.in();
            RowTimesMatrix.KERNEL.rowBackward(m, bar, in[0], in[2], step.out(), step.size(), fall, step.length());
            if (!fixedMatrix) {
                RowTimesMatrix.KERNEL.matrixBackward(
                        m, bar, in[0], in[1], step.out(), step.size(), fall, step.length());
            }
        }
    }

    private enum Rearranged implements Operation {
        SCALED {
            @Override
            public void forward(double[] m, Step step) {
                int[] in = step.in();
                int count = step.padded();
                for (int i = 0, at = 0; i < step.size(); i++, at += count) {
                    RowMultiples.KERNEL.multiple(m, m[in[1] + i], in[0] + at, step.out() + at, count);
                    m[step.out() + at + i] += m[in[2] + i];
                }
            }

            @Override
            public void backward(double[] m, double[] bar, Step step) {
                int[] in = step.in();
                int count = step.padded();
                for (int i = 0, at = 0; i < step.size(); i++, at += count) {
                    bar[in[1] + i] += RowMultiples.KERNEL.multipleBackward(
                            m, bar, m[in[1] + i], in[0] + at, step.out() + at, count);
                    bar[in[2] + i] += bar[step.out() + at + i];
                }
            }
        },
        TRANSPOSED {
            @Override
            public void forward(double[] m, Step step) {
                int count = step.padded();
                int from = step.in()[0];
                Arrays.fill(m, step.out(), step.out() + step.length(), 0);
                for (int i = 0; i < step.size(); i++) {
                    for (int k = 0; k < step.size(); k++) {
                        m[step.out() + k * count + i] = m[from + i * count + k];
                    }
                }
            }

            @Override
            public void backward(double[] m, double[] bar, Step step) {}
        }
    }
}

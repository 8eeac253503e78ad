package org.crabmse.assessment.gmacs.dynamics;

import java.util.Arrays;
import java.util.List;
import org.crabmse.assessment.gmacs.tape.Matrix;
import org.crabmse.assessment.gmacs.tape.Node;
import org.crabmse.assessment.gmacs.tape.Row;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.assessment.gmacs.tape.Step;
import org.crabmse.assessment.kernel.ElementaryFunctions;
import org.crabmse.assessment.scalar.RowOperations;

/**
 * Chances by size class from gamma distributions with a mean for each row and one scale, each row scaled to sum to 1.
 * Row i covers the classes from i up to {@code top}; rows from {@code top} on are 0.
 *
 * @param ofIncrement whether it is the distribution of the increment from the class's midpoint, whose upper tail the top
 *     class takes, or else of the size itself
 */
record GammaChances(boolean ofIncrement, int top) implements SizeChances {
    /** A tail this small, beside the row's total, is left out. */
    private static final double NEGLIGIBLE = 1e-22;

    static Matrix ofIncrement(Row meanMm, Scalar scale, Row edgesMm, int top) {
        return new Matrix(node(true, meanMm, scale, edgesMm, top), meanMm.size(), 0);
    }

    static Matrix ofSize(Row meanMm, Scalar scale, Row edgesMm, int top) {
        return new Matrix(node(false, meanMm, scale, edgesMm, top), meanMm.size(), 0);
    }

    /** One distribution of size, from the first class up. */
    static Row ofSize(Scalar meanMm, Scalar scale, Row edgesMm, int top) {
        return new Row(node(false, Row.of(List.of(meanMm)), scale, edgesMm, top), 0, edgesMm.size() - 1);
    }

    private static Node node(boolean ofIncrement, Row meanMm, Scalar scale, Row edgesMm, int top) {
        int size = edgesMm.size() - 1;
        int length = meanMm.size() * Row.padded(size);
        int kept = 2 * length + 4 * Row.padded(size) + IncompleteGamma.RESULTS;
        Row shapes = meanMm.times(Scalar.ONE.over(scale));
        return new Node(new GammaChances(ofIncrement, top), size, length, kept, shapes, scale, edgesMm);
    }

    @Override
    public void forward(double[] m, Step step) {
        int count = step.padded();
        int rows = Math.min(top, step.length() / count);
        int shapes = step.out() + 3 * step.length();
        Arrays.fill(m, step.out(), shapes, 0);
        System.arraycopy(m, step.in()[0], m, shapes, rows);
        Arrays.fill(m, shapes + rows, shapes + Row.padded(rows), 1);
        ElementaryFunctions.KERNEL.logGamma(
                m, shapes, shapes + count, shapes + 2 * count, shapes + 3 * count, Row.padded(rows));
        for (int i = 0; i < rows; i++) {
            int end = fillRow(m, step, i, shapes);
            normalise(m, step.out() + i * count + i, end - i, step.length());
        }
    }

    /** Returns the class after the last that it reached. Differences are taken in the smaller tail, which is exact. */
    private int fillRow(double[] m, Step step, int i, int shapes) {
        int count = step.padded();
        int apart = step.length();
        int edges = step.in()[2];
        int cut = shapes + 4 * count;
        double inverseScale = 1 / m[step.in()[1]];
        double origin = ofIncrement ? (m[edges + i] + m[edges + i + 1]) / 2 : 0;
        double shape = m[shapes + i];
        double below = 0;
        double above = 1;
        double byShape = 0;
        double byScale = 0;
        double least = 0;
        int k = i;
        for (; k <= top && !(above <= least); k++) {
            double x = ofIncrement && k == top ? Double.POSITIVE_INFINITY : (m[edges + k] - origin) * inverseScale;
            IncompleteGamma.at(shape, x, m[shapes + count + i], m[shapes + 2 * count + i], least, m, cut);
            if (k == i) {
                least = NEGLIGIBLE * m[cut + 1];
            } else {
                int at = step.out() + i * count + k - 1;
                m[at] = above < below ? above - m[cut + 1] : m[cut] - below;
                m[at + apart] = m[cut + 2] - byShape;
                m[at + 2 * apart] = -m[cut + 3] * inverseScale - byScale;
            }
            below = m[cut];
            above = m[cut + 1];
            byShape = m[cut + 2];
            byScale = -m[cut + 3] * inverseScale;
        }
        return k - 1;
    }

    private static void normalise(double[] m, int from, int count, int apart) {
        double inverse = 1 / RowOperations.sum(m, from, from + count);
        double byShape = RowOperations.sum(m, from + apart, from + apart + count);
        double byScale = RowOperations.sum(m, from + 2 * apart, from + 2 * apart + count);
        for (int at = from; at < from + count; at++) {
            m[at] *= inverse;
            m[at + apart] = (m[at + apart] - m[at] * byShape) * inverse;
            m[at + 2 * apart] = (m[at + 2 * apart] - m[at] * byScale) * inverse;
        }
    }
}

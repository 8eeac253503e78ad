package org.crabmse.assessment.gmacs.tape;

import java.util.Arrays;
import java.util.List;
import org.crabmse.assessment.kernel.Workspace;

/** A row of numbers in an equation, usually one for each size class. Operations between rows go cell by cell. */
public record Row(Node node, int offset, int size) implements Cells {
    /** The array must not be changed afterwards. */
    public static Row of(double[] values) {
        return result(new Constant(values), values.length);
    }

    public static Row of(List<Scalar> cells) {
        return result(CellByCell.GATHERED, cells.size(), cells.toArray(new Cells[0]));
    }

    public static Row filled(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return of(values);
    }

    public static int padded(int size) {
        return Workspace.padded(size);
    }

    public Scalar get(int cell) {
        return new Scalar(node, offset + cell);
    }

    public Row times(Row other) {
        return result(RowAlgebra.PRODUCT, size, this, other);
    }

    public Row times(Row second, Row third) {
        return result(RowAlgebra.TRIPLE, size, this, second, third);
    }

    public Row times(Scalar factor) {
        return result(RowAlgebra.MULTIPLE, size, this, factor);
    }

    public Row times(double factor) {
        return times(Scalar.of(factor));
    }

    /** The sum over i of this(i) matrix(i, k). */
    public Row times(Matrix matrix) {
        return result(new Matrix.Product(matrix.fall(), matrix.fixed()), size, this, matrix, matrix.transposed());
    }

    public Row plus(Row other) {
        return result(RowAlgebra.SUM, size, this, other);
    }

    public Row plus(Scalar factor, Row other) {
        return result(RowAlgebra.ADDED_MULTIPLE, size, other, factor, this);
    }

    public Row plus(Scalar each) {
        return plus(each, filled(size, 1));
    }

    public Row minus(Row other) {
        return plus(Scalar.of(-1), other);
    }

    /** The value, less each cell. */
    public Row from(double value) {
        return filled(size, value).minus(this);
    }

    public Row exp() {
        return result(CellByCell.EXP, size, this);
    }

    public Row log() {
        return result(CellByCell.LOG, size, this);
    }

    public Row logGamma() {
        return new Row(new Node(CellByCell.LOG_GAMMA, size, padded(size), 2 * padded(size), this), 0, size);
    }

    /** 1 / (1 + exp(-slope (this - centre))), for a row that is fixed. */
    public Row logistic(Scalar slope, Scalar centre) {
        return result(CellByCell.LOGISTIC, size, this, slope, centre);
    }

    /** The factor times the sum of products. */
    public Scalar dot(Row other, Scalar factor) {
        return new Scalar(new Node(RowAlgebra.DOT, size, 1, 1, this, other, factor), 0);
    }

    public Scalar dot(Row other) {
        return dot(other, Scalar.ONE);
    }

    public Scalar sum() {
        return dot(filled(size, 1));
    }

    /** Scaled to sum to 1. */
    public Row shares() {
        return times(Scalar.ONE.over(sum()));
    }

    private static Row result(Operation operation, int size, Cells... inputs) {
        return new Row(new Node(operation, size, padded(size), 0, inputs), 0, size);
    }
}

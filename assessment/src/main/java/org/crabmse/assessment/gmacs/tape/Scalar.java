package org.crabmse.assessment.gmacs.tape;

import java.util.List;

/** One number in an equation. */
public record Scalar(Node node, int offset) implements Cells {
    public static final Scalar ZERO = of(0);
    public static final Scalar ONE = of(1);

    public static Scalar of(double value) {
        return new Scalar(new Node(new Constant(new double[] {value}), 1, 1, 0), 0);
    }

    /** One of the tape's inputs, which belongs to this {@link Node} stage. */
    public static Scalar input(int position, int stage) {
        return new Scalar(Node.input(position, stage), 0);
    }

    public static Scalar sum(List<Scalar> terms) {
        return terms.size() == 1 ? terms.get(0) : total(Total.PLAIN, terms.toArray(new Scalar[0]));
    }

    public static Scalar expOfSum(Scalar... terms) {
        return total(Total.EXPONENTIATED, terms);
    }

    public Scalar plus(Scalar other) {
        return total(Total.PLAIN, this, other);
    }

    public Scalar plus(double other) {
        return plus(of(other));
    }

    public Scalar minus(Scalar other) {
        return with(Arithmetic.DIFFERENCE, other);
    }

    public Scalar times(Scalar other) {
        return with(Arithmetic.PRODUCT, other);
    }

    public Scalar times(double other) {
        return times(of(other));
    }

    public Scalar over(Scalar other) {
        return with(Arithmetic.QUOTIENT, other);
    }

    public Scalar squared() {
        return times(this);
    }

    public Scalar exp() {
        return expOfSum(this);
    }

    public Scalar log() {
        return with(Arithmetic.LOG, this);
    }

    private Scalar with(Arithmetic operation, Scalar other) {
        return new Scalar(new Node(operation, 1, 1, 0, this, other), 0);
    }

    private static Scalar total(Total operation, Scalar... terms) {
        return new Scalar(new Node(operation, 1, 1, 0, terms), 0);
    }
}

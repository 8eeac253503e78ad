package org.crabmse.estimation.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The positions of the parameters behind one yearly value. */
record Terms(int[] positions, Terms.Kind kind) {
    static final Terms ZERO = new Terms(new int[0], Kind.ZERO);

    /** How the parameters combine. */
    enum Kind {
        EXP_OF_SUM,
        PRODUCT,
        ONE_MINUS,
        ZERO
    }

    double value(double[] theta) {
        if (kind == Kind.EXP_OF_SUM) {
            return Elementary.exp(sum(positions, theta));
        }
        double product = kind == Kind.ZERO ? 0 : 1;
        for (int position : positions) {
            product *= kind == Kind.ONE_MINUS ? 1 - theta[position] : theta[position];
        }
        return product;
    }

    void adjoint(double[] theta, double logBar, double[] gradient) {
        for (int position : positions) {
            double divisor = switch (kind) {
                case EXP_OF_SUM, ZERO -> 1;
                case PRODUCT -> theta[position];
                case ONE_MINUS -> theta[position] - 1;
            };
            gradient[position] += divisor == 0 ? 0 : logBar / divisor;
        }
    }

    static double sum(int[] positions, double[] theta) {
        double sum = 0;
        for (int position : positions) {
            sum += theta[position];
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Terms terms && kind == terms.kind && Arrays.equals(positions, terms.positions);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(positions);
    }
}

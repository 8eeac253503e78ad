package org.crabmse.assessment.gmacs.tape;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Given values, padded with zeros. */
record Constant(double[] values) implements Operation {
    @Override
    public void forward(double[] m, Step step) {
        System.arraycopy(values, 0, m, step.out(), values.length);
        Arrays.fill(m, step.out() + values.length, step.out() + step.length(), 0);
    }

    @Override
    public void backward(double[] m, double[] bar, Step step) {}

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Constant constant && Arrays.equals(values, constant.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}

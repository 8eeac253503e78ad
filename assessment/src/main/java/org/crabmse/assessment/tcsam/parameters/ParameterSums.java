package org.crabmse.assessment.tcsam.parameters;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** For each of many items, the positions of the parameters that add up to it. Flat, so that a sweep reads in order. */
public final class ParameterSums {
    private final int items;
    private final int width;
    private final int[] positions;

    /** Items that are not set, and terms that are not given, are {@link TcsamParameters#ZERO}. */
    ParameterSums(int items, int mostTerms) {
        this.items = items;
        width = Math.max(3, mostTerms);
        positions = new int[items * width];
    }

    ParameterSums(ParameterSums other) {
        items = other.items;
        width = other.width;
        positions = other.positions.clone();
    }

    int items() {
        return items;
    }

    void set(int item, List<Integer> terms) {
        for (int k = 0; k < terms.size(); k++) {
            positions[item * width + k] = terms.get(k);
        }
    }

    /** The first three terms are spelt out, since setting up a loop would cost more than the sum. */
    public double value(int item, double[] theta) {
        int at = item * width;
        double sum = theta[positions[at]] + theta[positions[at + 1]] + theta[positions[at + 2]];
        for (int k = 3; k < width; k++) {
            sum += theta[positions[at + k]];
        }
        return sum;
    }

    public void backward(int item, double bar, double[] gradient) {
        int at = item * width;
        gradient[positions[at]] += bar;
        gradient[positions[at + 1]] += bar;
        gradient[positions[at + 2]] += bar;
        for (int k = 3; k < width; k++) {
            gradient[positions[at + k]] += bar;
        }
    }

    /**
     * The same for a range of items, whose adjoints it clears. Years mostly share their first and third terms, a mean and an
     * offset. Those are summed apart, since each addition to one cell of memory would wait for the last.
     */
    public void backward(int from, int to, double[] bars, double[] gradient) {
        int mean = TcsamParameters.ZERO;
        int offset = TcsamParameters.ZERO;
        double sharedBar = 0;
        for (int item = from; item < to; item++) {
            int at = item * width;
            double bar = bars[item];
            bars[item] = 0;
            if (positions[at] != mean || positions[at + 2] != offset) {
                gradient[mean] += sharedBar;
                gradient[offset] += sharedBar;
                mean = positions[at];
                offset = positions[at + 2];
                sharedBar = 0;
            }
            sharedBar += bar;
            gradient[positions[at + 1]] += bar;
            for (int k = 3; k < width; k++) {
                gradient[positions[at + k]] += bar;
            }
        }
        gradient[mean] += sharedBar;
        gradient[offset] += sharedBar;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ParameterSums sums && width == sums.width && Arrays.equals(positions, sums.positions);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(positions);
    }
}

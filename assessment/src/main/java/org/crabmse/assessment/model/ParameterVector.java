package org.crabmse.assessment.model;

import java.util.Arrays;

/** All of a model's parameter values, fixed ones included, with their bounds, scales and phases. */
public final class ParameterVector {
    private final double[] values;
    private final double[] lower;
    private final double[] upper;
    private final double[] stepLimit;
    private final int[] phase;
    private int size;

    /** An empty vector, with room for all that the history and later years will add. */
    public ParameterVector(int capacity) {
        values = new double[capacity];
        lower = new double[capacity];
        upper = new double[capacity];
        stepLimit = new double[capacity];
        phase = new int[capacity];
    }

    /** An independent copy. */
    public ParameterVector(ParameterVector other) {
        values = other.values.clone();
        lower = other.lower.clone();
        upper = other.upper.clone();
        stepLimit = other.stepLimit.clone();
        phase = other.phase.clone();
        size = other.size;
    }

    /** Adds a value at the end, and returns its position. It is estimated from its phase on, if that is above 0. */
    public int add(double value, double lowerBound, double upperBound, double longestStep, int firstPhase) {
        values[size] = value;
        lower[size] = lowerBound;
        upper[size] = upperBound;
        stepLimit[size] = longestStep;
        phase[size] = firstPhase;
        return size++;
    }

    /** The live vector, on natural scales. A fit writes into it. */
    public double[] values() {
        return values;
    }

    /** Writes one value to each of these positions. */
    public void set(int[] positions, double[] to) {
        for (int i = 0; i < positions.length; i++) {
            values[positions[i]] = to[i];
        }
    }

    public int size() {
        return size;
    }

    public double lower(int position) {
        return lower[position];
    }

    public double upper(int position) {
        return upper[position];
    }

    /** How far one step of a fit may move it. It also serves as the parameter's scale. */
    public double stepLimit(int position) {
        return stepLimit[position];
    }

    public boolean estimated(int position) {
        return phase[position] > 0;
    }

    public int phase(int position) {
        return phase[position];
    }

    /**
     * Whether a fit searches along it but holds it between equal bounds. That lets a fit keep the curvature of a quantity
     * that the model constrains, which it needs when a new year changes the constraint.
     */
    public boolean pinned(int position) {
        return phase[position] > 0 && lower[position] == upper[position];
    }

    /** Positions of the parameters that are estimated and not pinned, ascending. */
    public int[] free() {
        return Arrays.stream(free(Integer.MAX_VALUE)).filter(i -> !pinned(i)).toArray();
    }

    /** Positions of the parameters that a fit searches in this phase, pinned ones included, ascending. */
    public int[] free(int lastPhase) {
        int[] free = new int[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (phase[i] > 0 && phase[i] <= lastPhase) {
                free[count++] = i;
            }
        }
        return Arrays.copyOf(free, count);
    }

    public int[] phases() {
        return Arrays.stream(phase, 0, size)
                .filter(p -> p > 0)
                .distinct()
                .sorted()
                .toArray();
    }
}

package org.crabmse.study.stock;

import java.util.Arrays;
import org.crabmse.population.Mean;

/** Values by size bin, as a stock's {@code tables} give them. */
public final class Tables {
    private Tables() {}

    /** The same values, scaled to add up to 1. */
    public static double[] shares(double[] values) {
        double sum = Mean.of(values).sum();
        return Arrays.stream(values).map(value -> value / sum).toArray();
    }
}

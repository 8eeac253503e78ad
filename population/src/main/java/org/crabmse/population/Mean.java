package org.crabmse.population;

/** A running mean, summed in the order of arrival. */
public record Mean(double sum, int count) {
    public static Mean of(double... values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return new Mean(sum, values.length);
    }

    public Mean plus(double value) {
        return new Mean(sum + value, count + 1);
    }

    /** NaN if there are no values. */
    public double value() {
        return sum / count;
    }
}

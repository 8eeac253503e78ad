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

    /** The standard error of a statistic, from its values with each replicate left out in turn. NaN for fewer than two. */
    public static double jackknifeError(double[] leftOut) {
        double mean = of(leftOut).value();
        double squares = 0;
        for (double value : leftOut) {
            squares += (value - mean) * (value - mean);
        }
        return leftOut.length < 2 ? Double.NaN : Math.sqrt(squares * (leftOut.length - 1) / leftOut.length);
    }
}

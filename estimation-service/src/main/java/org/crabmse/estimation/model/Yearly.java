package org.crabmse.estimation.model;

import java.util.Arrays;

/** One value a year, such as a capture rate or a natural mortality. */
final class Yearly {
    final double[] values;
    final double[] logBar;

    Yearly(int capacity) {
        values = new double[capacity];
        logBar = new double[capacity];
    }

    void forward(Schedule<Terms> schedule, double[] theta, int from) {
        for (int run = schedule.runOf(from); run < schedule.runs(); run++) {
            double value = schedule.item(run).value(theta);
            for (int year = Math.max(from, schedule.start(run)); year < schedule.end(run); year++) {
                values[year] = value;
            }
        }
    }

    /** Also clears {@link #logBar} for the next pass. */
    void backward(Schedule<Terms> schedule, double[] theta, double[] gradient, int from) {
        for (int run = schedule.runOf(from); run < schedule.runs(); run++) {
            schedule.item(run).adjoint(theta, Rows.sum(logBar, schedule.start(run), schedule.end(run)), gradient);
        }
        Arrays.fill(logBar, 0);
    }

    double largest(int from, int to) {
        double largest = 0;
        for (int year = from; year < to; year++) {
            largest = values[year] > largest ? values[year] : largest;
        }
        return largest;
    }
}

package org.crabmse.estimation.model;

import java.util.Arrays;
import org.crabmse.population.Timing;

/** Natural survival of one sex and maturity, over each part of the year that the model needs. */
final class NaturalMortality {
    final double[] toFishery;
    final double[] toMolt;
    final double[] fromMolt;
    final double[] wholeYear;

    /** The adjoint of M, by year. */
    final double[] bar;

    final Timing timing;
    final Yearly rate;

    NaturalMortality(Timing timing, int capacity) {
        this.timing = timing;
        rate = new Yearly(capacity);
        toFishery = new double[capacity];
        toMolt = new double[capacity];
        fromMolt = new double[capacity];
        wholeYear = new double[capacity];
        bar = new double[capacity];
    }

    void forward(Schedule<Terms> schedule, double[] theta) {
        rate.forward(schedule, theta, 0);
        for (int run = 0; run < schedule.runs(); run++) {
            int from = schedule.start(run);
            int to = schedule.end(run);
            double m = rate.values[from];
            Arrays.fill(toFishery, from, to, Elementary.exp(-m * timing.fishery()));
            Arrays.fill(toMolt, from, to, Elementary.exp(-m * timing.molt()));
            Arrays.fill(fromMolt, from, to, Elementary.exp(-m * (1 - timing.molt())));
            Arrays.fill(wholeYear, from, to, Elementary.exp(-m));
        }
    }

    void backward(Schedule<Terms> schedule, double[] theta, double[] gradient, Pass pass) {
        Rows.product(bar, rate.values, rate.logBar, pass.backTo(), pass.years());
        rate.backward(schedule, theta, gradient, pass.backTo());
        Arrays.fill(bar, 0);
    }
}

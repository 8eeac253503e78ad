package org.crabmse.estimation.model;

import java.util.Arrays;
import java.util.List;

/** All fleets on one sex: the survival S = exp(-F), and the exposure (1 - S) / F that turns rates into catches. */
final class FishingMortality {
    /** Keeps F from 0, so that no loop needs a branch. */
    private static final double LEAST_RATE = 1e-14;

    final List<FleetRates> fleets;
    final double[][] survival;
    final Table exposure;

    /** Dynamics writes here the adjoint of F through survival. */
    final double[] deathRateBar;

    private final double[][] exposureSlope;
    private final double[] logSurvival;
    private double bound;

    FishingMortality(List<FleetRates> fleets, int bins, int capacity) {
        this.fleets = fleets;
        survival = new double[bins][capacity];
        exposure = new Table(bins, capacity);
        exposureSlope = new double[bins][capacity];
        deathRateBar = new double[capacity];
        logSurvival = new double[capacity];
    }

    void prepare(List<Layout.Fishing> layout, double[] theta, Pass pass) {
        bound = 0;
        for (int fleet = 0; fleet < fleets.size(); fleet++) {
            bound += fleets.get(fleet).prepare(layout.get(fleet), theta, pass);
        }
    }

    void forward(int bin, int from, int to) {
        Arrays.fill(logSurvival, from, to, -LEAST_RATE);
        for (int fleet = 0; fleet < fleets.size(); fleet++) {
            fleets.get(fleet).forward(bin, logSurvival, from, to);
        }
        double[] alive = survival[bin];
        double[] exposed = exposure.rows()[bin];
        double[] slope = exposureSlope[bin];
        Elementary.expm1(logSurvival, alive, from, to, bound);
        for (int year = from; year < to; year++) {
            double inverse = 1 / logSurvival[year];
            double mean = alive[year] * inverse;
            double survivors = alive[year] + 1;
            alive[year] = survivors;
            exposed[year] = mean;
            slope[year] = (mean - survivors) * inverse;
        }
    }

    void backward(int bin, int from, int to) {
        double[] exposureBar = exposure.bar();
        double[] slope = exposureSlope[bin];
        for (int year = from; year < to; year++) {
            deathRateBar[year] += exposureBar[year] * slope[year];
            exposureBar[year] = 0;
        }
        for (int fleet = 0; fleet < fleets.size(); fleet++) {
            fleets.get(fleet).backward(bin, deathRateBar, from, to);
        }
    }

    void finish(List<Layout.Fishing> layout, double[] theta, double[] gradient, Pass pass) {
        for (int fleet = 0; fleet < fleets.size(); fleet++) {
            fleets.get(fleet).finish(layout.get(fleet), theta, gradient, pass);
        }
    }
}

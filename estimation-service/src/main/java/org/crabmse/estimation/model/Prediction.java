package org.crabmse.estimation.model;

/** One sex's part of a datum: at each size, weight x rate x crab. The rate's adjoint is in logs, the crab's is not. */
record Prediction(Table rate, Table crab, double[] weight) {
    void addTo(int bin, double[] total, int from, int to) {
        double[] rates = rate.rows()[bin];
        double[] numbers = crab.rows()[bin];
        double w = weight[bin];
        for (int year = from; year < to; year++) {
            total[year] += w * rates[year] * numbers[year];
        }
    }

    void backward(int bin, double[] totalBar, int from, int to) {
        double[] rates = rate.rows()[bin];
        double[] numbers = crab.rows()[bin];
        double[] rateLogBar = rate.bar();
        double[] crabBar = crab.bar();
        double w = weight[bin];
        for (int year = from; year < to; year++) {
            double bar = w * totalBar[year] * rates[year];
            crabBar[year] += bar;
            rateLogBar[year] += bar * numbers[year];
        }
    }
}

package org.crabmse.estimation.mcmc;

import org.crabmse.estimation.model.Rows;

/** A normal density, given by its peak and its precision. */
record Quadratic(double[] peak, double[][] precision) implements Target {
    @Override
    public Slope at(double[] x) {
        double[] offset = x.clone();
        Rows.add(-1, peak, offset, 0, x.length);
        double[] gradient = new double[x.length];
        Rows.addCombination(offset, precision, 0, x.length, gradient, 0, x.length);
        return new Slope(Rows.dot(offset, gradient, 0, x.length) / 2, gradient);
    }
}

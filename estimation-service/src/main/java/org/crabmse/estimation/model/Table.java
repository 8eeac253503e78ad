package org.crabmse.estimation.model;

/** Values by bin and year, with the adjoint of the one bin that the backward pass is at. */
record Table(double[][] rows, double[] bar) {
    Table(int bins, int capacity) {
        this(new double[bins][capacity], new double[capacity]);
    }
}

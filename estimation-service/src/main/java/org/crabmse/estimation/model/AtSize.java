package org.crabmse.estimation.model;

/** Values over the size bins, with their adjoint. */
record AtSize(double[] values, double[] bar) {
    AtSize(int bins) {
        this(new double[bins], new double[bins]);
    }
}

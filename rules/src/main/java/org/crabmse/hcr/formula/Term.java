package org.crabmse.hcr.formula;

/** Part of a formula, as a function of the values of the names that it uses. True is 1, and false 0. */
interface Term {
    double of(double[] values);
}

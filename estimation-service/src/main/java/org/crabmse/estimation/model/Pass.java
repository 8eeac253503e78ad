package org.crabmse.estimation.model;

/**
 * The years that one evaluation covers.
 *
 * @param from the first year to compute and whose catch counts; earlier years stay as the last pass left them
 * @param backTo the first year that the adjoint reaches
 * @param years how many years have been fished
 */
record Pass(int from, int backTo, int years) {
    boolean whole() {
        return from == 0;
    }

    /** A partial pass counts only the surveys that follow its catches. */
    int surveysFrom() {
        return whole() ? 0 : from + 1;
    }
}

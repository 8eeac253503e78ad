package org.crabmse.study.tcsam02;

import java.util.Map;
import org.crabmse.study.stock.Group;

/** The rows of a fleet's file for some crab, by year. */
record Table(Group crab, Map<Integer, Row> rows) {
    /**
     * A value and its CV, or a sample size and its counts.
     *
     * @param dirichlet the position in the list of Dirichlet-multinomial parameters, or 0
     */
    record Row(boolean used, int dirichlet, double[] values, String place) {}

    boolean inside(Group group) {
        return (group.sex() == null || group.sex() == crab.sex())
                && (group.maturity() == null || group.maturity() == crab.maturity());
    }
}

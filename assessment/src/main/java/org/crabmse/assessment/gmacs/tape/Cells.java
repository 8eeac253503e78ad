package org.crabmse.assessment.gmacs.tape;

/** Cells of a node's result, from an offset on. */
public interface Cells {
    Node node();

    int offset();

    /** Whether no estimated parameter can move them. */
    default boolean fixed() {
        return node().stage == Node.FIXED;
    }
}

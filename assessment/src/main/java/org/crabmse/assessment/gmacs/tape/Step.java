package org.crabmse.assessment.gmacs.tape;

/**
 * A node at its place in memory.
 *
 * @param size how many cells each of its rows has, before padding
 * @param length how many cells its result has
 * @param in where each input starts
 */
public record Step(Operation operation, int out, int size, int length, int[] in) {
    /** The size, with its padding. */
    public int padded() {
        return Row.padded(size);
    }
}

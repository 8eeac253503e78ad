package org.crabmse.assessment.kernel.rows;

/**
 * What these kernels share. {@code m} holds values and {@code bar} their adjoints, to which a backward kernel adds. Each
 * {@code count} is a multiple of 8, and the first 8 cells of {@code m} are left free for the lanes of a sum.
 */
final class ShortRows {
    private ShortRows() {}

    /** The count itself. The JIT drops branches never taken, so in a run of one stock it is a constant. */
    static int known(int count) {
        return count == 32 ? 32 : count == 24 ? 24 : count == 16 ? 16 : count == 8 ? 8 : count;
    }

    static double sumOfLanes(double[] m) {
        return ((m[0] + m[1]) + (m[2] + m[3])) + ((m[4] + m[5]) + (m[6] + m[7]));
    }
}

package org.crabmse.assessment.kernel.matrix;

import static org.crabmse.assessment.kernel.Workspace.ALIGNED;
import static org.crabmse.assessment.kernel.matrix.MatrixPanels.columns;

/**
 * Where the vector form keeps a matrix's panels: eight to an array. The garbage collector scatters smaller arrays, and each
 * jump stalls the processor's reading ahead.
 */
final class Slabs {
    private static final int ROWS = 32;

    private Slabs() {}

    static boolean begins(int row) {
        return (row & (ROWS - 1)) == 0;
    }

    /** Of the array that holds a row. */
    static int length(int row) {
        int last = row | (ROWS - 1);
        return start(last) + 4 * columns(last);
    }

    /** Where a row's panel begins in that array. */
    static int start(int row) {
        int blocksAbove = (row & (ROWS - 1)) >> 3;
        return ALIGNED + blocksAbove * (8 * columns(row) - 32 * (blocksAbove + 1)) + (row & 4) * columns(row);
    }

    /** From a cell that lies so far into the panel that begins at this row, the same cell of the next panel. */
    static int below(int row, int at, int offset) {
        return begins(row + 4) ? ALIGNED + offset : at + 4 * columns(row);
    }
}

package org.crabmse.assessment.kernel;

import java.util.Arrays;

/**
 * One array that holds every row over the size bins. A row is known by the index of its first cell. Rows are padded to
 * a multiple of eight bins, and the padding holds no crab. A curve is a row followed by its adjoint.
 */
public final class Workspace {
    /** The lanes of every sum, whatever the machine's width. */
    public static final int LANES = 8;

    /** The most years that a kernel takes in one call. */
    public static final int SPAN = 32;

    /** After an array's header, this cell starts a cache line if the array does. */
    public static final int ALIGNED = 6;

    /** With the padding. */
    public final int bins;

    /** It is replaced when rows are added, so it must not be kept. */
    public double[] cells = new double[0];

    /** {@link #SPAN} rows that stay 0. */
    public final int zeros;

    public final int ones;

    /** A curve of zeros, whose adjoint is never read. */
    public final int idle;

    /** Where a kernel leaves the lanes of its sums. */
    final int sums;

    private int used = ALIGNED;

    public Workspace(int sizeBins) {
        bins = padded(sizeBins);
        zeros = rows(SPAN);
        idle = rows(2);
        ones = rows(1);
        sums = reserve(Mortality.FLEETS * SPAN * LANES);
        Arrays.fill(cells, ones, ones + bins, 1);
    }

    public static int padded(int count) {
        return (count + LANES - 1) & -LANES;
    }

    /**
     * The same as {@link #bins}. The JIT drops branches that were never taken, so in a run of one stock this is a constant,
     * and the kernels' short loops are unrolled, if they start from a constant too.
     */
    int constantBins() {
        return bins == 32 ? 32 : bins == 24 ? 24 : bins == 16 ? 16 : bins == 8 ? 8 : bins;
    }

    /** Adds rows of zeros, and returns the first. */
    public int rows(int count) {
        return reserve(count * bins);
    }

    public int reserve(int count) {
        int first = used;
        used += padded(count);
        if (used > cells.length) {
            cells = Arrays.copyOf(cells, used + used / 4);
        }
        return first;
    }

    /** Adds a row for each array. */
    public int rowsOf(double[]... values) {
        int first = rows(values.length);
        for (int i = 0; i < values.length; i++) {
            set(first + i * bins, values[i]);
        }
        return first;
    }

    public void set(int row, double[] values) {
        System.arraycopy(values, 0, cells, row, values.length);
    }

    public double[] copy(int row, int count) {
        return Arrays.copyOfRange(cells, row, row + count);
    }

    public void clear(int row, int rows) {
        fill(row, rows, 0);
    }

    public void fill(int row, int rows, double value) {
        Fill.KERNEL.fill(cells, row, rows * bins, value);
    }

    /** One of the sums that the last kernel left. */
    public double sum(int number) {
        double[] m = cells;
        int at = sums + LANES * number;
        return ((m[at] + m[at + 1]) + (m[at + 2] + m[at + 3])) + ((m[at + 4] + m[at + 5]) + (m[at + 6] + m[at + 7]));
    }
}

package org.crabmse.population;

/** Size classes, given by their ascending edges. */
public record SizeBins(double[] edgesMm) {
    public SizeBins {
        if (edgesMm.length < 3) {
            throw new IllegalArgumentException("at least three size edges are needed");
        }
        for (int i = 1; i < edgesMm.length; i++) {
            if (!(edgesMm[i] > edgesMm[i - 1] && edgesMm[0] >= 0)) {
                throw new IllegalArgumentException(
                        "size edges must be positive and ascending, but " + edgesMm[i] + " follows " + edgesMm[i - 1]);
            }
        }
    }

    public int count() {
        return edgesMm.length - 1;
    }

    public double midpointMm(int bin) {
        return (edgesMm[bin] + edgesMm[bin + 1]) / 2;
    }

    /** The bin that holds this size. The outer bins hold all sizes beyond them. */
    public int holding(double sizeMm) {
        int bin = 0;
        while (bin < count() - 1 && edgesMm[bin + 1] <= sizeMm) {
            bin++;
        }
        return bin;
    }

    /** Moves what lies above a size's bin into that bin, or into the first. The values go by bin, from {@code first}. */
    void gatherAbove(double sizeMm, int first, double[] values) {
        int top = Math.max(0, holding(sizeMm) - first);
        for (int k = top + 1; k < values.length; k++) {
            values[top] += values[k];
            values[k] = 0;
        }
    }

    /** The first bin whose midpoint is at least this size, or {@link #count} if there is none. */
    public int firstFrom(double sizeMm) {
        int bin = 0;
        while (bin < count() && midpointMm(bin) < sizeMm) {
            bin++;
        }
        return bin;
    }
}

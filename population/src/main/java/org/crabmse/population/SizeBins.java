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

    /** The first bin whose midpoint is at least this size, or {@link #count} if there is none. */
    public int firstFrom(double sizeMm) {
        int bin = 0;
        while (bin < count() && midpointMm(bin) < sizeMm) {
            bin++;
        }
        return bin;
    }
}

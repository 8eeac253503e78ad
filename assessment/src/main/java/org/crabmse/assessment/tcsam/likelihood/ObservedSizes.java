package org.crabmse.assessment.tcsam.likelihood;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.scalar.RowOperations;
import org.crabmse.population.FastFunctions;
import org.crabmse.study.stock.SizeSeries;

/** The rows of a {@link SizeSeries}, with their tails gathered. */
final class ObservedSizes {
    /** TCSAM02 adds this to both shares inside the multinomial's logarithm. */
    static final double OFFSET = 0.001;

    /** A cumulative share this near a tail's limit has not reached it, as in every tie of the published data. */
    private static final double TIE = 1e-9;

    /** One part of the series. Its arrays go by year. */
    static final class Part {
        /** A padded row for each year: weight x sample size x observed share. Tails are in their own arrays. */
        final double[] counts;

        /** What a perfect fit would leave of the multinomial's log likelihood. */
        final double[] saturated;

        /** False where the row leaves the part out. */
        final boolean[] kept;

        /** The bins that gather the two tails, and their counts. Without {@code tails} they are unused. */
        final int[] low;

        final int[] high;
        final double[] lowCount;
        final double[] highCount;

        Part(int bins, int capacity) {
            counts = new double[Workspace.ALIGNED + capacity * Workspace.padded(bins)];
            saturated = new double[capacity];
            kept = new boolean[capacity];
            low = new int[capacity];
            high = new int[capacity];
            lowCount = new double[capacity];
            highCount = new double[capacity];
        }

        Part(Part other) {
            counts = other.counts.clone();
            saturated = other.saturated.clone();
            kept = other.kept.clone();
            low = other.low.clone();
            high = other.high.clone();
            lowCount = other.lowCount.clone();
            highCount = other.highCount.clone();
        }
    }

    final SizeSeries series;
    final int bins;
    final boolean[] sampled;
    final double[] sampleSize;
    final Part[] parts;

    /** Whether each end of a row is one cell, even if it is only its own bin. */
    final boolean hasTails;

    private final SizeSeries.Sample last;

    ObservedSizes(SizeSeries series, int bins, int capacity) {
        this.series = series;
        this.bins = bins;
        last = series.lastRow();
        hasTails = series.tails() != null || series.dirichlet() != null;
        sampled = new boolean[capacity];
        sampleSize = new double[capacity];
        parts = series.parts().stream().map(unused -> new Part(bins, capacity)).toArray(Part[]::new);
    }

    ObservedSizes(ObservedSizes other) {
        series = other.series;
        bins = other.bins;
        last = other.last;
        hasTails = other.hasTails;
        sampled = other.sampled.clone();
        sampleSize = other.sampleSize.clone();
        parts = Stream.of(other.parts).map(Part::new).toArray(Part[]::new);
    }

    /** Where a year begins in a part's counts. */
    int row(int year) {
        return Workspace.ALIGNED + year * Workspace.padded(bins);
    }

    /** A simulated year leaves out the parts that the last real one did. */
    void add(int year, double crab, double[] observed) {
        int cells = parts.length * bins;
        boolean valid = observed.length == cells
                && crab >= 0
                && Double.isFinite(RowOperations.sum(observed, 0, observed.length) + crab);
        for (int cell = 0; valid && cell < cells; cell++) {
            valid = observed[cell] >= 0;
        }
        if (!valid) {
            throw new IllegalArgumentException(
                    "a sample of '" + series.label() + "' does not hold " + cells + " counts of zero or more");
        }
        set(year, new SizeSeries.Sample(year, crab, observed, last.leftOut()));
    }

    /** A part whose tails meet has no shape to fit, so it is left out, with its share of the sample size. */
    void set(int year, SizeSeries.Sample row) {
        double[] observed = row.counts().clone();
        double whole = RowOperations.sum(observed, 0, observed.length);
        for (int part = 0; part < parts.length; part++) {
            parts[part].kept[year] =
                    !row.leavesOut(part) && (!hasTails || gatherTails(parts[part], year, observed, part * bins));
            if (!parts[part].kept[year]) {
                Arrays.fill(observed, part * bins, (part + 1) * bins, 0);
            }
        }
        double total = RowOperations.sum(observed, 0, observed.length);
        sampled[year] = total > 0;
        sampleSize[year] = hasTails && total > 0 ? row.sampleSize() * total / whole : row.sampleSize();
        for (int part = 0; part < parts.length; part++) {
            setCounts(parts[part], year, observed, part * bins, total);
        }
    }

    private void setCounts(Part part, int year, double[] observed, int first, double total) {
        int row = row(year);
        double sum = 0;
        for (int j = 0; j < bins; j++) {
            if (observed[first + j] > 0) {
                double share = observed[first + j] / total;
                double count = series.weight() * sampleSize[year] * share;
                part.counts[row + j] = count;
                sum += count * FastFunctions.log(share + OFFSET);
            }
        }
        part.saturated[year] += sum;
        if (hasTails && part.kept[year]) {
            part.lowCount[year] = part.counts[row + part.low[year]];
            part.highCount[year] = part.counts[row + part.high[year]];
            part.counts[row + part.low[year]] = 0;
            part.counts[row + part.high[year]] = 0;
        }
    }

    /** Returns false if the two tails meet. */
    private boolean gatherTails(Part part, int year, double[] observed, int first) {
        double[] tails = Objects.requireNonNullElse(series.tails(), new double[2]);
        double total = RowOperations.sum(observed, first, first + bins);
        int low = total > 0 && tails[0] > 0 ? reaching(observed, first, total, tails[0]) : 0;
        int high = total > 0 && tails[1] > 0 ? Math.max(1, reaching(observed, first, total, 1 - tails[1])) : bins - 1;
        if (low >= high) {
            return false;
        }
        part.low[year] = low;
        part.high[year] = high;
        observed[first + low] = RowOperations.sum(observed, first, first + low + 1);
        observed[first + high] = RowOperations.sum(observed, first + high, first + bins);
        Arrays.fill(observed, first, first + low, 0);
        Arrays.fill(observed, first + high + 1, first + bins, 0);
        return true;
    }

    /** The first bin at which the cumulative share reaches a limit. */
    private int reaching(double[] observed, int first, double total, double limit) {
        double share = 0;
        for (int j = 0; j < bins; j++) {
            share += observed[first + j] / total;
            if (share > limit + TIE) {
                return j;
            }
        }
        return bins - 1;
    }
}

package org.crabmse.assessment.tcsam.likelihood;

import java.util.Arrays;
import org.crabmse.assessment.scalar.RowOperations;
import org.crabmse.study.stock.OgiveSeries;
import org.crabmse.study.stock.Stock;

/** The rows of an {@link OgiveSeries}. */
final class ObservedOgive {
    final OgiveSeries series;

    /** See {@link OgiveSeries#overlap}. */
    final double[][] overlap;

    final boolean[] sampled;

    /** By year and then the ogive's bin: weight x sample size x the share in that state. */
    final double[] mature;

    final double[] immature;

    ObservedOgive(OgiveSeries series, Stock stock, int capacity) {
        this.series = series;
        overlap = series.overlap(stock.bins());
        sampled = new boolean[capacity];
        mature = new double[capacity * series.binCount()];
        immature = new double[mature.length];
        for (OgiveSeries.Share row : series.rows()) {
            double crab = row.sampleSize();
            set(row.year() - stock.firstYear(), row.bin() - 1, crab * row.mature(), crab * (1 - row.mature()));
        }
    }

    ObservedOgive(ObservedOgive other) {
        series = other.series;
        overlap = other.overlap;
        sampled = other.sampled.clone();
        mature = other.mature.clone();
        immature = other.immature.clone();
    }

    /** A simulated year: the mature crab of each bin and then the immature, on any scale. */
    void add(int year, double sampleSize, double[] counts) {
        int bins = series.binCount();
        double total = RowOperations.sum(counts, 0, counts.length);
        if (counts.length != 2 * bins
                || !(sampleSize >= 0 && Double.isFinite(total + sampleSize))
                || Arrays.stream(counts).anyMatch(count -> count < 0)) {
            throw new IllegalArgumentException(
                    "a sample of '" + series.label() + "' does not hold " + 2 * bins + " counts of zero or more");
        }
        for (int bin = 0; total > 0 && bin < bins; bin++) {
            set(year, bin, sampleSize * counts[bin] / total, sampleSize * counts[bins + bin] / total);
        }
    }

    private void set(int year, int bin, double matureCrab, double immatureCrab) {
        sampled[year] = true;
        mature[year * series.binCount() + bin] = series.weight() * matureCrab;
        immature[year * series.binCount() + bin] = series.weight() * immatureCrab;
    }
}

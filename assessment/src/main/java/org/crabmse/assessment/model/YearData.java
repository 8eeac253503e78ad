package org.crabmse.assessment.model;

import java.util.List;

/**
 * What one year adds to an assessment: last season's catches and this summer's survey. Any series may be
 * missing, and a series may have several rows, of which some are late. A late catch replaces the provisional one of its year.
 *
 * @param closedFleets the fleets that did not fish last season
 */
public record YearData(List<String> closedFleets, List<Total> totals, List<Sizes> sizes) {
    /**
     * A catch or a survey index, in the unit of the series with this label.
     *
     * @param yearsLate the row belongs so many years before a prompt one; never to the history
     */
    public record Total(String series, double value, double cv, int yearsLate) {
        public Total(String series, double value, double cv) {
            this(series, value, cv, 0);
        }
    }

    /** A size composition, as counts or shares in each bin of each part of the series with this label. */
    public record Sizes(String series, double sampleSize, double[] counts, int yearsLate) {
        public Sizes(String series, double sampleSize, double[] counts) {
            this(series, sampleSize, counts, 0);
        }
    }
}

package org.crabmse.study.stock;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.crabmse.population.Mean;
import org.crabmse.population.Shell;

/**
 * A series that simulated years continue, whatever the assessment's family.
 *
 * @param label what messages call it
 * @param source its fleet or survey
 * @param crab the group of a total, or the parts of a size composition in their order
 * @param precision the CV of a total, or the sample size of a size composition
 * @param yearsAhead 1 if its rows are of the 1 July after the year that was fished, and otherwise 0
 * @param partCells how many cells each part has; empty if they all have as many
 */
public record SampledSeries(
        String label,
        String source,
        Series.Kind kind,
        List<Group> crab,
        Form form,
        double precision,
        int yearsAhead,
        List<Integer> partCells) {
    /** A catch, or a survey of the next 1 July, whose parts are alike. */
    public SampledSeries(String label, String source, Series.Kind kind, List<Group> crab, Form form, double precision) {
        this(label, source, kind, crab, form, precision, kind == Series.Kind.INDEX ? 1 : 0, List.of());
    }

    /** What one year of a series is. */
    public enum Form {
        TOTAL,
        SIZES,
        /** Sent as sizes are: the mature crab in each of its bins, then the immature. */
        OGIVE
    }

    /** With the CV of its last row. */
    public static SampledSeries of(TotalSeries series) {
        return new SampledSeries(
                series.label(),
                series.source(),
                series.kind(),
                List.of(series.crab()),
                Form.TOTAL,
                last(series.rows()).cv());
    }

    /** With the sample size of its last row. */
    public static SampledSeries of(SizeSeries series) {
        return new SampledSeries(
                series.label(),
                series.source(),
                series.kind(),
                series.parts(),
                Form.SIZES,
                series.lastRow().sampleSize());
    }

    /** With the whole sample size of its last year. */
    public static SampledSeries of(OgiveSeries series) {
        return new SampledSeries(
                series.label(),
                series.source(),
                series.kind(),
                List.of(new Group(series.sex(), null, Shell.NEW)),
                Form.OGIVE,
                Mean.of(series.lastSampleSizes()).sum());
    }

    /** The year of the row that arrives once this year has been fished. */
    public int yearOf(int yearFished) {
        return yearFished + yearsAhead;
    }

    /** For a row of a size composition with so many counts. */
    public int[] partOfEachCell(int cells) {
        return IntStream.range(0, crab.size())
                .flatMap(part -> IntStream.generate(() -> part)
                        .limit(partCells.isEmpty() ? cells / crab.size() : partCells.get(part)))
                .toArray();
    }

    public SampledSeries withPrecision(double replaced) {
        return new SampledSeries(label, source, kind, crab, form, replaced, yearsAhead, partCells);
    }

    private static <T extends Series.Row> T last(List<T> rows) {
        return Collections.max(rows, Comparator.comparingInt(Series.Row::year));
    }
}

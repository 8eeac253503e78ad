package org.crabmse.assessment.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crabmse.population.Mean;
import org.crabmse.population.Numbers;
import org.crabmse.study.input.Names;
import org.crabmse.study.stock.Data;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.OgiveSeries;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.SizeSeries;
import org.crabmse.study.stock.TotalSeries;

/** Each datum that a fit used, beside what the stock's history predicts for it. */
public record DataFit(List<Totals> totals, List<Sizes> sizes, List<Ogive> ogives) {
    /** With no ogives. */
    public DataFit(List<Totals> totals, List<Sizes> sizes) {
        this(totals, sizes, List.of());
    }

    /** A series of catches or survey indices. */
    public record Totals(
            String label, boolean index, TotalSeries.Measure measure, String likelihood, List<Total> rows) {}

    /** One year's, in the unit of its series. */
    public record Total(int year, double observed, double cv, double predicted) {}

    /** One part of a series of size compositions, such as its mature males. */
    public record Sizes(String label, List<Composition> rows) {}

    /** One year's, by bin, as shares of the whole sample. */
    public record Composition(int year, double sampleSize, double[] observed, double[] predicted) {}

    /** A series of maturity ogives. */
    public record Ogive(String label, List<MatureShare> rows) {}

    /** One year's, in the ogive's bin with this midpoint. */
    public record MatureShare(int year, double sizeMm, double sampleSize, double observed, double predicted) {}

    public static DataFit of(History history) {
        Data data = history.stock().data();
        List<Sizes> sizes = new ArrayList<>();
        for (SizeSeries series : data.sizes()) {
            for (int part = 0; fitted(series) && part < series.parts().size(); part++) {
                sizes.add(sizes(history, series, part));
            }
        }
        return new DataFit(
                data.totals().stream()
                        .filter(DataFit::fitted)
                        .map(series -> totals(history, series))
                        .toList(),
                List.copyOf(sizes),
                data.allOgives().stream()
                        .filter(DataFit::fitted)
                        .map(series -> ogive(history, series))
                        .toList());
    }

    private static Ogive ogive(History history, OgiveSeries series) {
        double[][] overlap = series.overlap(history.stock().bins());
        List<MatureShare> rows = new ArrayList<>();
        for (OgiveSeries.Share row : series.rows()) {
            Numbers seen = history.counted(series, row.year()).get(series.sex().ordinal());
            rows.add(new MatureShare(
                    row.year(),
                    (series.edgesMm()[row.bin() - 1] + series.edgesMm()[row.bin()]) / 2,
                    row.sampleSize(),
                    row.mature(),
                    OgiveSeries.expected(overlap, seen)[row.bin() - 1]));
        }
        return new Ogive(series.label(), List.copyOf(rows));
    }

    private static boolean fitted(Series series) {
        return series.weight() > 0 && !series.rows().isEmpty();
    }

    private static Totals totals(History history, TotalSeries series) {
        return new Totals(
                series.label(),
                series.kind() == Series.Kind.INDEX,
                series.measure(),
                Names.of(series.likelihood()),
                series.rows().stream()
                        .map(row -> new Total(
                                row.year(),
                                row.value(),
                                row.cv(),
                                history.expected().total(series, history.counted(series, row.year()))))
                        .toList());
    }

    private static Sizes sizes(History history, SizeSeries series, int part) {
        int bins = history.stock().bins().count();
        List<Composition> rows = new ArrayList<>();
        for (SizeSeries.Sample row : series.rows()) {
            double total = Mean.of(row.counts()).sum();
            if (total > 0 && row.sampleSize() > 0 && !row.leavesOut(part)) {
                double[] predicted = history.expected().shares(series, history.counted(series, row.year()), false, row);
                rows.add(new Composition(
                        row.year(),
                        row.sampleSize(),
                        Arrays.stream(row.counts(), part * bins, (part + 1) * bins)
                                .map(count -> count / total)
                                .toArray(),
                        Arrays.copyOfRange(predicted, part * bins, (part + 1) * bins)));
            }
        }
        return new Sizes(
                series.source() + " " + Names.of(series.kind()) + " "
                        + series.partLabel(series.parts().get(part)),
                List.copyOf(rows));
    }
}

package org.crabmse.study.stock;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The series that simulated years continue, with the rows of the history, whatever the assessment's family.
 *
 * @param surveySizes every size composition of a survey, whether or not it goes on or is fitted
 */
public record SeriesHistory(
        List<Totals> totals, List<Sizes> sizes, List<SampledSeries> ogives, List<Sizes> surveySizes) {
    /** A catch or an index. */
    public record Totals(SampledSeries series, TotalSeries.Measure measure, List<TotalSeries.Total> rows) {}

    /** A size composition, whose rows have a count for each of the stock's bins in each part. */
    public record Sizes(SampledSeries series, List<SizeSeries.Sample> rows) {
        static Sizes of(SizeSeries series) {
            return new Sizes(SampledSeries.of(series), series.rows());
        }
    }

    public static SeriesHistory of(Stock stock) {
        if (stock.gmacs() != null) {
            return new GmacsSeries(stock).history();
        }
        return new SeriesHistory(
                stock.data().totals().stream()
                        .filter(series -> series.continuesIn(stock))
                        .map(series -> new Totals(SampledSeries.of(series), series.measure(), series.rows()))
                        .toList(),
                stock.data().sizes().stream()
                        .filter(series -> series.continuesIn(stock))
                        .map(Sizes::of)
                        .toList(),
                stock.data().allOgives().stream()
                        .filter(series -> series.continuesIn(stock))
                        .map(SampledSeries::of)
                        .toList(),
                stock.data().sizes().stream()
                        .filter(series -> series.kind() == Series.Kind.INDEX
                                && !series.rows().isEmpty())
                        .map(Sizes::of)
                        .toList());
    }

    public List<SampledSeries> series() {
        return Stream.of(totals.stream().map(Totals::series), sizes.stream().map(Sizes::series), ogives.stream())
                .flatMap(Function.identity())
                .toList();
    }
}

package org.crabmse.study.stock;

import static org.crabmse.study.input.InvalidSetting.require;
import static org.crabmse.study.input.InvalidSetting.requireOneOf;
import static org.crabmse.study.stock.StockCheck.each;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.crabmse.population.Sex;
import org.jspecify.annotations.Nullable;

/** Checks that a stock's data belong to its fleets, years and bins. */
final class DataCheck {
    private DataCheck() {}

    static void check(Stock stock) {
        Set<String> labels = new HashSet<>();
        each(stock.data().totals(), "data.totals", (series, path) -> {
            series(stock, series, series.simulate() != null, path, labels);
            sex(stock, series.crab().sex(), path + ".crab");
            require(
                    series.crab().shell() == null,
                    path + ".crab.shell",
                    "a total counts both shell states",
                    "Remove the key");
        });
        each(stock.data().sizes(), "data.sizes", (series, path) -> {
            series(stock, series, series.simulate() != null, path, labels);
            require(!series.parts().isEmpty(), path + ".parts", "the list is empty", "Name at least one group of crab");
            each(series.parts(), path + ".parts", (part, place) -> sex(stock, part.sex(), place));
            int cells = series.parts().size() * stock.bins().count();
            each(
                    series.rows(),
                    path + ".rows",
                    (row, place) -> require(
                            row.counts().length == cells,
                            place,
                            "there are " + row.counts().length + " counts",
                            "Give " + cells + ": one for each bin of each part"));
            each(series.rows(), path + ".rows", (row, place) -> leftOut(series, row, place + ".left_out"));
        });
        each(stock.data().allOgives(), "data.ogives", (series, path) -> ogive(stock, series, path, labels));
        each(stock.data().growth(), "data.growth", (sample, path) -> {
            sex(stock, sample.sex(), path + ".sex");
            rowsOrSimulation(sample.rows(), sample.simulate() != null, path);
            each(
                    sample.rows(),
                    path + ".rows",
                    (row, place) -> year(row.year(), stock.firstYear(), stock.lastYear(), place));
            if (sample.simulate() != null) {
                year(sample.simulate().year(), stock.firstYear(), stock.lastYear(), path + ".simulate.year");
            }
        });
    }

    private static void leftOut(SizeSeries series, SizeSeries.Sample row, String path) {
        int parts = series.parts().size();
        int bins = row.counts().length / parts;
        for (int part : Objects.requireNonNullElse(row.leftOut(), List.<Integer>of())) {
            require(part >= 1 && part <= parts, path, "there is no part " + part, "Count the parts from 1 to " + parts);
            require(
                    Arrays.stream(row.counts(), (part - 1) * bins, part * bins).allMatch(count -> count == 0),
                    path,
                    "part " + part + " has counts",
                    "Make them 0, or keep the part");
        }
    }

    private static void ogive(Stock stock, OgiveSeries series, String path, Set<String> labels) {
        source(stock, series, path, labels);
        sex(stock, series.sex(), path + ".sex");
        require(!series.rows().isEmpty(), path + ".rows", "the list is empty", "Add rows, or remove the series");
        Set<List<Integer>> cells = new HashSet<>();
        each(series.rows(), path + ".rows", (row, place) -> {
            year(row.year(), stock.firstYear(), stock.assessmentYear(), place);
            require(
                    row.bin() <= series.binCount(),
                    place,
                    "there is no bin " + row.bin(),
                    "Count the ogive's bins from 1 to " + series.binCount());
            require(
                    cells.add(List.of(row.year(), row.bin())),
                    place,
                    "bin " + row.bin() + " of " + row.year() + " is given twice",
                    "Remove one row");
        });
    }

    private static void source(Stock stock, Series series, String path, Set<String> labels) {
        boolean index = series.kind() == Series.Kind.INDEX;
        List<String> sources = index
                ? stock.surveys().stream().map(Survey::name).toList()
                : stock.fleets().stream().map(Fleet::name).toList();
        requireOneOf(series.source(), sources, path + ".source", index ? "survey" : "fleet");
        require(labels.add(series.label()), path, "'" + series.label() + "' is given twice", "Merge the two series");
    }

    private static void series(Stock stock, Series series, boolean simulated, String path, Set<String> labels) {
        source(stock, series, path, labels);
        boolean index = series.kind() == Series.Kind.INDEX;
        rowsOrSimulation(series.rows(), simulated, path);
        Set<Integer> years = new HashSet<>();
        each(series.rows(), path + ".rows", (row, place) -> {
            year(row.year(), stock.firstYear(), index ? stock.assessmentYear() : stock.lastYear(), place);
            require(years.add(row.year()), place, row.year() + " is given twice", "Remove one row");
        });
    }

    private static void rowsOrSimulation(List<?> rows, boolean simulated, String path) {
        require(rows.isEmpty() == simulated, path, "exactly one of rows and simulate is needed", "Give one of them");
    }

    private static void year(int year, int first, int last, String path) {
        require(
                year >= first && year <= last,
                path,
                year + " is outside the history",
                "Keep to the years " + first + " to " + last);
    }

    private static void sex(Stock stock, @Nullable Sex sex, String path) {
        require(
                sex == null || stock.sexes().contains(sex),
                path,
                "the stock has no females",
                "Remove these data, or add the sex");
    }
}

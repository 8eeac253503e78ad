package org.crabmse.study.slips;

import static org.crabmse.study.input.InvalidSetting.item;
import static org.crabmse.study.slips.Slip.about;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.MissingValues;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.RecordedPast;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.TotalSeries;

/** The slips of a stock's data and recorded past: wrong units, and codes for missing values. */
final class DataSlips {
    /** A poor fit is not so far off, and a wrong unit is further. */
    private static final double UNIT_FACTOR = 200;

    private static final double PERCENT_CV = 5;

    private final History history;
    private final Stock stock;
    private final List<Slip> slips = new ArrayList<>();

    private DataSlips(History history) {
        this.history = history;
        stock = history.stock();
    }

    static List<Slip> of(History history) {
        DataSlips found = new DataSlips(history);
        List<TotalSeries> totals = found.stock.data().totals();
        for (int i = 0; i < totals.size(); i++) {
            if (totals.get(i).weight() > 0 && !totals.get(i).rows().isEmpty()) {
                found.totals(totals.get(i), item("data.totals", i));
            }
        }
        if (found.stock.recorded() != null) {
            found.recorded(found.stock.recorded());
        }
        return found.slips;
    }

    private void totals(TotalSeries series, String path) {
        List<TotalSeries.Total> rows = series.rows();
        DoublePredicate code = MissingValues.codesAmong(
                rows.stream().map(TotalSeries.Total::value).toList());
        for (int i = 0; i < rows.size(); i++) {
            if (code.test(rows.get(i).value())) {
                code(item(path + ".rows", i), rows.get(i).year(), rows.get(i).value());
            }
        }
        double cv = median(rows.stream().map(TotalSeries.Total::cv).toList());
        if (cv >= PERCENT_CV && series.likelihood() != TotalSeries.Likelihood.SQUARES && series.cvRule() == null) {
            slips.add(Slip.probable(
                    path, "the median CV is read as " + about(100 * cv) + "%", "Write a CV of 20% as 0.2 or 20%"));
        }
        double ratio = median(rows.stream()
                .filter(row -> row.value() > 0)
                .map(row -> row.value() / history.expected().total(series, history.counted(series, row.year())))
                .filter(Double::isFinite)
                .toList());
        if (stock.recorded() == null && (ratio > UNIT_FACTOR || ratio < 1 / UNIT_FACTOR)) {
            slips.add(Slip.probable(
                    path,
                    "these values are read in " + (series.measure() == TotalSeries.Measure.BIOMASS ? "kt" : "millions")
                            + ", and are " + about(ratio) + " times what the stock's parameters predict",
                    "Check their unit"));
        }
    }

    private void recorded(RecordedPast past) {
        double julyKt = history.model()
                .weights(Sex.MALE)
                .matureBiomassKt(history.july(stock.assessmentYear()).get(0));
        double lastKt = history.matingBiomassKt(Sex.MALE, stock.lastYear());
        if (julyKt > 30 * lastKt || lastKt > 30 * julyKt) {
            slips.add(Slip.probable(
                    "recorded",
                    "the numbers make " + about(julyKt) + " kt of mature males, and mmb_kt has " + about(lastKt)
                            + " for " + stock.lastYear(),
                    "Give numbers in millions and biomass in kt, or with a unit, like '8284 t'"));
            return;
        }
        double mostKt = StockScale.largest(
                past.mmbKt().values().stream().mapToDouble(Double::doubleValue).toArray());
        series(past.mmbKt(), "mmb_kt", mostKt);
        series(past.mfbKt(), "mfb_kt", mostKt);
        series(past.retainedKt(), "retained_kt", mostKt);
        series(past.deathsKt(), "deaths_kt", mostKt);
        series(past.mmaMillions(), "mma_millions", mostKt);
    }

    /** A crab weighs about a kilogram, so millions and kt are of one order. */
    private void series(Map<Integer, Double> values, String key, double mostKt) {
        String path = "recorded." + key;
        double median = median(List.copyOf(values.values()));
        if (median > 30 * mostKt) {
            slips.add(Slip.probable(
                    path,
                    "the median is read as " + Decimals.plain(median) + (key.endsWith("_kt") ? " kt" : " million")
                            + ", and the highest MMB is " + about(mostKt) + " kt",
                    "Check their unit"));
        }
        DoublePredicate code = MissingValues.codesAmong(values.values());
        values.forEach((year, value) -> {
            if (code.test(value)) {
                code(path + "." + year, year, value);
            }
        });
        values.keySet().stream()
                .filter(year -> year < stock.firstYear() || year > stock.lastYear())
                .findFirst()
                .ifPresent(year -> slips.add(Slip.unused(
                        path + "." + year,
                        "the fished years of the history are " + stock.firstYear() + " to " + stock.lastYear())));
    }

    private void code(String path, int year, double value) {
        slips.add(Slip.probable(
                path,
                Decimals.plain(value) + " is read as the real value of " + year,
                "If it is a code for a missing value, leave the year out"));
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().skip(values.size() / 2).findFirst().orElse(Double.NaN);
    }
}

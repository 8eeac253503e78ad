package org.crabmse.study;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Names;
import org.crabmse.study.stock.Fleet;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.SeriesHistory;
import org.crabmse.study.stock.Stock;

/** Whether managers with one assessment can take the data that another, as the truth, would give them. */
final class DataAgreement {
    /** Files round their figures. */
    private static final double SAME_VALUE = 1e-3;

    private final Stock truth;
    private final Stock managed;

    private DataAgreement(Stock truth, Stock managed) {
        this.truth = truth;
        this.managed = managed;
    }

    /** Throws {@link InvalidSetting} at the first difference. CVs, sample sizes and weights may differ. */
    static void check(Study truth, Study managed) {
        DataAgreement pair = new DataAgreement(truth.stock(), managed.stock());
        pair.sameStock("the model", stock -> stock.gmacs() == null ? "not GMACS" : "GMACS");
        pair.sameStock("the list of size edges", stock -> Arrays.toString(stock.sizeEdgesMm()));
        pair.sameStock(
                "the list of sexes",
                stock -> stock.sexes().stream().map(Names::of).toList());
        pair.sameStock(
                "the list of fleets",
                stock -> stock.fleets().stream().map(Fleet::name).toList());
        pair.sameSeries(SeriesHistory.of(truth.stock()), SeriesHistory.of(managed.stock()));
        if (managed.settings().estimator().needs(StudyFile.Estimator.Need.SURVEY_NUMBERS)) {
            pair.same("the survey that is read", surveyed(truth), surveyed(managed));
        }
    }

    private static List<String> surveyed(Study study) {
        return SurveyDesign.of(study).samples().stream()
                .map(sample -> sample.label() + " " + sample.parts())
                .toList();
    }

    private void sameSeries(SeriesHistory ofTruth, SeriesHistory ofManaged) {
        Map<String, SampledSeries> sent = byLabel(ofTruth);
        Map<String, SampledSeries> read = byLabel(ofManaged);
        for (String label : union(sent.keySet(), read.keySet())) {
            same(
                    "series '" + label + "'",
                    sent.containsKey(label) ? "continued" : "not continued",
                    read.containsKey(label) ? "continued" : "not continued");
            require(
                    Objects.equals(sent.get(label), read.get(label)),
                    "series '" + label + "' differs in its crab, its timing or its size classes");
        }
        for (SeriesHistory.Totals one : ofTruth.totals()) {
            String label = one.series().label();
            SeriesHistory.Totals other = ofManaged.totals().stream()
                    .filter(each -> each.series().label().equals(label))
                    .findFirst()
                    .orElseThrow();
            same("the measure of series '" + label + "'", Names.of(one.measure()), Names.of(other.measure()));
            Map<Integer, Double> values = byYear(other);
            byYear(one).forEach((year, value) -> {
                double theirs = values.getOrDefault(year, value);
                if (Math.abs(value - theirs) > SAME_VALUE * Math.max(value, theirs)) {
                    same("the value of series '" + label + "' in " + year, value.floatValue(), (float) theirs);
                }
            });
        }
    }

    private static Map<String, SampledSeries> byLabel(SeriesHistory history) {
        Map<String, SampledSeries> all = new HashMap<>();
        history.series().forEach(series -> all.put(series.label(), series.withPrecision(0)));
        return all;
    }

    private static Map<Integer, Double> byYear(SeriesHistory.Totals series) {
        Map<Integer, Double> values = new TreeMap<>();
        series.rows().forEach(row -> values.merge(row.year(), row.value(), Double::sum));
        return values;
    }

    private static Set<String> union(Set<String> some, Set<String> others) {
        Set<String> all = new TreeSet<>(some);
        all.addAll(others);
        return all;
    }

    private void sameStock(String what, Function<Stock, Object> part) {
        same(what, part.apply(truth), part.apply(managed));
    }

    private void same(String what, Object ofTruth, Object ofManaged) {
        require(
                ofTruth.equals(ofManaged),
                what + " is " + ofTruth + " in this stock and " + ofManaged + " in the study's");
    }

    private void require(boolean agree, String difference) {
        InvalidSetting.require(
                agree,
                "stock",
                "managers who assess '" + managed.name() + "' cannot read the data of '" + truth.name() + "': "
                        + difference,
                "Give stocks that are fitted to the same data, or set the scenario's assessed_with: scenario");
    }
}

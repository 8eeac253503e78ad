package org.crabmse.assessment.gmacs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crabmse.assessment.diagnostics.DataFit;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.IndexControls;
import org.crabmse.study.gmacs.inputs.ObservedData.CatchRow;
import org.crabmse.study.gmacs.inputs.ObservedData.IndexRow;
import org.crabmse.study.gmacs.inputs.ObservedData.SizeRow;
import org.crabmse.study.gmacs.inputs.ObservedData.Unit;
import org.crabmse.study.gmacs.inputs.SeriesLabels;
import org.crabmse.study.gmacs.inputs.SizeControls;
import org.crabmse.study.stock.GmacsAssessment;
import org.crabmse.study.stock.TotalSeries;

/** Sets each datum that a GMACS model fits beside its prediction, in kt and millions. */
final class GmacsDataFit {
    private static final String LOGNORMAL = "lognormal";

    private final GmacsAssessment units;
    private final EvaluatedModel estimates;
    private final GmacsInputs inputs;
    private final SeriesLabels labels;
    private final Map<Drawn, List<DataFit.Total>> totals = new LinkedHashMap<>();

    /** The rows of a series that can share a chart. */
    private record Drawn(String label, int series, boolean index, Unit unit) {}

    GmacsDataFit(GmacsAssessment units, EvaluatedModel estimates) {
        this.units = units;
        this.estimates = estimates;
        inputs = estimates.inputs();
        labels = new SeriesLabels(inputs);
    }

    DataFit fit() {
        for (int series = 0; series < inputs.data().catches().size(); series++) {
            for (CatchRow row : inputs.data().catches().get(series)) {
                if (row.value() > 0
                        && inputs.dimensions().years().contains(row.year())
                        && inputs.controls().catchWeights()[series] > 0) {
                    add(
                            new Drawn(labels.of(row), series, false, row.unit()),
                            row.year(),
                            row.value() * row.multiplier(),
                            row.cv(),
                            estimates.predicted(row));
                }
            }
        }
        for (IndexRow row : inputs.data().indices()) {
            IndexControls controls = inputs.controls().indices().get(row.series());
            if (controls.weight() > 0) {
                double cv = controls.scatterCv(row.cv(), estimates.extraCv(row.extraCvSeries(), row.year()));
                add(
                        new Drawn(labels.of(row), row.series(), true, row.unit()),
                        row.year(),
                        row.value(),
                        cv,
                        estimates.predicted(row));
            }
        }
        return new DataFit(
                totals.entrySet().stream()
                        .map(each -> totals(each.getKey(), each.getValue()))
                        .toList(),
                IntStream.range(0, inputs.data().sizes().size())
                        .filter(this::fitted)
                        .mapToObj(this::sizes)
                        .toList());
    }

    private void add(Drawn series, int year, double observed, double cv, double predicted) {
        double unit = series.unit() == Unit.BIOMASS ? units.ktPerUnit() : units.millionsPerUnit();
        totals.computeIfAbsent(series, key -> new ArrayList<>())
                .add(new DataFit.Total(year, unit * observed, cv, unit * predicted));
    }

    private DataFit.Totals totals(Drawn series, List<DataFit.Total> rows) {
        boolean alone = totals.keySet().stream()
                        .filter(other -> other.label().equals(series.label()))
                        .count()
                == 1;
        return new DataFit.Totals(
                series.label() + (alone ? "" : " (series " + (series.series() + 1) + ")"),
                series.index(),
                series.unit() == Unit.BIOMASS ? TotalSeries.Measure.BIOMASS : TotalSeries.Measure.ABUNDANCE,
                LOGNORMAL,
                rows.stream()
                        .sorted(Comparator.comparingInt(DataFit.Total::year))
                        .toList());
    }

    private boolean fitted(int table) {
        int[] joined = joinedWith(table);
        SizeControls last = inputs.controls().sizes().get(joined[joined.length - 1]);
        return last.weight() > 0
                && last.likelihood() != SizeControls.Likelihood.NONE
                && !inputs.data().sizes().get(table).isEmpty();
    }

    private int[] joinedWith(int table) {
        List<SizeControls> tables = inputs.controls().sizes();
        return IntStream.range(0, tables.size())
                .filter(other -> tables.get(other).group() == tables.get(table).group())
                .toArray();
    }

    /** The sample size is the one that the likelihood takes. */
    private DataFit.Sizes sizes(int table) {
        List<List<SizeRow>> all = inputs.data().sizes();
        int[] joined = joinedWith(table);
        SizeControls controls = inputs.controls().sizes().get(joined[joined.length - 1]);
        double factor = controls.lambda()
                * (controls.likelihood() == SizeControls.Likelihood.DIRICHLET_MULTINOMIAL
                        ? 1
                        : StrictMath.exp(estimates.value(inputs.controls()
                                .dispersions()
                                .get(controls.group())
                                .name())));
        int from = Arrays.stream(joined)
                .filter(other -> other < table)
                .map(other -> all.get(other).get(0).values().length)
                .sum();
        int to = from + all.get(table).get(0).values().length;
        List<DataFit.Composition> rows = new ArrayList<>();
        for (int i = 0; i < all.get(table).size(); i++) {
            int row = i;
            int year = all.get(table).get(row).year();
            double sampleSize = factor
                    * Arrays.stream(joined)
                            .mapToDouble(other -> all.get(other).get(row).sampleSize())
                            .reduce(0, Double::sum);
            if (year >= inputs.dimensions().firstYear() && sampleSize > 0) {
                rows.add(new DataFit.Composition(
                        year,
                        sampleSize,
                        inBins(estimates.observedShares(controls.group(), row), from, to),
                        inBins(estimates.predictedShares(controls.group(), row), from, to)));
            }
        }
        return new DataFit.Sizes(labels.of(all.get(table).subList(0, 1)), List.copyOf(rows));
    }

    private double[] inBins(double[] shares, int from, int to) {
        return Arrays.copyOf(
                Arrays.copyOfRange(shares, from, to), inputs.dimensions().classes());
    }
}

package org.crabmse.assessment.tcsam;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.assessment.model.DeviationVector;
import org.crabmse.assessment.model.NewDeviation;
import org.crabmse.assessment.model.Objective;
import org.crabmse.assessment.model.ParameterLabel;
import org.crabmse.assessment.model.ParameterVector;
import org.crabmse.assessment.model.YearData;
import org.crabmse.assessment.tcsam.likelihood.ObservedData;
import org.crabmse.assessment.tcsam.likelihood.Priors;
import org.crabmse.assessment.tcsam.parameters.ParameterSchedule;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.FixedGrowth;
import org.crabmse.study.stock.Peel;
import org.crabmse.study.stock.RecordedPast;
import org.crabmse.study.stock.Stock;

/** A stock as TCSAM02 models it: its parameters, their schedule over years, and all its data so far. */
public final class TcsamModel implements AssessmentModel {
    final ParameterSchedule schedule;
    final ObservedData data;

    private final Stock stock;
    private final int capacity;

    /** Leaves room for so many years beyond the history. */
    public TcsamModel(Stock stock, int extraYears) {
        requireSupported(stock);
        this.stock = stock;
        capacity = stock.assessmentYear() - stock.firstYear() + extraYears + 1;
        schedule = new ParameterSchedule(stock, extraYears);
        data = new ObservedData(stock, capacity);
    }

    private TcsamModel(TcsamModel other) {
        stock = other.stock;
        capacity = other.capacity;
        schedule = new ParameterSchedule(other.schedule);
        data = new ObservedData(other.data);
    }

    /** Throws {@link InvalidSetting} for a stock that the population model can project but this cannot fit. */
    public static void requireSupported(Stock stock) {
        requireSupported(stock, "Use the shortcut or the perfect estimator for this stock");
    }

    /** The same, for a caller with another cure. */
    public static void requireSupported(Stock stock, String cure) {
        RecordedPast recorded = stock.recorded();
        InvalidSetting.require(
                recorded == null,
                "stock",
                recorded != null && recorded.source() != null
                        ? recorded.source().whyNotRefitted()
                        : "the stock file holds another assessment's estimates and no model, so it cannot be fitted here",
                cure);
        InvalidSetting.require(
                stock.growth().stream().allMatch(period -> period.terminalMolt() && period.moltProbability() == null)
                        && Objects.requireNonNullElse(stock.fixedGrowth(), List.<FixedGrowth>of()).stream()
                                .allMatch(period -> period.terminalMolt() && period.moltProbability() == null),
                "stock",
                "the assessment needs a terminal molt, and no molt_probability",
                cure);

        InvalidSetting.require(
                stock.fleets().stream()
                        .flatMap(fleet -> fleet.periods().stream())
                        .noneMatch(period -> Objects.requireNonNullElse(period.handledOnce(), false)),
                "stock",
                "the assessment does not take handled_once",
                cure);
        InvalidSetting.require(
                !stock.data().tellsShellsApart()
                        || stock.timing().fishery() <= stock.timing().resolved().molt(),
                "stock",
                "the assessment fits ogives, and sizes of one shell state, only if the fishery comes before the molt",
                cure);
        InvalidSetting.require(
                stock.data().totals().stream().anyMatch(series -> series.weight() > 0),
                "stock",
                "the stock has no catch or survey totals to fit",
                cure);
    }

    @Override
    public Stock stock() {
        return stock;
    }

    @Override
    public ParameterVector parameters() {
        return schedule.parameters.vector();
    }

    @Override
    public List<ParameterLabel> labels() {
        return schedule.parameters.labels(stock);
    }

    @Override
    public List<DeviationVector> logDeviations() {
        return schedule.parameters.logDeviations(stock);
    }

    @Override
    public int lastYear() {
        return stock.firstYear() + years() - 1;
    }

    @Override
    public List<NewDeviation> append(YearData year) {
        int fished = years();
        List<NewDeviation> added = schedule.appendYear(year.closedFleets());
        data.add(year, fished);
        return added.stream()
                .filter(deviation -> parameters().estimated(deviation.position()))
                .toList();
    }

    @Override
    public TcsamModel copy() {
        return new TcsamModel(this);
    }

    @Override
    public TcsamModel peel(int years) {
        return new TcsamModel(Peel.of(fittedStock(), years), 0);
    }

    @Override
    public Objective newObjective() {
        return new TcsamObjective(this);
    }

    @Override
    public double negligibleCorrelation() {
        return 0.02;
    }

    @Override
    public double[] priorGradient() {
        double[] gradient = new double[parameters().size()];
        Priors.gradient(schedule.parameters, gradient);
        return gradient;
    }

    @Override
    public Map<String, double[]> values() {
        Map<String, double[]> values = new LinkedHashMap<>();
        stock.parameters()
                .forEach((name, parameter) -> values.put(
                        name,
                        Arrays.stream(schedule.parameters.block(name).positions(), 0, parameter.value().length)
                                .mapToDouble(position -> parameters().values()[position])
                                .toArray()));
        return values;
    }

    /** How many years have been fished. */
    int years() {
        return schedule.years;
    }

    int capacity() {
        return capacity;
    }
}

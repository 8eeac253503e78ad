package org.crabmse.assessment.tcsam.likelihood;

import static org.crabmse.assessment.kernel.Workspace.SPAN;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.crabmse.assessment.model.ObjectiveComponent;
import org.crabmse.assessment.tcsam.dynamics.Prediction;
import org.crabmse.assessment.tcsam.dynamics.SexModel;
import org.crabmse.population.FastFunctions;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.TotalSeries;

/** A catch or an index: half the sum over years of precision x residual^2. */
final class TotalLikelihood implements Likelihood {
    private final int index;
    private final TotalSeries series;
    private final String label;
    private final Prediction[] predictions;
    private final boolean biomass;
    private final boolean lognormal;

    /** By year of the span. */
    private final double[] summed = new double[SPAN];

    private final double[] totalsBar = new double[SPAN];
    private double sum;

    TotalLikelihood(ObservedData data, int index, List<SexModel> sexes) {
        this.index = index;
        series = data.totals[index].series;
        label = series.label();
        predictions = Likelihood.predict(sexes, series, series.crab());
        biomass = series.measure() == TotalSeries.Measure.BIOMASS;
        for (Prediction prediction : predictions) {
            prediction.weighed |= biomass;
        }
        lognormal = series.likelihood() == TotalSeries.Likelihood.LOGNORMAL;
    }

    @Override
    public Series series() {
        return series;
    }

    @Override
    public Prediction[] predictions() {
        return predictions;
    }

    @Override
    public boolean observed(ObservedData data, int year) {
        return data.totals[index].precision[year] > 0;
    }

    @Override
    public void backward(ObservedData data, int firstYear, int years) {
        ObservedTotals observed = data.totals[index];
        double[] totals = totals(years);
        double offset = observed.offset();
        double[] precisions = observed.precision;
        double[] values = observed.value;
        if (lognormal) {
            for (int y = 0; y < years; y++) {
                double precision = precisions[firstYear + y];
                totalsBar[y] = precision == 0
                        ? 0
                        : precision * residual(totals[y], offset, values[firstYear + y]) / (totals[y] + offset);
            }
        } else {
            for (int y = 0; y < years; y++) {
                double precision = precisions[firstYear + y];
                totalsBar[y] = precision == 0 ? 0 : precision * (totals[y] - values[firstYear + y]);
            }
        }
        for (Prediction prediction : predictions) {
            double[] bar = biomass ? prediction.biomassBar : prediction.millionsBar;
            for (int y = 0; y < years; y++) {
                bar[y] += totalsBar[y];
            }
        }
    }

    @Override
    public void addValue(ObservedData data, int firstYear, int years) {
        ObservedTotals observed = data.totals[index];
        double[] totals = totals(years);
        for (int y = 0; y < years; y++) {
            double precision = observed.precision[firstYear + y];
            if (precision != 0) {
                double residual = residual(totals[y], observed.offset(), observed.value[firstYear + y]);
                sum += 0.5 * precision * residual * residual + observed.constant[firstYear + y];
            }
        }
    }

    @Override
    public void report(Consumer<ObjectiveComponent> out) {
        out.accept(new ObjectiveComponent(group(), label, sum));
        sum = 0;
    }

    private double residual(double total, double offset, double observed) {
        return (lognormal ? FastFunctions.logOrNaN(total + offset) : total) - observed;
    }

    private double[] totals(int years) {
        if (predictions.length == 1) {
            return amounts(predictions[0]);
        }
        Arrays.fill(summed, 0);
        for (Prediction prediction : predictions) {
            double[] amounts = amounts(prediction);
            for (int y = 0; y < years; y++) {
                summed[y] += amounts[y];
            }
        }
        return summed;
    }

    private double[] amounts(Prediction prediction) {
        return biomass ? prediction.biomassKt : prediction.millions;
    }
}

package org.crabmse.estimation.model;

import java.util.List;
import java.util.function.Consumer;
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
    private double sum;

    TotalLikelihood(Model model, int index, List<SexModel> sexes) {
        this.index = index;
        series = model.totals[index].series;
        label = series.label();
        predictions = Likelihood.predict(sexes, series, series.crab());
        biomass = series.measure() == TotalSeries.Measure.BIOMASS;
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
    public boolean observed(Model model, int year) {
        return model.totals[index].precision[year] > 0;
    }

    @Override
    public void backward(Model model, int year) {
        ObservedTotals observed = model.totals[index];
        double total = total();
        double bar = observed.precision[year]
                * residual(observed, year, total)
                / (lognormal ? total + observed.offset() : 1);
        for (Prediction prediction : predictions) {
            if (biomass) {
                prediction.biomassBar += bar;
            } else {
                prediction.millionsBar += bar;
            }
        }
    }

    @Override
    public void addValue(Model model, int year) {
        ObservedTotals observed = model.totals[index];
        double residual = residual(observed, year, total());
        sum += 0.5 * observed.precision[year] * residual * residual;
    }

    @Override
    public void report(Consumer<Component> out) {
        out.accept(new Component(group(), label, sum));
        sum = 0;
    }

    private double total() {
        double total = 0;
        for (Prediction prediction : predictions) {
            total += biomass ? prediction.biomassKt : prediction.millions;
        }
        return total;
    }

    /** Adding 0 x total carries a NaN past the logarithm, which does not check for one. */
    private double residual(ObservedTotals observed, int year, double total) {
        return (lognormal ? Elementary.log(total + observed.offset()) + 0 * total : total) - observed.value[year];
    }
}

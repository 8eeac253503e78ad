package org.crabmse.estimation.model;

import java.util.List;
import java.util.function.Consumer;
import org.crabmse.study.stock.TotalSeries;

/** A catch or an index: half the sum over years of precision x residual^2. */
final class TotalLikelihood extends Likelihood {
    private final int index;
    private final Prediction[] predictions;
    private final double[] totalBar;
    private final boolean lognormal;
    private final String label;
    private ObservedTotals observed;

    TotalLikelihood(Model model, int index, List<SexModel> sexes) {
        super(model.capacity());
        this.index = index;
        observed = model.totals.get(index);
        TotalSeries series = observed.series;
        predictions = predictions(sexes, series, series.crab(), series.measure() == TotalSeries.Measure.BIOMASS);
        totalBar = new double[model.capacity()];
        lognormal = series.likelihood() == TotalSeries.Likelihood.LOGNORMAL;
        label = series.label();
    }

    @Override
    void begin(Model model, Pass pass) {
        observed = model.totals.get(index);
        clear(observed.series, observed.firstYear, pass);
    }

    @Override
    void forward(int bin) {
        for (Prediction prediction : predictions) {
            prediction.addTo(bin, total, from, to);
        }
    }

    @Override
    void compare() {
        for (int year = from; year < to; year++) {
            totalBar[year] =
                    observed.precision[year] * residual(year) / (lognormal ? total[year] + observed.offset() : 1);
        }
    }

    @Override
    void backward(int bin) {
        for (Prediction prediction : predictions) {
            prediction.backward(bin, totalBar, from, to);
        }
    }

    @Override
    void report(Consumer<Component> out) {
        double sum = 0;
        for (int year = from; year < to; year++) {
            sum += 0.5 * observed.precision[year] * residual(year) * residual(year);
        }
        out.accept(new Component(group(observed.series), label, sum));
    }

    /** Adding 0 x total carries a NaN past the logarithm, which does not check for one. */
    private double residual(int year) {
        return (lognormal ? Elementary.log(total[year] + observed.offset()) + 0 * total[year] : total[year])
                - observed.value[year];
    }
}

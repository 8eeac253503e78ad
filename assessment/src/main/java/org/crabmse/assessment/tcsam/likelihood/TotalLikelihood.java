package org.crabmse.assessment.tcsam.likelihood;

import static org.crabmse.assessment.kernel.Workspace.SPAN;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.crabmse.assessment.kernel.ElementaryFunctions;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.model.ObjectiveComponent;
import org.crabmse.assessment.tcsam.dynamics.Prediction;
import org.crabmse.assessment.tcsam.dynamics.SexModel;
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

    /** By year of the span. A lognormal series' totals hold its offset. */
    private final double[] totals = new double[SPAN];

    private final double[] residuals = new double[SPAN];
    private double sum;

    TotalLikelihood(ObservedData data, int index, List<SexModel> sexes) {
        this.index = index;
        series = data.totals[index].series;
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
    public boolean observed(ObservedData data, int year) {
        return data.totals[index].precision[year] > 0;
    }

    @Override
    public void backward(ObservedData data, int firstYear, int years) {
        ObservedTotals observed = data.totals[index];
        compare(observed, firstYear, years);
        for (int y = 0; y < years; y++) {
            double precision = observed.precision[firstYear + y];
            residuals[y] = precision == 0 ? 0 : precision * (lognormal ? residuals[y] / totals[y] : residuals[y]);
        }
        for (Prediction prediction : predictions) {
            double[] bar = biomass ? prediction.biomassBar : prediction.millionsBar;
            for (int y = 0; y < years; y++) {
                bar[y] += residuals[y];
            }
        }
    }

    @Override
    public void addValue(ObservedData data, int firstYear, int years) {
        ObservedTotals observed = data.totals[index];
        compare(observed, firstYear, years);
        for (int y = 0; y < years; y++) {
            double precision = observed.precision[firstYear + y];
            sum += precision == 0
                    ? 0
                    : 0.5 * precision * residuals[y] * residuals[y] + observed.constant[firstYear + y];
        }
    }

    @Override
    public void report(Consumer<ObjectiveComponent> out) {
        out.accept(new ObjectiveComponent(group(), label, sum));
        sum = 0;
    }

    private void compare(ObservedTotals observed, int firstYear, int years) {
        Arrays.fill(totals, 0, years, lognormal ? observed.offset() : 0);
        for (Prediction prediction : predictions) {
            double[] amounts = biomass ? prediction.biomassKt : prediction.millions;
            for (int y = 0; y < years; y++) {
                totals[y] += amounts[y];
            }
        }
        System.arraycopy(totals, 0, residuals, 0, years);
        if (lognormal) {
            ElementaryFunctions.KERNEL.log(residuals, 0, Workspace.padded(years));
        }
        for (int y = 0; y < years; y++) {
            residuals[y] -= observed.value[firstYear + y];
        }
    }
}

package org.crabmse.estimation.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.crabmse.study.input.Names;
import org.crabmse.study.stock.SizeSeries;

/** A size composition: the sum over years and cells of n o ln((o + 0.001) / (p + 0.001)). */
final class SizeLikelihood extends Likelihood {
    private final int index;
    private final int bins;
    private final Prediction[][] parts;
    private final List<String> labels;

    /** By cell and year: n o / (p + 0.001). */
    private final double[][] ratio;

    private final double[] inverseTotal;
    private final double[] meanRatio;
    private final double[] row;
    private ObservedSizes observed;

    SizeLikelihood(Model model, int index, List<SexModel> sexes) {
        super(model.capacity());
        this.index = index;
        observed = model.sizes.get(index);
        SizeSeries series = observed.series;
        bins = model.stock().bins().count();
        parts = series.parts().stream()
                .map(part -> predictions(sexes, series, part, false))
                .toArray(Prediction[][]::new);
        labels = series.parts().stream()
                .map(part -> series.source() + " " + Names.of(series.kind()) + " sizes " + part.label())
                .toList();
        ratio = new double[parts.length * bins][model.capacity()];
        inverseTotal = new double[model.capacity()];
        meanRatio = new double[model.capacity()];
        row = new double[model.capacity()];
    }

    @Override
    void begin(Model model, Pass pass) {
        observed = model.sizes.get(index);
        clear(observed.series, observed.firstYear, pass);
    }

    @Override
    void forward(int bin) {
        for (Prediction[] part : parts) {
            for (Prediction prediction : part) {
                prediction.addTo(bin, total, from, to);
            }
        }
    }

    @Override
    void compare() {
        invertTotals();
        Arrays.fill(meanRatio, from, to, 0);
        for (int cell = 0; cell < ratio.length; cell++) {
            predict(cell);
            compare(observed.counts[cell], ratio[cell]);
        }
    }

    @Override
    void backward(int bin) {
        for (int part = 0; part < parts.length; part++) {
            double[] cell = ratio[part * bins + bin];
            for (int year = from; year < to; year++) {
                row[year] = (meanRatio[year] - cell[year]) * inverseTotal[year];
            }
            for (Prediction prediction : parts[part]) {
                prediction.backward(bin, row, from, to);
            }
        }
    }

    @Override
    void report(Consumer<Component> out) {
        invertTotals();
        for (int part = 0; part < parts.length; part++) {
            System.arraycopy(observed.saturated[part], from, meanRatio, from, to - from);
            for (int cell = part * bins; cell < (part + 1) * bins; cell++) {
                predict(cell);
                double[] counts = observed.counts[cell];
                for (int year = from; year < to; year++) {
                    meanRatio[year] -=
                            counts[year] * Elementary.log(row[year] * inverseTotal[year] + ObservedSizes.OFFSET);
                }
            }
            double sum = 0;
            for (int year = from; year < to; year++) {
                sum += total[year] > 0 ? meanRatio[year] : 0 * total[year];
            }
            out.accept(new Component(group(observed.series), labels.get(part), sum));
        }
    }

    private void compare(double[] counts, double[] cell) {
        for (int year = from; year < to; year++) {
            double share = row[year] * inverseTotal[year];
            double value = counts[year] / (share + ObservedSizes.OFFSET);
            cell[year] = value;
            meanRatio[year] += value * share;
        }
    }

    private void predict(int cell) {
        Arrays.fill(row, from, to, 0);
        for (Prediction prediction : parts[cell / bins]) {
            prediction.addTo(cell % bins, row, from, to);
        }
    }

    /** A year with nothing predicted adds nothing. */
    private void invertTotals() {
        for (int year = from; year < to; year++) {
            inverseTotal[year] = total[year] > 0 ? 1 / total[year] : 0;
        }
    }
}

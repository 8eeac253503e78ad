package org.crabmse.assessment.tcsam.likelihood;

import static org.crabmse.assessment.kernel.Workspace.SPAN;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crabmse.assessment.kernel.Composition;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.model.ObjectiveComponent;
import org.crabmse.assessment.tcsam.dynamics.Prediction;
import org.crabmse.assessment.tcsam.dynamics.SexModel;
import org.crabmse.study.input.Names;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.SizeSeries;

/** A size composition, whatever its distribution: its parts' predictions, and the total that scales them. */
abstract class SizeLikelihood implements Likelihood {
    final int index;
    final SizeSeries series;
    private final List<String> labels;
    final Prediction[][] parts;
    private final Prediction[] predictions;
    final double[] sums;
    final Workspace space;

    /** By part, a row for each year of the span. */
    final int[] cells;

    /** By year of the span. */
    final double[] totals = new double[SPAN];

    final double[] totalLogBar = new double[SPAN];

    private final double[] totalBar = new double[SPAN];
    private final boolean leftOutInTotal;

    SizeLikelihood(ObservedData data, int index, List<SexModel> sexes, Workspace space) {
        this.index = index;
        this.space = space;
        series = data.sizes[index].series;
        leftOutInTotal = Objects.requireNonNullElse(series.leftOutInTotal(), false);
        labels = series.parts().stream()
                .map(part -> series.source() + " " + Names.of(series.kind()) + " sizes " + series.partLabel(part))
                .toList();
        parts = new Prediction[labels.size()][];
        cells = new int[parts.length];
        for (int part = 0; part < parts.length; part++) {
            parts[part] = Likelihood.predict(sexes, series, series.parts().get(part));
            cells[part] = space.rows(SPAN);
            for (Prediction prediction : parts[part]) {
                prediction.ratios = cells[part];
            }
        }
        predictions = Stream.of(parts).flatMap(Stream::of).toArray(Prediction[]::new);
        sums = new double[parts.length];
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
        return data.sizes[index].sampled[year];
    }

    @Override
    public void report(Consumer<ObjectiveComponent> out) {
        for (int part = 0; part < sums.length; part++) {
            out.accept(new ObjectiveComponent(group(), labels.get(part), sums[part]));
        }
        Arrays.fill(sums, 0);
    }

    /** Finds each year's total, and clears its adjoint. */
    final void addUp(ObservedSizes observed, int firstYear, int years) {
        for (int y = 0; y < years; y++) {
            totals[y] = 0;
            totalLogBar[y] = 0;
        }
        for (int part = 0; part < parts.length; part++) {
            boolean[] kept = counted(observed, part);
            for (Prediction prediction : parts[part]) {
                addWhere(kept, firstYear, years, prediction.millions, totals);
            }
        }
    }

    final void addUpBackward(ObservedSizes observed, int firstYear, int years) {
        for (int y = 0; y < years; y++) {
            totalBar[y] = totals[y] == 0 ? 0 : totalLogBar[y] / totals[y];
        }
        for (int part = 0; part < parts.length; part++) {
            boolean[] kept = counted(observed, part);
            for (Prediction prediction : parts[part]) {
                addWhere(kept, firstYear, years, totalBar, prediction.millionsBar);
            }
        }
    }

    /** By year, whether a part is in the total. */
    private boolean[] counted(ObservedSizes observed, int part) {
        return leftOutInTotal ? observed.sampled : observed.parts[part].kept;
    }

    private static void addWhere(boolean[] counted, int firstYear, int years, double[] terms, double[] sums) {
        for (int y = 0; y < years; y++) {
            double term = terms[y];
            sums[y] += counted[firstYear + y] ? term : 0;
        }
    }

    /** Adds a part's predicted crab to its cells. */
    final void predict(int part) {
        for (Prediction prediction : parts[part]) {
            Composition.KERNEL.add(space, prediction, cells[part]);
        }
    }

    /** For a part whose cells hold its ratios. */
    final void predictBackward(int part) {
        for (Prediction prediction : parts[part]) {
            Composition.KERNEL.addBackward(space, prediction);
            takeSums(prediction);
        }
    }

    final void takeSums(Prediction prediction) {
        int[] curves = prediction.curves;
        double[] scaleLogBar = prediction.scaleLogBar;
        int first = prediction.firstYear;
        for (int y = 0, years = prediction.years; y < years; y++) {
            double sum = space.sum(y);
            sum = curves[first + y] == Prediction.NONE ? 0 : sum;
            scaleLogBar[y] -= sum;
            totalLogBar[y] += sum;
        }
    }
}

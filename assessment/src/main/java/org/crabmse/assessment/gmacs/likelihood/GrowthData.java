package org.crabmse.assessment.gmacs.likelihood;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.crabmse.assessment.gmacs.dynamics.Growth;
import org.crabmse.assessment.gmacs.dynamics.Processes;
import org.crabmse.assessment.gmacs.dynamics.Unsupported;
import org.crabmse.assessment.gmacs.tape.Matrix;
import org.crabmse.assessment.gmacs.tape.Row;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.assessment.gmacs.tape.Term;
import org.crabmse.assessment.scalar.RowOperations;
import org.crabmse.study.gmacs.inputs.Biology;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.ObservedData.GrowthDataKind;
import org.crabmse.study.gmacs.inputs.ObservedData.Increment;
import org.crabmse.study.gmacs.inputs.ObservedData.Tag;

/** The likelihoods of tags and of growth increments. */
record GrowthData(Processes processes) {
    /** Tags that have one prediction. */
    private record Release(int sizeClass, int yearsOut, int growthMatrix, Row selectivity) {}

    /**
     * Of one sex's tags that were recaptured in these years. A crab grows by diag(molt) G + diag(1 - molt) in each year
     * out, with the first year's molting, and is then selected.
     */
    List<Term> tags(int sex, IntPredicate years) {
        ModelDimensions dimensions = processes.dimensions();
        int classes = dimensions.classes();
        int top = dimensions.reachableClasses().get(sex);
        Map<Release, double[]> counts = new LinkedHashMap<>();
        for (Tag tag : processes.inputs().data().tags()) {
            if (tag.sex().ordinal() == sex && years.test(tag.recaptureYear())) {
                if (Math.max(tag.releaseClass(), tag.recaptureClass()) >= top) {
                    throw Unsupported.because("a tag is above the last size class that its sex can reach");
                }
                Row selectivity = processes.curves().selectivity(tag.fleet(), sex, tag.recaptureYear());
                Release release = new Release(tag.releaseClass(), tag.yearsOut(), tag.growthMatrix(), selectivity);
                counts.computeIfAbsent(release, any -> new double[Row.padded(classes)])[tag.recaptureClass()] +=
                        tag.count();
            }
        }
        Growth growth = processes.growth();
        Map<Integer, Matrix> yearly = new HashMap<>();
        List<Term> terms = new ArrayList<>();
        counts.forEach((release, recaptured) -> {
            Matrix matrix = yearly.computeIfAbsent(
                    release.growthMatrix(),
                    number -> growth.withSkipMolters(growth.numberedMatrix(sex, number), sex, dimensions.firstYear()));
            terms.add(new RecaptureTerm(grown(release, matrix), release.selectivity(), recaptured));
        });
        return terms;
    }

    /** With the mean g and the scale b of the first year, at each crab's own size. Empty where they add nothing. */
    Optional<Term> increments(int sex) {
        GmacsInputs inputs = processes.inputs();
        List<Increment> rows = inputs.data().increments().stream()
                .filter(row -> row.sex().ordinal() == sex)
                .toList();
        boolean gamma = inputs.data().growthKind() == GrowthDataKind.GAMMA_INCREMENTS;
        List<Biology.Growth> forms = inputs.controls().biology().growth();
        if (rows.isEmpty()
                || !inputs.fitsIncrements()
                || !(gamma || forms.get(0).incrementForm() == Biology.IncrementForm.LINEAR)) {
            return Optional.empty();
        }
        Biology.IncrementForm form = forms.get(sex).incrementForm();
        if (form == Biology.IncrementForm.NONE || form == Biology.IncrementForm.BY_CLASS) {
            throw Unsupported.because("growth increments are fitted, but the mean increment is no function of size");
        }
        Growth.MeanIncrement predicted = processes
                .growth()
                .increment(sex, inputs.dimensions().firstYear(), column(rows, Increment::sizeBeforeMm));
        Row observed = Row.of(column(rows, Increment::incrementMm));
        return Optional.of(Term.of(gamma ? gamma(observed, predicted) : lognormal(observed, predicted, rows)));
    }

    private static Row grown(Release release, Matrix matrix) {
        if (release.yearsOut() == 0) {
            double[] released = new double[matrix.size()];
            released[release.sizeClass()] = 1;
            return Row.of(released);
        }
        Row grown = matrix.row(release.sizeClass());
        for (int year = 1; year < release.yearsOut(); year++) {
            grown = grown.times(matrix);
        }
        return grown;
    }

    /** The sum of Nrm(ln(increment / g), CV). */
    private static Scalar lognormal(Row observed, Growth.MeanIncrement predicted, List<Increment> rows) {
        Row residuals = observed.log().minus(predicted.meanMm().log());
        double[] constants = column(rows, row -> Normal.constant(row.cv()));
        return residuals
                .times(residuals)
                .dot(Row.of(column(rows, row -> 0.5 / (row.cv() * row.cv()))))
                .plus(RowOperations.sum(constants, 0, constants.length));
    }

    /** The sum of LG(a) + a ln b - (a - 1) ln(increment) + increment / b, with a = g / b. */
    private static Scalar gamma(Row observed, Growth.MeanIncrement predicted) {
        Scalar scale = predicted.scale();
        Row shapes = predicted.meanMm().times(Scalar.ONE.over(scale));
        return Scalar.sum(List.of(
                shapes.logGamma().sum(),
                shapes.sum().times(scale.log()),
                shapes.from(1).dot(observed.log()),
                observed.sum().over(scale)));
    }

    private static double[] column(List<Increment> rows, ToDoubleFunction<Increment> value) {
        return rows.stream().mapToDouble(value).toArray();
    }
}

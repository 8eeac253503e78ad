package org.crabmse.assessment.gmacs.dynamics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crabmse.assessment.gmacs.parameters.VaryingValues;
import org.crabmse.assessment.gmacs.tape.Matrix;
import org.crabmse.assessment.gmacs.tape.Row;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.study.gmacs.inputs.Biology;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ModelDimensions;

/** Molting, growth and maturing. */
public final class Growth {
    /** The mean increment at some sizes, and its scale. */
    public record MeanIncrement(Row meanMm, Scalar scale) {}

    private final GmacsInputs inputs;
    private final ModelDimensions dimensions;
    private final VaryingValues values;
    private final double[] sizesMm;

    /** For each block group that has been asked for, each year's given table. */
    private final Map<Integer, int[]> tables = new HashMap<>();

    Growth(VaryingValues values) {
        this.values = values;
        inputs = values.inputs();
        dimensions = inputs.dimensions();
        sizesMm = dimensions.midpointsMm();
    }

    /** Whether every crab that can molt does. */
    boolean alwaysMolts(int sex) {
        return of(sex).moltingForm() == Biology.MoltingForm.ALWAYS;
    }

    /** 1 - L((z - p1) / (p1 p2)), or 1. */
    public Row molting(int sex, int year) {
        if (alwaysMolts(sex)) {
            return Row.filled(sizesMm.length, 1);
        }
        List<Scalar> p = values.in(of(sex).molting(), year);
        return Row.of(sizesMm).logistic(Scalar.of(-1).over(p.get(0).times(p.get(1))), p.get(0));
    }

    /** At the size after the molt. */
    public Row maturing(int sex, int year) {
        Biology.Growth growth = of(sex);
        return Row.of(Arrays.copyOf(growth.maturing().get(table(growth.maturingBlockGroup(), year)), sizesMm.length));
    }

    /** Of molters. */
    public Matrix matrix(int sex, int year) {
        Biology.Growth growth = of(sex);
        if (given(growth)) {
            return given(growth.givenMatrices().get(table(growth.matrixBlockGroup(), year)));
        }
        MeanIncrement increment = increment(sex, year, sizesMm);
        Row mean = increment.meanMm();
        Scalar scale = increment.scale();
        Row edges = Row.of(dimensions.edgesMm());
        int top = dimensions.reachableClasses().get(sex);
        return switch (growth.matrixForm()) {
            case GAMMA_INCREMENT -> GammaChances.ofIncrement(mean, scale, edges, top);
            case GAMMA_SIZE -> GammaChances.ofSize(mean.plus(Row.of(sizesMm)), scale, edges, top);
            default -> NormalChances.of(mean.plus(Row.of(sizesMm)), scale, edges);
        };
    }

    /** The matrix with this place, from 0, in order of first use. */
    public Matrix numberedMatrix(int sex, int number) {
        if (given(of(sex))) {
            return given(of(sex).givenMatrices().get(number));
        }
        return IntStream.rangeClosed(dimensions.firstYear(), dimensions.lastYear() + 1)
                .mapToObj(year -> matrix(sex, year))
                .distinct()
                .skip(number)
                .findFirst()
                .orElseThrow(() ->
                        Unsupported.because("a tag names growth matrix " + (number + 1) + ", which no year uses"));
    }

    /** Of all crab, whether they molt or not: diag(molt) G + diag(1 - molt). */
    public Matrix withSkipMolters(Matrix matrix, int sex, int year) {
        Row molting = molting(sex, year);
        return alwaysMolts(sex) ? matrix : matrix.scaled(molting, molting.from(1));
    }

    public MeanIncrement increment(int sex, int year, double[] beforeMm) {
        List<Scalar> p = values.in(of(sex).increment(), year);
        Row before = Row.of(beforeMm);
        Scalar last = p.get(p.size() - 1);
        return switch (of(sex).incrementForm()) {
            case LINEAR -> new MeanIncrement(before.times(p.get(1).times(-1)).plus(p.get(0)), last);
            case BY_CLASS -> new MeanIncrement(Row.of(p.subList(0, p.size() - 1)), last);
            case POWER -> new MeanIncrement(power(before, p.get(0), p.get(1)), last.exp());
            case POWER_THROUGH_TWO_SIZES -> {
                Scalar power = p.get(3)
                        .over(p.get(1))
                        .log()
                        .over(p.get(2).over(p.get(0)).log());
                yield new MeanIncrement(
                        power(before, p.get(1).log().minus(power.times(p.get(0).log())), power), last);
            }
            case NONE -> throw new IllegalArgumentException("The growth matrix has no increments");
        };
    }

    /** exp(a + b ln z) - z. */
    private static Row power(Row before, Scalar a, Scalar b) {
        return before.log().times(b).plus(a).exp().minus(before);
    }

    private static boolean given(Biology.Growth growth) {
        return growth.matrixForm() == Biology.MatrixForm.GIVEN
                || growth.matrixForm() == Biology.MatrixForm.GIVEN_WITH_MOLTING;
    }

    private Matrix given(double[][] byClassReached) {
        double[][] rows = new double[sizesMm.length][sizesMm.length];
        for (int k = 0; k < byClassReached.length; k++) {
            for (int i = 0; i < byClassReached.length; i++) {
                rows[i][k] = byClassReached[k][i];
            }
        }
        return Matrix.of(rows);
    }

    private int table(int group, int year) {
        return group == 0
                ? 0
                : tables.computeIfAbsent(group, g -> inputs.controls().blocks().tableOfEachYear(g, dimensions.years()))[
                        year - dimensions.firstYear()];
    }

    private Biology.Growth of(int sex) {
        return inputs.controls().biology().growth().get(sex);
    }
}

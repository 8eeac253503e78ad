package org.crabmse.assessment.gmacs.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crabmse.assessment.gmacs.dynamics.Crab;
import org.crabmse.assessment.gmacs.dynamics.GearCurves;
import org.crabmse.assessment.gmacs.dynamics.Processes;
import org.crabmse.assessment.gmacs.dynamics.StockHistory;
import org.crabmse.assessment.gmacs.tape.Row;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.assessment.gmacs.tape.Term;
import org.crabmse.assessment.scalar.RowOperations;
import org.crabmse.population.Maturity;
import org.crabmse.population.Shell;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.ObservedData.SizeRow;
import org.crabmse.study.gmacs.inputs.SizeControls;

/** Predicts the size tables of a group, joins them side by side, and gives each of its rows a likelihood. */
public record SizeGroups(StockHistory stock) {
    /** GMACS adds it to the discarded share. */
    private static final double LEAST_DISCARDED = 1e-8;

    /** The tables of a group, which counts from 0. */
    public static int[] tables(GmacsInputs inputs, int group) {
        List<SizeControls> controls = inputs.controls().sizes();
        return IntStream.range(0, controls.size())
                .filter(table -> controls.get(table).group() == group)
                .toArray();
    }

    /** The row with this position in each of a group's tables. */
    public SizeSample sample(int[] tables, int position) {
        GmacsInputs inputs = stock.processes().inputs();
        int padded = Row.padded(inputs.dimensions().classes());
        List<SizeSample.Table> parts = new ArrayList<>();
        double[] observed = new double[tables.length * padded];
        for (int table : tables) {
            SizeRow row = inputs.data().sizes().get(table).get(position);
            SizeSample.Table part = predicted(row, inputs.controls().sizes().get(table));
            int at = parts.size() * padded;
            double weight = tables.length == 1 ? 1 : joiningWeight(row, inputs.joining());
            for (int j = 0; j < part.columns(); j++) {
                observed[at + j] = row.values()[j] * weight;
            }
            part.pool(observed, at, part.columns());
            parts.add(part);
        }
        double total = RowOperations.sum(observed, 0, observed.length);
        Arrays.setAll(observed, j -> observed[j] / total);
        return new SizeSample(parts, observed, 1);
    }

    Term term(int[] tables, int position) {
        GmacsInputs inputs = stock.processes().inputs();
        int last = tables[tables.length - 1];
        SizeControls controls = inputs.controls().sizes().get(last);
        double sampleSize = 0;
        for (int table : tables) {
            sampleSize += inputs.data().sizes().get(table).get(position).sampleSize();
        }
        sampleSize *= controls.lambda();
        SizeControls.Likelihood likelihood = controls.likelihood();
        SizeSample sample = inputs.data().sizes().get(last).get(position).year()
                        < inputs.dimensions().firstYear()
                ? beforeTheModel(tables, position, likelihood)
                : sample(tables, position);
        Scalar dispersion = stock.processes()
                .parameters()
                .of(inputs.controls().dispersions().get(controls.group()))
                .exp();
        return switch (likelihood) {
            case NONE -> Term.of(Scalar.ZERO);
            case MULTINOMIAL -> new MultinomialTerm(sample, sampleSize, dispersion);
            case ROBUST_MULTINOMIAL -> new RobustTerm(sample, sampleSize, dispersion);
            case DIRICHLET -> new DirichletTerm(sample, sampleSize, dispersion);
            case DIRICHLET_MULTINOMIAL ->
                sampleSize > 0 ? new DirichletMultinomialTerm(sample, sampleSize, dispersion) : Term.of(Scalar.ZERO);
        };
    }

    private static double joiningWeight(SizeRow row, GmacsInputs.JoiningRule rule) {
        return switch (rule) {
            case VALUES -> 1;
            case SCALED_TO_SAMPLE_SIZE -> row.sampleSize() / RowOperations.sum(row.values(), 0, row.values().length);
            case TIMES_SAMPLE_SIZE -> row.sampleSize();
        };
    }

    /** Every observed and predicted share is 1 / n. The multinomial rescales the first, and the robust form both. */
    private SizeSample beforeTheModel(int[] tables, int position, SizeControls.Likelihood likelihood) {
        GmacsInputs inputs = stock.processes().inputs();
        int classes = inputs.dimensions().classes();
        List<SizeSample.Table> parts = new ArrayList<>();
        for (int table : tables) {
            int columns = inputs.data().sizes().get(table).get(position).values().length;
            parts.add(new SizeSample.Table(
                    firstClasses(columns, classes), Row.filled(classes, 1), columns, 0, columns - 1));
        }
        double[] observed = new double[tables.length * Row.padded(classes)];
        SizeSample layout = new SizeSample(parts, observed, 1);
        boolean robust = likelihood == SizeControls.Likelihood.ROBUST_MULTINOMIAL;
        double share = 1.0 / (robust || likelihood == SizeControls.Likelihood.MULTINOMIAL ? layout.cells() : classes);
        Arrays.setAll(observed, j -> layout.holds(j) ? share : 0);
        return robust ? layout : new SizeSample(parts, observed, (double) layout.cells() / classes);
    }

    /** 1 in so many classes, and 0 above. */
    static Row firstClasses(int count, int classes) {
        double[] mask = new double[classes];
        Arrays.fill(mask, 0, count, 1);
        return Row.of(mask);
    }

    /** N x selectivity x part, times the exposure for sizes of a catch. F is left out, and with it the female factor. */
    private SizeSample.Table predicted(SizeRow row, SizeControls controls) {
        int[] sexes = Catches.sexes(row.sex(), stock.processes().dimensions());
        Row crab = crab(row, sexes[0], controls);
        Row curve = curve(row, sexes[0]);
        if (sexes.length == 2) {
            crab = crab.times(curve).plus(crab(row, 1, controls).times(curve(row, 1)));
            curve = Row.filled(crab.size(), 1);
        }
        Integer series = controls.catchabilitySeries();
        if (series != null) {
            curve = curve.times(stock.processes().values().catchability(series, row.year()));
        }
        double[] values = row.values();
        Double limit = controls.tailLimit();
        int low = limit == null ? 0 : tail(values, 0, 1, limit);
        int high = limit == null ? values.length - 1 : Math.max(low, tail(values, values.length - 1, -1, limit));
        return new SizeSample.Table(crab, curve, values.length, low, high);
    }

    /** The first class, from one end, at which the running share of the values exceeds the limit. */
    private static int tail(double[] values, int end, int direction, double limit) {
        double total = RowOperations.sum(values, 0, values.length);
        double share = 0;
        for (int j = end; j >= 0 && j < values.length; j += direction) {
            share += values[j] / total;
            if (share > limit) {
                return j;
            }
        }
        return end;
    }

    /** With two maturity states a table of one sex picks by maturity. Every other table picks by shell. */
    private Row crab(SizeRow row, int sex, SizeControls controls) {
        Crab crab = stock.crab(sex, row.year(), row.season());
        Maturity maturity = row.maturity();
        Shell shell = row.shell();
        Row picked;
        if (row.sex() != null && crab.states().size() == 2) {
            picked = maturity == null ? crab.all() : crab.states().get(ModelDimensions.state(maturity));
        } else {
            picked = shell == null ? crab.all() : crab.of(shell);
        }
        // GMACS takes the first state's rate for both.
        return controls.ofCatch()
                ? picked.times(stock.rate(sex, 0, row.year(), row.season()).exposure())
                : picked;
    }

    private Row curve(SizeRow row, int sex) {
        GearCurves curves = stock.processes().curves();
        Row selectivity = curves.selectivity(row.fleet(), sex, row.year());
        return switch (row.type()) {
            case TOTAL -> selectivity;
            case RETAINED -> selectivity.times(curves.retention(row.fleet(), sex, row.year()));
            case DISCARDED -> selectivity.times(discarded(row, sex));
        };
    }

    private Row discarded(SizeRow row, int sex) {
        Processes processes = stock.processes();
        int classes = processes.dimensions().classes();
        return switch (processes
                .inputs()
                .controls()
                .fleets()
                .get(row.fleet())
                .retention()
                .get(sex)
                .type()) {
            case ALL -> Row.filled(classes, LEAST_DISCARDED);
            case NONE -> Row.filled(classes, 1 - LEAST_DISCARDED);
            default ->
                processes
                        .curves()
                        .retention(row.fleet(), sex, row.year())
                        .from(1)
                        .plus(Row.filled(classes, LEAST_DISCARDED));
        };
    }
}

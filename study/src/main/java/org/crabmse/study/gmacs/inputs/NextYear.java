package org.crabmse.study.gmacs.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.crabmse.study.gmacs.inputs.ObservedData.CatchRow;
import org.crabmse.study.gmacs.inputs.ObservedData.EnvironmentSeries;
import org.crabmse.study.gmacs.inputs.ObservedData.IndexRow;
import org.crabmse.study.gmacs.inputs.ObservedData.SizeRow;

/**
 * Adds one year to a model's inputs, as its author would: give it the year's observations, then take {@link #inputs}.
 * Old rows are shared with the earlier inputs, which do not change. Values are in the files' units.
 *
 * <p>A closed fleet gets no row, and so no F. An open fleet whose catch has not been reported gets a row of 0 without
 * effort, which GMACS gives an F and does not fit; a late report replaces that row, or a provisional one.
 */
public final class NextYear {
    /** Stands in for a part of a joined sample that holds no crab, since GMACS refuses a row of zeros. */
    private static final double ALMOST_NONE = 1e-14;

    private final GmacsInputs before;
    private final int year;
    private final List<List<CatchRow>> catches;
    private final List<IndexRow> indices;
    private final List<List<SizeRow>> sizes;

    /** {@code closed} tells, from a fleet's position, whether it did not fish in the new year. */
    public NextYear(GmacsInputs before, ContinuingSeries continuing, IntPredicate closed) {
        this.before = before;
        year = before.dimensions().lastYear() + 1;
        catches = new ArrayList<>();
        for (List<CatchRow> series : before.data().catches()) {
            List<CatchRow> rows = new ArrayList<>(series);
            // Rows after the last year count for nothing, and would now be taken for the new year's.
            rows.removeIf(row -> row.year() >= year);
            catches.add(rows);
        }
        indices = new ArrayList<>(before.data().indices());
        sizes = new ArrayList<>(before.data().sizes());
        for (ContinuingSeries.Catch series : continuing.catches()) {
            if (!closed.test(series.template().fleet())) {
                catches.get(series.series())
                        .add(catchRow(
                                series.template(), year, 0, series.template().cv()));
            }
        }
    }

    /** The row belongs {@code yearsLate} before a prompt one. The catch of a fleet that was then closed is ignored. */
    public void add(ContinuingSeries.Catch series, double value, double cv, int yearsLate) {
        CatchRow like = series.template();
        List<CatchRow> rows = catches.get(series.series());
        for (int i = rows.size() - 1; i >= 0; i--) {
            CatchRow row = rows.get(i);
            if ((row.value() == 0 || yearsLate > 0)
                    && row.equals(catchRow(like, year - yearsLate, row.value(), row.cv()))) {
                rows.set(i, catchRow(like, row.year(), value, cv));
                return;
            }
        }
    }

    /** An index of 0 has no logarithm, and is left out. */
    public void add(ContinuingSeries.Index series, double value, double cv, int yearsLate) {
        IndexRow like = series.template();
        if (value > 0) {
            indices.add(new IndexRow(
                    like.series(),
                    like.extraCvSeries(),
                    year + series.yearsAhead() - yearsLate,
                    like.season(),
                    like.fleet(),
                    like.sex(),
                    like.maturity(),
                    value,
                    cv,
                    like.unit(),
                    like.timing()));
        }
    }

    /**
     * Writes one sample over the whole group so that the joining rule gives back its proportions and its sample size. An
     * empty sample is left out.
     */
    public void add(ContinuingSeries.Sizes series, double sampleSize, double[] counts, int yearsLate) {
        if (counts.length != series.cells()) {
            throw new IllegalArgumentException(
                    series.label() + " has " + series.cells() + " cells, not " + counts.length);
        }
        int parts = series.templates().size();
        double[][] values = new double[parts][];
        double[] totals = new double[parts];
        double total = 0;
        int occupied = 0;
        for (int part = 0, from = 0; part < parts; from += values[part++].length) {
            values[part] = Arrays.copyOfRange(
                    counts, from, from + series.templates().get(part).values().length);
            for (double count : values[part]) {
                totals[part] += count;
            }
            total += totals[part];
            occupied += totals[part] > 0 ? 1 : 0;
        }
        for (int part = 0; part < parts && total > 0; part++) {
            double share = before.joining() == GmacsInputs.JoiningRule.SCALED_TO_SAMPLE_SIZE
                    ? totals[part] / total
                    : 1.0 / occupied;
            if (totals[part] == 0) {
                share = 0;
                Arrays.fill(values[part], ALMOST_NONE * total);
            }
            SizeRow like = series.templates().get(part);
            List<SizeRow> rows = new ArrayList<>(sizes.get(series.firstTable() + part));
            rows.add(new SizeRow(
                    year + series.yearsAhead() - yearsLate,
                    like.season(),
                    like.fleet(),
                    like.sex(),
                    like.type(),
                    like.shell(),
                    like.maturity(),
                    share * sampleSize,
                    values[part]));
            sizes.set(series.firstTable() + part, Collections.unmodifiableList(rows));
        }
    }

    public GmacsInputs inputs() {
        ObservedData old = before.data();
        List<List<CatchRow>> caught = new ArrayList<>(catches);
        caught.replaceAll(List::copyOf);
        List<EnvironmentSeries> environment = new ArrayList<>(old.environment());
        environment.replaceAll(this::continued);
        return new GmacsInputs(
                before.revision(),
                before.joining(),
                before.run(),
                before.dimensions().endingIn(year),
                new ObservedData(
                        List.copyOf(caught),
                        old.indexKinds(),
                        List.copyOf(indices),
                        List.copyOf(sizes),
                        old.growthKind(),
                        old.increments(),
                        old.tags(),
                        List.copyOf(environment)),
                new NextYearControls(before).controls(),
                before.projection().movedOn(year - 1, 1));
    }

    /** A series that runs to the last year goes on at its mean. */
    private EnvironmentSeries continued(EnvironmentSeries series) {
        if (series.years().last() < year - 1) {
            return series;
        }
        double[] values = Arrays.copyOf(series.values(), series.values().length + 1);
        values[values.length - 1] = Arrays.stream(series.values()).reduce(0, Double::sum) / series.values().length;
        return new EnvironmentSeries(
                new YearSpan(series.years().first(), series.years().last() + 1), values);
    }

    private static CatchRow catchRow(CatchRow like, int inYear, double value, double cv) {
        return new CatchRow(
                inYear,
                like.season(),
                like.fleet(),
                like.sex(),
                value,
                cv,
                like.type(),
                like.unit(),
                1,
                0,
                like.handlingMortality());
    }
}

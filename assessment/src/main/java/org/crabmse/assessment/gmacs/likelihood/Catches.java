package org.crabmse.assessment.gmacs.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.crabmse.assessment.gmacs.dynamics.GearCurves;
import org.crabmse.assessment.gmacs.dynamics.Processes;
import org.crabmse.assessment.gmacs.dynamics.StockHistory;
import org.crabmse.assessment.gmacs.tape.Row;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.assessment.gmacs.tape.Term;
import org.crabmse.population.Sex;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.ObservedData.CatchRow;
import org.crabmse.study.gmacs.inputs.ObservedData.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A catch is predicted as the sum over its sexes of F U, where U sums N x weight x selectivity x part x exposure. The part
 * is 1, retention or 1 - retention, so discards and totals count crab caught, not crab killed.
 */
public record Catches(StockHistory stock) {
    /** For a row in the model's years. */
    public Scalar predicted(CatchRow row) {
        return sum(row, true);
    }

    /** The sexes of a row, where null is all. */
    static int[] sexes(@Nullable Sex sex, ModelDimensions dimensions) {
        return sex != null ? new int[] {sex.ordinal()} : dimensions.sexes() == 1 ? new int[] {0} : new int[] {0, 1};
    }

    Term term(CatchRow row, List<CatchRow> series) {
        double variance = Normal.logVariance(row.cv());
        if (observed(row)) {
            double logObserved = StrictMath.log(row.value() * row.multiplier());
            return new LognormalTerm(logObserved, predicted(row), variance, Scalar.ZERO, Normal.HALF_LOG_2PI);
        }
        if (inside(row) && row.effort() > 0) {
            Scalar residual = logCatchability(series).minus(logRatePerEffort(row));
            return Term.of(Normal.of(residual, Math.sqrt(variance)));
        }
        return Term.of(Scalar.of(Normal.constant(Math.sqrt(variance))));
    }

    /** ln K: the mean over the rows that have both a catch and effort. */
    private Scalar logCatchability(List<CatchRow> series) {
        List<Scalar> logs = series.stream()
                .filter(row -> observed(row) && row.effort() > 0)
                .map(this::logRatePerEffort)
                .toList();
        return logs.isEmpty() ? Scalar.ZERO : Scalar.sum(logs).times(1.0 / logs.size());
    }

    /** The rate is the prediction over the sum of U, which for one sex is F. */
    private Scalar logRatePerEffort(CatchRow row) {
        int[] sexes = sexes(row.sex(), stock.processes().dimensions());
        Scalar rate = sexes.length == 1 ? rate(row, sexes[0]) : sum(row, true).over(sum(row, false));
        return rate.log().plus(-StrictMath.log(row.effort()));
    }

    private Scalar sum(CatchRow row, boolean timesRate) {
        Processes processes = stock.processes();
        List<Scalar> parts = new ArrayList<>();
        for (int sex : sexes(row.sex(), processes.dimensions())) {
            Row curve = curve(row, sex);
            Scalar factor = timesRate ? rate(row, sex) : Scalar.ONE;
            List<Row> states = stock.crab(sex, row.year(), row.season()).states();
            for (int state = 0; state < states.size(); state++) {
                Row exposed = states.get(state)
                        .times(stock.rate(sex, state, row.year(), row.season()).exposure());
                parts.add(exposed.dot(inUnit(curve, row.unit(), processes.weights(sex, state, row.year())), factor));
            }
        }
        return Scalar.sum(parts);
    }

    static Row inUnit(Row curve, Unit unit, double[] weights) {
        return unit == Unit.BIOMASS ? curve.times(Row.of(weights)) : curve;
    }

    private Row curve(CatchRow row, int sex) {
        GearCurves curves = stock.processes().curves();
        Row selectivity = curves.selectivity(row.fleet(), sex, row.year());
        return switch (row.type()) {
            case TOTAL -> selectivity;
            case RETAINED -> selectivity.times(curves.retention(row.fleet(), sex, row.year()));
            case DISCARDED ->
                selectivity.times(curves.retention(row.fleet(), sex, row.year()).from(1));
        };
    }

    private Scalar rate(CatchRow row, int sex) {
        return Objects.requireNonNull(stock.processes().fishing().rate(row.fleet(), sex, row.year(), row.season()));
    }

    private boolean observed(CatchRow row) {
        return inside(row) && row.value() * row.multiplier() > 0;
    }

    private boolean inside(CatchRow row) {
        return stock.processes().dimensions().years().contains(row.year());
    }
}

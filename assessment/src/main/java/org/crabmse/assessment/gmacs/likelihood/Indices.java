package org.crabmse.assessment.gmacs.likelihood;

import java.util.ArrayList;
import java.util.List;
import org.crabmse.assessment.gmacs.dynamics.Processes;
import org.crabmse.assessment.gmacs.dynamics.StockHistory;
import org.crabmse.assessment.gmacs.tape.Row;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.assessment.gmacs.tape.Term;
import org.crabmse.population.Maturity;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.ObservedData.IndexKind;
import org.crabmse.study.gmacs.inputs.ObservedData.IndexRow;

/**
 * An index is predicted as q times the sum of N x weight x selectivity, times retention if it is of retained crab, and
 * times exp(-timing x rate). Its variance is ln(1 + CV^2) / lambda + ln(1 + extra CV^2).
 */
public record Indices(StockHistory stock) {
    public Scalar predicted(IndexRow row) {
        Processes processes = stock.processes();
        int sex = row.sex().ordinal();
        Row curve = curve(row, sex);
        Scalar catchability = processes.values().catchability(row.series(), row.year());
        List<Row> states = stock.crab(sex, row.year(), row.season()).states();
        Maturity maturity = row.maturity();
        List<Scalar> parts = new ArrayList<>();
        for (int state = 0; state < states.size(); state++) {
            if (maturity == null || states.size() == 1 || state == ModelDimensions.state(maturity)) {
                Row crab = states.get(state);
                if (row.timing() > 0) {
                    // GMACS takes the first state's rate for both.
                    crab = crab.times(stock.rate(sex, 0, row.year(), row.season())
                            .times(row.timing())
                            .survival());
                }
                parts.add(crab.dot(
                        Catches.inUnit(curve, row.unit(), processes.weights(sex, state, row.year())), catchability));
            }
        }
        return Scalar.sum(parts);
    }

    Term term(IndexRow row) {
        Processes processes = stock.processes();
        double lambda =
                processes.inputs().controls().indices().get(row.series()).lambda();
        Scalar extraCv = processes.values().extraCv(row.extraCvSeries(), row.year());
        return new LognormalTerm(
                StrictMath.log(row.value()),
                predicted(row),
                Normal.logVariance(row.cv()) / lambda,
                extraCv.squared().plus(1).log(),
                0);
    }

    private Row curve(IndexRow row, int sex) {
        Processes processes = stock.processes();
        GmacsInputs inputs = processes.inputs();
        Row curve = processes.curves().selectivity(row.fleet(), sex, row.year());
        if (inputs.data().indexKinds().get(row.series()) == IndexKind.SELECTED_AND_RETAINED) {
            curve = curve.times(processes.curves().retention(row.fleet(), sex, row.year()));
        }
        return row.maturity() != null && inputs.dimensions().maturityStates() == 1
                ? curve.times(Row.of(inputs.controls().biology().matureShare().get(sex)))
                : curve;
    }
}

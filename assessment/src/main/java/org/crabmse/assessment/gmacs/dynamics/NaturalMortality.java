package org.crabmse.assessment.gmacs.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.crabmse.assessment.gmacs.parameters.GmacsParameters;
import org.crabmse.assessment.gmacs.parameters.VaryingValues;
import org.crabmse.assessment.gmacs.tape.Row;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.MortalityRow;
import org.crabmse.study.gmacs.inputs.ParameterRow;
import org.crabmse.study.gmacs.inputs.YearSpan;

/** Natural mortality by size class. Rows count by sex, then maturity state. */
public final class NaturalMortality {
    private final GmacsInputs inputs;
    private final GmacsParameters parameters;
    private final VaryingValues values;
    private final List<MortalityRow> rows;

    NaturalMortality(VaryingValues values) {
        this.values = values;
        inputs = values.inputs();
        parameters = values.parameters();
        rows = inputs.controls().mortality();
    }

    public Row rate(int sex, int state, int year) {
        int row = sex * inputs.dimensions().maturityStates() + state;
        List<Scalar> byClass = new ArrayList<>();
        for (int i = 0; i < inputs.dimensions().classes(); i++) {
            byClass.add(i == 0 || breaksAt(i) ? inClass(row, i, year) : byClass.get(i - 1));
        }
        return Row.of(byClass);
    }

    /** The value of a block that came with this appended year. */
    public Scalar deviation(ParameterRow row, int year) {
        return parameters.yearly(
                parameters.position(row.name()), year - inputs.dimensions().firstYear());
    }

    private boolean breaksAt(int sizeClass) {
        for (MortalityRow row : rows) {
            if (row.breakClasses().contains(sizeClass)) {
                return true;
            }
        }
        return false;
    }

    private Scalar inClass(int number, int sizeClass, int year) {
        MortalityRow row = rows.get(number);
        Integer mirrored = row.mirrored();
        if (mirrored != null) {
            return inClass(mirrored, sizeClass, year);
        }
        Scalar rate = base(number, sizeClass);
        Integer followed = row.followed();
        if (followed != null) {
            return inClass(followed, sizeClass, year).times(rate.over(base(followed, sizeClass)));
        }
        List<YearSpan> blocks = inputs.controls().blocks().of(row.blockGroup());
        for (int block = 0; block < blocks.size(); block++) {
            if (blocks.get(block).contains(year)) {
                ParameterRow value = row.blocks().get(block);
                rate = changed(
                        rate,
                        parameters.appended(value) ? deviation(value, year) : parameters.of(value),
                        row.blocksMultiply());
            }
        }
        return Objects.requireNonNullElse(values.linked(rate, row.link(), year), rate);
    }

    /** Before any change through time. */
    private Scalar base(int number, int sizeClass) {
        MortalityRow row = rows.get(number);
        Integer mirrored = row.mirrored();
        if (mirrored != null) {
            return base(mirrored, sizeClass);
        }
        Integer other = row.relativeTo();
        ParameterRow own = Objects.requireNonNull(row.base());
        Scalar rate = other == null ? parameters.of(own) : changed(base(other, sizeClass), parameters.of(own), true);
        for (int k = 0; k < row.breaks().size(); k++) {
            if (sizeClass >= row.breakClasses().get(k)) {
                rate = changed(rate, parameters.of(row.breaks().get(k)), other != null);
            }
        }
        return rate;
    }

    private static Scalar changed(Scalar rate, Scalar by, boolean multiplies) {
        return multiplies ? rate.times(by.exp()) : by;
    }
}

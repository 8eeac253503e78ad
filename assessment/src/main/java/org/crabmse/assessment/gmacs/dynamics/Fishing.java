package org.crabmse.assessment.gmacs.dynamics;

import org.crabmse.assessment.gmacs.parameters.FleetDeviations;
import org.crabmse.assessment.gmacs.parameters.GmacsParameters;
import org.crabmse.assessment.gmacs.tape.Row;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.jspecify.annotations.Nullable;

/**
 * Each fleet's capture rate F, and what it does.
 *
 * <pre>
 * contacts = selectivity + 1e-10      deaths = contacts (k + (1 - k) h)
 * </pre>
 *
 * Here k is retention, if it is switched on, and h is handling mortality.
 */
public final class Fishing {
    /** GMACS adds it to selectivity, and to the rate of contacts. */
    static final double LEAST_CONTACT = 1e-10;

    private final GmacsInputs inputs;
    private final ModelDimensions dimensions;
    private final GmacsParameters parameters;
    private final GearCurves curves;

    Fishing(GmacsInputs inputs, GmacsParameters parameters, GearCurves curves) {
        this.inputs = inputs;
        this.parameters = parameters;
        this.curves = curves;
        dimensions = inputs.dimensions();
    }

    /** exp(mean + deviation), times exp(female factor + female deviation) for females. Null if it did not fish. */
    public @Nullable Scalar rate(int fleet, int sex, int year, int season) {
        FleetDeviations lists = parameters.fleet(fleet);
        int k = lists.find(GmacsParameters.time(dimensions, year, season));
        if (k < 0) {
            return null;
        }
        int index = year - dimensions.firstYear();
        Scalar mean = parameters.shared(lists.logMean());
        Scalar deviation = parameters.yearly(lists.deviations()[k], index);
        if (sex == 0) {
            return Scalar.expOfSum(mean, deviation);
        }
        Scalar factor = parameters.shared(lists.logFemaleFactor());
        return lists.femaleAt()[k] < 0
                ? Scalar.expOfSum(mean, deviation, factor)
                : Scalar.expOfSum(mean, deviation, factor, parameters.yearly(lists.femaleAt()[k], index));
    }

    /** 0 in a year in which the fleet did not fish. */
    public double handlingMortality(int fleet, int year) {
        FleetDeviations lists = parameters.fleet(fleet);
        for (int season = 0; season < dimensions.seasons(); season++) {
            int k = lists.find(GmacsParameters.time(dimensions, year, season));
            if (k >= 0) {
                return lists.handlingMortality()[k];
            }
        }
        return 0;
    }

    Row contacts(int fleet, int sex, int year) {
        return curves.selectivity(fleet, sex, year).plus(Row.filled(dimensions.classes(), LEAST_CONTACT));
    }

    Row deaths(int fleet, int sex, int year) {
        double handling = handlingMortality(fleet, year);
        Row killed = Row.filled(dimensions.classes(), handling);
        if (inputs.controls().fleets().get(fleet).retains().get(sex)) {
            killed = killed.plus(Scalar.of(1 - handling), curves.retention(fleet, sex, year));
        }
        return contacts(fleet, sex, year).times(killed);
    }
}

package org.crabmse.assessment.gmacs.dynamics;

import org.crabmse.assessment.gmacs.parameters.GmacsParameters;
import org.crabmse.assessment.gmacs.parameters.VaryingValues;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ModelDimensions;

/** All that acts on the stock, for one set of inputs. Years are calendar years, and all else counts from 0. */
public record Processes(
        GmacsInputs inputs,
        GmacsParameters parameters,
        VaryingValues values,
        NaturalMortality mortality,
        Growth growth,
        Recruitment recruitment,
        GearCurves curves,
        Fishing fishing) {
    public static Processes of(GmacsInputs inputs, GmacsParameters parameters) {
        VaryingValues values = new VaryingValues(inputs, parameters);
        GearCurves curves = new GearCurves(values);
        return new Processes(
                inputs,
                parameters,
                values,
                new NaturalMortality(values),
                new Growth(values),
                new Recruitment(inputs, parameters),
                curves,
                new Fishing(inputs, parameters, curves));
    }

    public ModelDimensions dimensions() {
        return inputs.dimensions();
    }

    /** Of one crab. */
    public double[] weights(int sex, int state, int year) {
        return inputs.controls()
                .biology()
                .weights()
                .get(sex * dimensions().maturityStates() + state)
                .in(year);
    }
}

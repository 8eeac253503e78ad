package org.crabmse.assessment.tcsam.curves;

import java.util.Arrays;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.scalar.RowOperations;
import org.crabmse.assessment.tcsam.parameters.ParameterSchedule;
import org.crabmse.population.CurveShape;

/** Works out curves whose shape has no logistic limbs, and gives its value and derivatives at one size at a time. */
public final class BinByBinCurves {
    private final Workspace space;
    private final double[] sizesMm;
    private final double[] inputs = new double[CurveShape.MOST_PARAMETERS];
    private final double[] inputsBar = new double[CurveShape.MOST_PARAMETERS];

    public BinByBinCurves(Workspace space, double[] sizesMm) {
        this.space = space;
        this.sizesMm = sizesMm;
    }

    public void forward(ParameterSchedule.Formula use, double[] theta, CurveValues out) {
        CurveShape shape = use.curve().shape();
        double[] m = space.cells;
        use.readInputs(theta, inputs);
        space.clear(out.curve, 1);
        if (out.slopes.length == 0) {
            out.slopes = new double[sizesMm.length][CurveShape.MOST_PARAMETERS];
        }
        for (int j = 0; j < sizesMm.length; j++) {
            Arrays.fill(out.slopes[j], 0);
            m[out.curve + j] = shape.addSlopes(inputs, sizesMm[j], 1, out.slopes[j]);
        }
        if (out.findReference(use.curve())) {
            double divisor = shape.addSlopes(inputs, out.referenceMm, 0, inputsBar);
            for (int j = 0; j < sizesMm.length; j++) {
                m[out.curve + j] /= divisor;
            }
        }
    }

    public void backward(ParameterSchedule.Formula use, double[] theta, CurveValues of, double[] gradient) {
        CurveShape shape = use.curve().shape();
        use.readInputs(theta, inputs);
        boolean scaled = CurveValues.scaled(use.curve());
        double divisor = scaled ? shape.addSlopes(inputs, of.referenceMm, 0, inputsBar) : 1;
        Arrays.fill(inputsBar, 0);
        double logBar = 0;
        for (int j = 0; j < sizesMm.length; j++) {
            double bar = space.cells[of.curve + space.bins + j];
            RowOperations.add(bar / divisor, of.slopes[j], inputsBar, 0, CurveShape.MOST_PARAMETERS);
            logBar += bar * space.cells[of.curve + j];
        }
        if (scaled) {
            shape.addSlopes(inputs, of.referenceMm, -logBar / divisor, inputsBar);
        }
        use.inputsBackward(inputsBar, gradient);
    }
}

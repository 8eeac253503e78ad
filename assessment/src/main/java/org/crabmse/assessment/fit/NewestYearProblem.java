package org.crabmse.assessment.fit;

import java.util.Arrays;
import java.util.List;
import org.crabmse.assessment.model.NewDeviation;
import org.crabmse.assessment.model.ParameterVector;

/** The priors and the newest year's data alone, as a function of that year's deviations. It costs about 1% of the whole. */
final class NewestYearProblem extends BoundedProblem {
    private final WholeProblem whole;
    private final List<NewDeviation> added;
    private final double[] theta;
    private final double[] byPosition;
    private final double[] moved;

    /** The search begins where the differences for its curvature did, so those slopes are asked for twice. */
    private double[] first = {};

    private double[] firstSlopes = {};

    /** Projects the stock, and then starts each deviation at its last value. */
    NewestYearProblem(WholeProblem whole, List<NewDeviation> added) {
        super(added.size());
        this.whole = whole;
        this.added = added;
        ParameterVector parameters = whole.model.parameters();
        theta = parameters.values();
        byPosition = new double[parameters.size()];
        moved = new double[added.size()];
        double[] last = new double[added.size()];
        for (int k = 0; k < added.size(); k++) {
            int[] members = added.get(k).members();
            lower[k] = parameters.lower(added.get(k).position());
            upper[k] = parameters.upper(added.get(k).position());
            stepLimit[k] = parameters.stepLimit(added.get(k).position());
            last[k] = theta[members[Math.max(0, members.length - 2)]];
        }
        whole.objective.project(whole.model);
        moveTo(last);
    }

    @Override
    double[] point() {
        return clamp(moved.clone());
    }

    @Override
    void moveTo(double[] x) {
        for (int k = 0; k < x.length; k++) {
            if (x[k] != moved[k]) {
                added.get(k).move(x[k] - moved[k], theta);
            }
            moved[k] = x[k];
        }
    }

    @Override
    double[] gradientHere() {
        if (Arrays.equals(moved, first)) {
            return firstSlopes.clone();
        }
        whole.objective.newDeviationsGradient(whole.model, byPosition);
        double[] slopes = new double[added.size()];
        for (int k = 0; k < slopes.length; k++) {
            slopes[k] = added.get(k).slope(byPosition);
        }
        if (first.length == 0) {
            first = moved.clone();
            firstSlopes = slopes.clone();
        }
        return slopes;
    }

    @Override
    double lastObjective() {
        throw new UnsupportedOperationException("only its slope is known");
    }
}

package org.crabmse.assessment.fit;

import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.assessment.model.Objective;
import org.crabmse.assessment.model.ParameterVector;

/** The assessment's objective, as a function of the parameters that a phase leaves free. */
class WholeProblem extends BoundedProblem {
    final AssessmentModel model;
    final Objective objective;

    /** The position of each variable among the model's parameters. */
    final int[] free;

    /** The variables from this one on have positions in a row, as those of simulated years do. */
    private final int scattered;

    private final int[] variables;
    private final double[] gradient;

    WholeProblem(AssessmentModel model, Objective objective, int[] free) {
        super(free.length);
        this.model = model;
        this.objective = objective;
        this.free = free;
        ParameterVector parameters = model.parameters();
        int first = Math.max(0, free.length - 1);
        while (first > 0 && free[first - 1] == free[first] - 1) {
            first--;
        }
        scattered = first;
        variables = new int[parameters.size()];
        gradient = new double[parameters.size()];
        for (int i = 0; i < free.length; i++) {
            variables[free[i]] = i;
            lower[i] = parameters.lower(free[i]);
            upper[i] = parameters.upper(free[i]);
            stepLimit[i] = parameters.stepLimit(free[i]);
        }
    }

    /** The same problem, with its own bounds and count of evaluations. */
    WholeProblem(WholeProblem other) {
        super(other);
        model = other.model;
        objective = other.objective;
        free = other.free;
        scattered = other.scattered;
        variables = other.variables;
        gradient = other.gradient;
    }

    @Override
    double[] point() {
        return clamp(gather(model.parameters().values()));
    }

    @Override
    void moveTo(double[] x) {
        double[] theta = model.parameters().values();
        for (int i = 0; i < free.length; i++) {
            theta[free[i]] = x[i];
        }
    }

    @Override
    double[] gradientHere() {
        objective.gradient(model, gradient);
        return slopes(gradient);
    }

    @Override
    double lastObjective() {
        return objective.valueAsProjected(model);
    }

    /** A gradient by position, in this problem's variables at the model's present values. */
    double[] slopes(double[] byPosition) {
        return gather(byPosition);
    }

    /** The same for a small move. */
    double[] move(double[] byPosition) {
        return gather(byPosition);
    }

    /** The variable of a free parameter. */
    final int variable(int position) {
        return variables[position];
    }

    final double[] gather(double[] all) {
        double[] x = new double[free.length];
        for (int i = 0; i < scattered; i++) {
            x[i] = all[free[i]];
        }
        if (scattered < x.length) {
            System.arraycopy(all, free[scattered], x, scattered, x.length - scattered);
        }
        return x;
    }
}

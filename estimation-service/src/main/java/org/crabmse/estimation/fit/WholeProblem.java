package org.crabmse.estimation.fit;

import org.crabmse.estimation.model.Evaluator;
import org.crabmse.estimation.model.Model;
import org.crabmse.estimation.model.Parameters;

/** The assessment's objective, as a function of the parameters that a phase leaves free. */
final class WholeProblem extends Problem {
    final Model model;
    final Evaluator evaluator;

    /** The position of each variable among the model's parameters. */
    final int[] free;

    private final double[] byPosition;

    WholeProblem(Model model, Evaluator evaluator, int[] free) {
        super(free.length);
        this.model = model;
        this.evaluator = evaluator;
        this.free = free;
        Parameters parameters = model.parameters();
        byPosition = new double[parameters.size()];
        for (int i = 0; i < free.length; i++) {
            lower[i] = parameters.lower(free[i]);
            upper[i] = parameters.upper(free[i]);
            stepLimit[i] = parameters.stepLimit(free[i]);
        }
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
        evaluator.gradient(model, byPosition);
        return gather(byPosition);
    }

    @Override
    double lastObjective() {
        return evaluator.objectiveAsProjected(model);
    }

    double[] gather(double[] all) {
        double[] x = new double[free.length];
        for (int i = 0; i < free.length; i++) {
            x[i] = all[free[i]];
        }
        return x;
    }
}

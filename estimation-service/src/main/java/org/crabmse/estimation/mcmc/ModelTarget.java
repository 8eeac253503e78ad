package org.crabmse.estimation.mcmc;

import java.util.Arrays;
import org.crabmse.estimation.model.Evaluator;
import org.crabmse.estimation.model.Model;

/** The assessment's objective as a negative log posterior, on a copy of the model. */
final class ModelTarget implements Target {
    private final Model model;
    private final Evaluator evaluator;
    private final int[] positions;
    private final double[] byPosition;

    ModelTarget(Model original, int[] positions) {
        model = new Model(original);
        evaluator = new Evaluator(model);
        this.positions = positions;
        byPosition = new double[model.parameters().size()];
    }

    @Override
    public Slope at(double[] x) {
        model.parameters().set(positions, x);
        evaluator.gradient(model, byPosition);
        double[] gradient = new double[x.length];
        Arrays.setAll(gradient, i -> byPosition[positions[i]]);
        return new Slope(evaluator.objectiveAsProjected(model), gradient);
    }

    @Override
    public double value(double[] x) {
        model.parameters().set(positions, x);
        return evaluator.objective(model);
    }
}

package org.crabmse.estimation.fit;

import org.crabmse.estimation.model.Evaluator;
import org.crabmse.estimation.model.Model;
import org.crabmse.estimation.model.Parameters;
import org.crabmse.estimation.model.Rows;

/** The objective as a function of the parameters that a fit leaves free. */
final class Problem {
    final Model model;
    final Evaluator evaluator;
    final int[] free;
    final double[] lower;
    final double[] upper;
    final double[] stepLimit;

    private final double[] byPosition;
    private int evaluations;

    Problem(Model model, Evaluator evaluator, int lastPhase) {
        this.model = model;
        this.evaluator = evaluator;
        Parameters parameters = model.parameters();
        free = parameters.free(lastPhase);
        lower = new double[free.length];
        upper = new double[free.length];
        stepLimit = new double[free.length];
        byPosition = new double[parameters.size()];
        for (int i = 0; i < free.length; i++) {
            lower[i] = parameters.lower(free[i]);
            upper[i] = parameters.upper(free[i]);
            stepLimit[i] = parameters.stepLimit(free[i]);
        }
    }

    int size() {
        return free.length;
    }

    int evaluations() {
        return evaluations;
    }

    /** The model's present values, brought inside their bounds. */
    double[] point() {
        return clamp(gather(model.parameters().values()));
    }

    void moveTo(double[] x) {
        double[] theta = model.parameters().values();
        for (int i = 0; i < free.length; i++) {
            theta[free[i]] = x[i];
        }
    }

    double[] gradient(double[] x) {
        moveTo(x);
        evaluator.gradient(model, byPosition);
        evaluations++;
        return gather(byPosition);
    }

    /** The objective where the gradient was last taken. */
    double lastObjective() {
        return evaluator.objectiveOfLastPass(model);
    }

    double[] gather(double[] all) {
        double[] x = new double[free.length];
        for (int i = 0; i < free.length; i++) {
            x[i] = all[free[i]];
        }
        return x;
    }

    /** x + length d. A parameter that lands within rounding of a bound is put on it. */
    double[] step(double[] x, double length, double[] d) {
        double[] next = x.clone();
        Rows.add(length, d, next, 0, next.length);
        return clamp(next);
    }

    private double[] clamp(double[] x) {
        for (int i = 0; i < x.length; i++) {
            double rounding = 1e-12 * stepLimit[i];
            x[i] = x[i] < lower[i] + rounding ? lower[i] : x[i] > upper[i] - rounding ? upper[i] : x[i];
        }
        return x;
    }
}

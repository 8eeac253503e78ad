package org.crabmse.assessment.gmacs.tape;

import org.crabmse.population.FastFunctions;

/** The sum of numbers, or its exponential. */
enum Total implements Operation {
    PLAIN,
    EXPONENTIATED;

    @Override
    public void forward(double[] m, Step step) {
        double sum = 0;
        for (int term : step.in()) {
            sum += m[term];
        }
        m[step.out()] = this == PLAIN ? sum : FastFunctions.exp(sum);
    }

    @Override
    public void backward(double[] m, double[] bar, Step step) {
        double sumBar = this == PLAIN ? bar[step.out()] : bar[step.out()] * m[step.out()];
        for (int term : step.in()) {
            bar[term] += sumBar;
        }
    }
}

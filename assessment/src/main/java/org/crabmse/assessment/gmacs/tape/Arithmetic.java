package org.crabmse.assessment.gmacs.tape;

import org.crabmse.population.FastFunctions;

/** Operations on two numbers. The logarithm reads only the first. */
enum Arithmetic implements Operation {
    DIFFERENCE,
    PRODUCT,
    QUOTIENT,
    LOG;

    @Override
    public void forward(double[] m, Step step) {
        double a = m[step.in()[0]];
        double b = m[step.in()[1]];
        m[step.out()] = switch (this) {
            case DIFFERENCE -> a - b;
            case PRODUCT -> a * b;
            case QUOTIENT -> a / b;
            case LOG -> FastFunctions.checkedLog(a);
        };
    }

    @Override
    public void backward(double[] m, double[] bar, Step step) {
        int a = step.in()[0];
        int b = step.in()[1];
        double outBar = bar[step.out()];
        switch (this) {
            case DIFFERENCE -> {
                bar[a] += outBar;
                bar[b] -= outBar;
            }
            case PRODUCT -> {
                bar[a] += outBar * m[b];
                bar[b] += outBar * m[a];
            }
            case QUOTIENT -> {
                bar[a] += outBar / m[b];
                bar[b] -= outBar / m[b] * m[step.out()];
            }
            case LOG -> bar[a] += outBar / m[a];
        }
    }
}

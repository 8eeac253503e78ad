package org.crabmse.assessment.gmacs.tape;

import java.util.Arrays;
import org.crabmse.assessment.kernel.ElementaryFunctions;
import org.crabmse.population.FastFunctions;

/** Functions of each cell of a row, for the tables that parameters give. Their padding is 0. */
enum CellByCell implements Operation {
    /** Each input is one cell. */
    GATHERED,
    EXP,
    LOG,
    /** Keeps the digamma function. */
    LOG_GAMMA,
    LOGISTIC;

    @Override
    public void forward(double[] m, Step step) {
        int[] in = step.in();
        int out = step.out();
        int size = step.size();
        switch (this) {
            case GATHERED -> {
                for (int j = 0; j < size; j++) {
                    m[out + j] = m[in[j]];
                }
            }
            case EXP -> {
                for (int j = 0; j < size; j++) {
                    m[out + j] = FastFunctions.exp(m[in[0] + j]);
                }
            }
            case LOG -> {
                for (int j = 0; j < size; j++) {
                    m[out + j] = FastFunctions.checkedLog(m[in[0] + j]);
                }
            }
            case LOG_GAMMA -> {
                int count = step.length();
                ElementaryFunctions.KERNEL.logGamma(m, in[0], out, out + count, out + 2 * count, count);
            }
            case LOGISTIC -> {
                double slope = m[in[1]];
                ElementaryFunctions.KERNEL.exp(slope * m[in[2]], -slope, m, in[0], m, out, step.length());
                for (int j = 0; j < size; j++) {
                    m[out + j] = 1 / (1 + m[out + j]);
                }
            }
        }
        Arrays.fill(m, out + size, out + step.length(), 0);
    }

    @Override
    public void backward(double[] m, double[] bar, Step step) {
        if (this == LOGISTIC) {
            logisticBackward(m, bar, step);
            return;
        }
        int[] in = step.in();
        int out = step.out();
        for (int j = 0; j < step.size(); j++) {
            int cell = this == GATHERED ? in[j] : in[0] + j;
            double slope = this == GATHERED
                    ? 1
                    : this == EXP ? m[out + j] : this == LOG ? 1 / m[cell] : m[out + step.length() + j];
            bar[cell] += bar[out + j] * slope;
        }
    }

    private static void logisticBackward(double[] m, double[] bar, Step step) {
        int[] in = step.in();
        double centre = m[in[2]];
        double slopeBar = 0;
        double exponentBar = 0;
        for (int j = 0, at = step.out(); j < step.size(); j++, at++) {
            double term = bar[at] * m[at] * (1 - m[at]);
            exponentBar += term;
            slopeBar += term * (m[in[0] + j] - centre);
        }
        bar[in[1]] += slopeBar;
        bar[in[2]] -= exponentBar * m[in[1]];
    }
}

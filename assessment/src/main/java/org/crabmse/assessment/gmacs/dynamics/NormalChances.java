package org.crabmse.assessment.gmacs.dynamics;

import java.util.Arrays;
import org.crabmse.assessment.gmacs.tape.Matrix;
import org.crabmse.assessment.gmacs.tape.Node;
import org.crabmse.assessment.gmacs.tape.Row;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.assessment.gmacs.tape.Step;
import org.crabmse.population.FastFunctions;

/**
 * Growth with a normal size after the molt. No crab shrinks, and the last class takes the upper tail. As in GMACS, the
 * distribution function is approximation 26.2.17 of Abramowitz and Stegun.
 */
record NormalChances() implements SizeChances {
    private static final double DENSITY = 0.3989422804;
    private static final double P = 0.2316419;
    private static final double B1 = 0.319381530;
    private static final double B2 = -0.356563782;
    private static final double B3 = 1.781477937;
    private static final double B4 = -1.821255978;
    private static final double B5 = 1.330274429;

    static Matrix of(Row meanAfterMm, Scalar sdMm, Row edgesMm) {
        int size = meanAfterMm.size();
        int length = Matrix.length(size);
        return new Matrix(new Node(new NormalChances(), size, length, 2 * length, meanAfterMm, sdMm, edgesMm), size, 0);
    }

    @Override
    public void forward(double[] m, Step step) {
        int[] in = step.in();
        int apart = step.length();
        double inverseSd = 1 / m[in[1]];
        Arrays.fill(m, step.out(), step.out() + 3 * apart, 0);
        for (int i = 0, row = step.out(); i < step.size(); i++, row += step.padded()) {
            m[row + i] = 1;
            // Each cut moves the share that lies above it from the class below to the next.
            for (int k = i + 1; k < step.size() && m[row + k - 1] != 0; k++) {
                double u = (m[in[2] + k] - m[in[0] + i]) * inverseSd;
                double x = Math.abs(u);
                double t = 1 / (1 + P * x);
                double bell = DENSITY * FastFunctions.exp(-0.5 * x * x);
                double series = t * (B1 + t * (B2 + t * (B3 + t * (B4 + t * B5))));
                double seriesSlope = B1 + t * (2 * B2 + t * (3 * B3 + t * (4 * B4 + t * 5 * B5)));
                double byMean = bell * (x * series + P * t * t * seriesSlope) * inverseSd;
                move(m, row + k, u < 0 ? 1 - bell * series : bell * series);
                move(m, row + k + apart, byMean);
                move(m, row + k + 2 * apart, byMean * u);
            }
        }
    }

    private static void move(double[] m, int to, double above) {
        m[to - 1] -= above;
        m[to] = above;
    }
}

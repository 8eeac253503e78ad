package org.crabmse.assessment.gmacs.dynamics;

import org.crabmse.assessment.gmacs.tape.Operation;
import org.crabmse.assessment.gmacs.tape.Step;

/**
 * The chances of reaching each size class, from a distribution with one value for each row and a scale for all. Its
 * inputs start with those two. After the chances it keeps their slopes in the row's value, and then in the scale.
 */
interface SizeChances extends Operation {
    @Override
    default void backward(double[] m, double[] bar, Step step) {
        int count = step.padded();
        int apart = step.length();
        int[] in = step.in();
        double scaleBar = 0;
        for (int i = 0, row = step.out(); row < step.out() + apart; i++, row += count) {
            double valueBar = 0;
            for (int at = row + i; at < row + step.size(); at++) {
                valueBar += bar[at] * m[at + apart];
                scaleBar += bar[at] * m[at + 2 * apart];
            }
            bar[in[0] + i] += valueBar;
        }
        bar[in[1]] += scaleBar;
    }
}

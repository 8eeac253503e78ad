package org.crabmse.assessment.fit;

import java.util.BitSet;
import java.util.Optional;

/**
 * Minimises the quadratic model g'd + d' inverse(H) d / 2 inside the bounds, by an active-set method. Holding a set B of
 * parameters on their bounds gives d = -H g + H[., B] m, where the multipliers m solve a system of only |B| equations.
 */
final class BoundedStep {
    private static final int MOST_CHANGES = 400;

    private final BoundedProblem problem;
    private final InverseHessian inverse;
    private final double[][] columns;
    private final int[] marks;
    private final int[] held;
    private final double[] target;

    /** Parameters on a bound that the last step let go; they start free in the next. */
    private final BitSet released = new BitSet();

    private int count;
    private double[] lastMultipliers = {};

    BoundedStep(BoundedProblem problem, InverseHessian inverse) {
        this.problem = problem;
        this.inverse = inverse;
        columns = new double[problem.size()][];
        marks = new int[problem.size()];
        held = new int[problem.size()];
        target = new double[problem.size()];
    }

    /** Empty if H has stopped being positive definite. */
    Optional<double[]> solve(double[] x, double[] hg) {
        count = 0;
        for (int i = 0; i < x.length; i++) {
            if ((x[i] == problem.lower[i] || x[i] == problem.upper[i]) && !released.get(i)) {
                hold(i, x[i]);
            }
        }
        released.clear();
        double[] d = new double[x.length];
        for (int change = 0; change < MOST_CHANGES; change++) {
            double[] multipliers = multipliers(x, hg).orElse(null);
            if (multipliers == null) {
                return Optional.empty();
            }
            if (advance(x, d, best(x, hg, multipliers)) && !release(multipliers)) {
                lastMultipliers = multipliers;
                return Optional.of(d);
            }
        }
        return Optional.empty();
    }

    /** The quadratic model's gradient at the end of the last step: the multipliers. */
    double[] gradientAfter() {
        double[] gradient = new double[problem.size()];
        for (int a = 0; a < count; a++) {
            gradient[held[a]] = lastMultipliers[a];
        }
        return gradient;
    }

    /** That gradient's slope along d. */
    double slopeAfter(double[] d) {
        double slope = 0;
        for (int a = 0; a < count; a++) {
            slope += lastMultipliers[a] * d[held[a]];
        }
        return slope;
    }

    private Optional<double[]> multipliers(double[] x, double[] hg) {
        double[][] block = new double[count][];
        double[] multipliers = new double[count];
        for (int a = 0; a < count; a++) {
            double[] column = column(held[a]);
            block[a] = new double[a + 1];
            for (int b = 0; b <= a; b++) {
                block[a][b] = column[held[b]];
            }
            multipliers[a] = target[a] - x[held[a]] + hg[held[a]];
        }
        return Cholesky.of(block).map(factor -> {
            factor.solve(multipliers);
            return multipliers;
        });
    }

    private double[] best(double[] x, double[] hg, double[] multipliers) {
        double[] best = StepArithmetic.times(-1, hg);
        double[][] heldColumns = new double[count][];
        for (int a = 0; a < count; a++) {
            heldColumns[a] = columns[held[a]];
        }
        StepArithmetic.addCombination(multipliers, heldColumns, 0, count, best);
        for (int a = 0; a < count; a++) {
            best[held[a]] = target[a] - x[held[a]];
        }
        return best;
    }

    /** Moves d towards the best step. If a bound is in the way, holds it and returns false. */
    private boolean advance(double[] x, double[] d, double[] best) {
        double share = 1;
        int blocking = -1;
        double blockingBound = 0;
        for (int i = 0; i < x.length; i++) {
            if (best[i] < problem.lower[i] - x[i] || best[i] > problem.upper[i] - x[i]) {
                double bound = best[i] < 0 ? problem.lower[i] : problem.upper[i];
                double reach = Math.max(0, (bound - x[i] - d[i]) / (best[i] - d[i]));
                if (reach < share) {
                    share = reach;
                    blocking = i;
                    blockingBound = bound;
                }
            }
        }
        StepArithmetic.moveTowards(best, share, d);
        if (blocking >= 0) {
            hold(blocking, blockingBound);
        }
        return blocking < 0;
    }

    /** Lets go the parameter that pulls away from its bound with the most to gain, if any does. */
    private boolean release(double[] multipliers) {
        int best = -1;
        double largest = 1e-16;
        for (int a = 0; a < count; a++) {
            int i = held[a];
            double gain = multipliers[a] * multipliers[a] * columns[i][i];
            if ((target[a] == problem.lower[i]) == (multipliers[a] < 0) && gain > largest && !problem.pinned(i)) {
                largest = gain;
                best = a;
            }
        }
        if (best >= 0) {
            released.set(held[best]);
            count--;
            held[best] = held[count];
            target[best] = target[count];
        }
        return best >= 0;
    }

    private void hold(int i, double bound) {
        released.clear(i);
        held[count] = i;
        target[count++] = bound;
    }

    private double[] column(int i) {
        if (columns[i] == null) {
            columns[i] = inverse.column(i);
        } else {
            inverse.updateColumn(marks[i], i, columns[i]);
        }
        marks[i] = inverse.mark();
        return columns[i];
    }
}

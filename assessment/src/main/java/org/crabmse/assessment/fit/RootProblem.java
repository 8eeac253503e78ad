package org.crabmse.assessment.fit;

import java.util.Arrays;
import java.util.Optional;
import org.crabmse.assessment.model.NewDeviation;
import org.crabmse.assessment.model.ParameterVector;
import org.crabmse.population.FastFunctions;
import org.jspecify.annotations.Nullable;

/**
 * The whole problem, searched in the square root of each year's recruits. The objective is nearer a parabola in the root
 * than in the logarithm, above all where recruits fall towards 0, so a refit takes fewer steps.
 *
 * <p>A year's log recruits a, which is mean plus deviation, becomes w = o + 2 (u - 1), with the root u = exp((a - o) / 2)
 * about a fixed origin o. The variables are again a mean and deviations that add up to w. The deviations keep their
 * sum, so its stiff penalty stays a parabola.
 *
 * <p>The bounds of the recruits' mean and deviations are no box in these variables. So the search goes without them, and
 * {@link #outside} ends it once one is crossed.
 */
final class RootProblem extends WholeProblem {
    /** A search in roots is begun only this far inside the bounds, on the log scale. */
    private static final double MARGIN = 0.5;

    /** The share of a root that one step may take away, which keeps it positive. */
    private static final double DEEPEST_CUT = 0.8;

    /** A change of the mean that the deviations make up for moves log recruits by less than this. */
    private static final double ROUNDING = 1e-13;

    final double[] origins;

    private final int[] members;
    private final int mean;
    private final int[] memberPositions;
    private final int meanPosition;
    private final double[] theta;
    private final double[] roots;
    /** The log recruits that each root was found from. */
    private final double[] rooted;

    private RootProblem(WholeProblem plain, NewDeviation recruits, double @Nullable [] earlier) {
        super(plain);
        theta = model.parameters().values();
        memberPositions = recruits.members();
        meanPosition = recruits.mean();
        members = new int[memberPositions.length];
        for (int k = 0; k < members.length; k++) {
            members[k] = variable(memberPositions[k]);
        }
        mean = variable(meanPosition);
        roots = new double[members.length];
        rooted = new double[members.length];
        Arrays.fill(rooted, Double.NaN);
        origins = earlier == null ? new double[members.length] : Arrays.copyOf(earlier, members.length);
        // At its origin a root has the logarithm's slope, so curvature that was learnt in logarithms still holds.
        for (int k = earlier == null ? 0 : earlier.length; k < members.length; k++) {
            origins[k] = k < members.length - 1 ? logRecruits(k) : theta[meanPosition];
        }
        findRoots();
        for (int k = 0; k < members.length; k++) {
            unbound(members[k]);
            stepLimit[members[k]] *= Math.max(1, roots[k]);
        }
        unbound(mean);
    }

    /**
     * Empty where the logarithms must serve: without an estimated mean, or near a bound.
     *
     * @param earlier the origins, if last year's search was in roots. It then goes on so
     */
    static Optional<RootProblem> of(WholeProblem plain, NewDeviation recruits, double @Nullable [] earlier) {
        return earlier != null
                        || (recruits.mean() >= 0
                                && within(plain.model.parameters(), recruits.members(), recruits.mean(), MARGIN))
                ? Optional.of(new RootProblem(plain, recruits, earlier))
                : Optional.empty();
    }

    @Override
    double[] point() {
        double[] x = gather(theta);
        findRoots();
        double shift = 0;
        for (int k = 0; k < members.length; k++) {
            x[members[k]] = origins[k] + 2 * (roots[k] - 1);
            shift += x[members[k]] - logRecruits(k);
        }
        return clamp(centre(x, shift));
    }

    @Override
    void moveTo(double[] x) {
        super.moveTo(x);
        double shift = 0;
        for (int k = 0; k < members.length; k++) {
            double root = root(x, k);
            theta[memberPositions[k]] = root > 0 ? origins[k] + 2 * FastFunctions.log(root) : Double.NaN;
            roots[k] = root;
            rooted[k] = theta[memberPositions[k]];
            shift += theta[memberPositions[k]] - (x[members[k]] + x[mean]);
        }
        theta[meanPosition] += shift / members.length;
        for (int position : memberPositions) {
            theta[position] -= theta[meanPosition];
        }
    }

    @Override
    boolean outside() {
        return !within(model.parameters(), memberPositions, meanPosition, 0);
    }

    @Override
    double longest(double[] x, double[] d) {
        double longest = super.longest(x, d);
        for (int k = 0; k < members.length; k++) {
            double fall = -(d[members[k]] + d[mean]) / 2;
            if (fall * longest > DEEPEST_CUT * root(x, k)) {
                longest = DEEPEST_CUT * root(x, k) / fall;
            }
        }
        return longest;
    }

    @Override
    double[] slopes(double[] byPosition) {
        double[] gradient = gather(byPosition);
        findRoots();
        double ofMeanAlone = gradient[mean] - StepArithmetic.sumAt(members, gradient);
        double each = ofMeanAlone / members.length;
        for (int k = 0; k < members.length; k++) {
            gradient[members[k]] = (gradient[members[k]] + each) / roots[k] - each;
        }
        gradient[mean] = ofMeanAlone + StepArithmetic.sumAt(members, gradient);
        return gradient;
    }

    @Override
    double[] move(double[] byPosition) {
        return rescale(gather(byPosition), 1);
    }

    /** The same curvature in the model's own parameters, at their present values. */
    InverseHessian inLogarithms(InverseHessian inverse) {
        return inverse.transformed(step -> rescale(step, -1));
    }

    /** Multiplies each year's step by its root, or with a power of -1 divides it. The deviations' sum keeps its step. */
    private double[] rescale(double[] step, int power) {
        findRoots();
        double shift = 0;
        for (int k = 0; k < members.length; k++) {
            double annual = step[members[k]] + step[mean];
            step[members[k]] = power > 0 ? annual * roots[k] : annual / roots[k];
            shift += step[members[k]] - annual;
        }
        return centre(step, shift);
    }

    /** Turns annual values into deviations from a mean that takes up their whole shift. */
    private double[] centre(double[] x, double shift) {
        x[mean] += shift / members.length;
        for (int member : members) {
            x[member] -= x[mean];
        }
        return x;
    }

    private void findRoots() {
        for (int k = 0; k < members.length; k++) {
            if (!(Math.abs(logRecruits(k) - rooted[k]) < ROUNDING)) {
                rooted[k] = logRecruits(k);
                roots[k] = FastFunctions.exp((rooted[k] - origins[k]) / 2);
            }
        }
    }

    private double root(double[] x, int k) {
        return 1 + (x[members[k]] + x[mean] - origins[k]) / 2;
    }

    private double logRecruits(int k) {
        return theta[memberPositions[k]] + theta[meanPosition];
    }

    private void unbound(int variable) {
        lower[variable] = Double.NEGATIVE_INFINITY;
        upper[variable] = Double.POSITIVE_INFINITY;
    }

    private static boolean within(ParameterVector parameters, int[] deviations, int mean, double margin) {
        boolean within = within(parameters, mean, margin);
        for (int position : deviations) {
            within &= within(parameters, position, margin);
        }
        return within;
    }

    private static boolean within(ParameterVector parameters, int position, double margin) {
        double value = parameters.values()[position];
        return value >= parameters.lower(position) + margin && value <= parameters.upper(position) - margin;
    }
}

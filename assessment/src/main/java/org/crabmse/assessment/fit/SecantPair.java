package org.crabmse.assessment.fit;

import static org.crabmse.assessment.fit.StepArithmetic.combination;
import static org.crabmse.assessment.fit.StepArithmetic.dot;

/**
 * What one step of a search teaches: the step s, and the change y in the gradient over it.
 *
 * @param hy H y, by the inverse Hessian as it is before this step's update
 * @param expectedCurvature s' inverse(H) s, likewise
 */
record SecantPair(double[] s, double[] y, double[] hy, double curvature, double expectedCurvature) {
    private static final double RANK_ONE_MARGIN = 1.2;

    /** On a parabola two pairs agree on their overlap. This much disagreement, as a correlation, is put up with. */
    private static final double MOST_ASYMMETRY = 0.1;

    /** The share of a pair's curvature that may be taken out. What was left beyond that would be mostly error. */
    private static final double MOST_OVERLAP = 0.8;

    SecantPair(double[] s, double[] y, double[] hy, double expectedCurvature) {
        this(s, y, hy, dot(s, y), expectedCurvature);
    }

    /** Without what the last update taught, so that this one's does not undo it. H must still take that pair's y to its s. */
    SecantPair conjugateTo(SecantPair last) {
        double ofStep = dot(last.y, s) / last.curvature;
        double ofChange = dot(last.s, y) / last.curvature;
        boolean parabola = Math.abs(ofStep - ofChange) * Math.sqrt(last.curvature / curvature) <= MOST_ASYMMETRY;
        if (!parabola || ofStep * ofChange * last.curvature > MOST_OVERLAP * curvature) {
            return this;
        }
        return new SecantPair(
                combination(1, s, -ofStep, last.s),
                combination(1, y, -ofChange, last.y),
                combination(1, hy, -ofChange, last.s),
                expectedCurvature - ofStep * ofStep * last.curvature);
    }

    /**
     * A rank-one update keeps what the earlier steps taught, whatever their lengths, and costs half. It stays positive
     * definite if the curvature met along s is above that expected, or above y'Hy; otherwise BFGS serves.
     */
    void update(InverseHessian inverse) {
        if (curvature > RANK_ONE_MARGIN * Math.min(expectedCurvature, dot(y, hy))) {
            inverse.updateRankOne(s, y, hy);
        } else {
            inverse.updateRankTwo(s, y, hy);
        }
    }
}

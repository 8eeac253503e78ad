package org.crabmse.population;

import org.apache.commons.math3.util.FastMath;

/**
 * One side of a double normal curve, in TCSAM02's smooth form: 1 - J (1 - floor) (1 - exp(-u^2 / 2)), with u = (z -
 * shoulder) / width. J is a steep logistic that is 1 on the limb's side of the shoulder and 0 on the other.
 *
 * @param side -1 for the limb that rises to its shoulder, and 1 for the one that falls from it
 */
record NormalLimb(int side, double shoulderMm, double widthMm, double floor) {
    private static final double JOIN_SLOPE_PER_MM = 5;
    private static final double LEAST_WIDTH_MM = 1e-6;

    /** Beyond this exponent the join is 0 or 1 to the last bit, which most bins are. */
    private static final double JOINED = 40;

    /** The value at one size, and its derivatives. */
    record Point(double value, double byShoulder, double byWidth, double byFloor) {}

    Point at(double sizeMm) {
        double joinExponent = side * JOIN_SLOPE_PER_MM * (sizeMm - shoulderMm);
        if (joinExponent < -JOINED) {
            return new Point(1, 0, 0, 0);
        }
        double width = Math.max(widthMm, LEAST_WIDTH_MM);
        double u = (sizeMm - shoulderMm) / width;
        double bell = FastMath.exp(-u * u / 2);
        double join = joinExponent > JOINED ? 1 : CurveShape.logistic(joinExponent);
        double drop = (1 - floor) * (1 - bell);
        double byBell = join * (1 - floor) * bell * u / width;
        return new Point(
                1 - join * drop,
                byBell + side * JOIN_SLOPE_PER_MM * join * (1 - join) * drop,
                widthMm > LEAST_WIDTH_MM ? byBell * u : 0,
                join * (1 - bell));
    }
}

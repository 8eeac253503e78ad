package org.crabmse.population;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** Exponential and logarithm of single numbers in the hot loops. They skip the checks that slow the library's versions. */
public final class FastFunctions {
    private static final int BITS = 7;
    private static final int STEPS = 1 << BITS;
    private static final double LN_2 = 0.6931471805599453;
    private static final double STEP_HIGH = 0x1.62e42fefp-8;
    private static final double STEP_LOW = 0x1.473de6af278edp-41;
    private static final double[] POWERS = IntStream.range(0, STEPS)
            .mapToDouble(i -> StrictMath.pow(2, (double) i / STEPS))
            .toArray();
    private static final double[] INVERSES = IntStream.range(0, STEPS)
            .mapToDouble(i -> 1 / (1 + (i + 0.5) / STEPS))
            .toArray();
    private static final double[] LOGS =
            Arrays.stream(INVERSES).map(inverse -> -StrictMath.log(inverse)).toArray();

    private FastFunctions() {}

    public static double exp(double x) {
        if (!(Math.abs(x) < 700)) {
            return FastMath.exp(x);
        }
        double steps = Math.rint(x * (STEPS / LN_2));
        double r = x - steps * STEP_HIGH - steps * STEP_LOW;
        int whole = (int) steps;
        double scale = POWERS[whole & (STEPS - 1)] * Double.longBitsToDouble((long) (1023 + (whole >> BITS)) << 52);
        double square = r * r;
        return scale + scale * (r + square * (0.5 + r * (1.0 / 6) + square * (1.0 / 24 + r * (1.0 / 120))));
    }

    /** For any x. */
    public static double checkedLog(double x) {
        return x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE ? log(x) : FastMath.log(x);
    }

    /** NaN unless x is positive, finite and normal. */
    public static double logOrNaN(double x) {
        return x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE ? log(x) : Double.NaN;
    }

    /** For positive, finite and normal x; the absolute error is about 1e-16. */
    public static double log(double x) {
        long bits = Double.doubleToRawLongBits(x);
        int step = (int) (bits >>> (52 - BITS)) & (STEPS - 1);
        double r = Double.longBitsToDouble((bits & 0xfffffffffffffL) | 0x3ff0000000000000L) * INVERSES[step] - 1;
        double square = r * r;
        return ((int) (bits >>> 52) - 1023) * LN_2
                + LOGS[step]
                + (r + square * (r * (1.0 / 3) - 0.5 + square * (r * 0.2 - 0.25 - square * (1.0 / 6))));
    }
}

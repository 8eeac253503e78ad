package org.crabmse.population;

import org.apache.commons.math3.util.FastMath;

/**
 * Selectivity, retention and molt curves. Each is a product of logistic limbs L(slope (z - size50)), with L(u) = 1 /
 * (1 + exp(-u)); the shapes differ in how their parameters p give each limb's slope and size at 50%.
 */
public enum CurveShape {
    /** Size at 50%, slope. */
    LOGISTIC(2, 1) {
        @Override
        public void limbs(double[] p, double[] limbs) {
            limbs[0] = p[1];
            limbs[1] = p[0];
        }

        @Override
        public void limbsAdjoint(double[] p, double[] limbsBar, double[] pBar) {
            pBar[0] = limbsBar[1];
            pBar[1] = limbsBar[0];
        }
    },
    /** Log of the size at 50%, slope. */
    LOGISTIC_LOG_SIZE(2, 1) {
        @Override
        public void limbs(double[] p, double[] limbs) {
            limbs[0] = p[1];
            limbs[1] = FastMath.exp(p[0]);
        }

        @Override
        public void limbsAdjoint(double[] p, double[] limbsBar, double[] pBar) {
            pBar[0] = limbsBar[1] * FastMath.exp(p[0]);
            pBar[1] = limbsBar[0];
        }
    },
    /** Size at 50%, span from there to 95%. */
    LOGISTIC_SPAN(2, 1) {
        @Override
        public void limbs(double[] p, double[] limbs) {
            limbs[0] = LN_19 / Math.max(p[1], LEAST_SPAN_MM);
            limbs[1] = p[0];
        }

        @Override
        public void limbsAdjoint(double[] p, double[] limbsBar, double[] pBar) {
            pBar[0] = limbsBar[1];
            pBar[1] = p[1] > LEAST_SPAN_MM ? -limbsBar[0] * LN_19 / (p[1] * p[1]) : 0;
        }
    },
    /** Size at 95%, log of the span from 50% to there. */
    LOGISTIC_LOG_SPAN(2, 1) {
        @Override
        public void limbs(double[] p, double[] limbs) {
            double span = FastMath.exp(p[1]);
            limbs[0] = LN_19 / span;
            limbs[1] = p[0] - span;
        }

        @Override
        public void limbsAdjoint(double[] p, double[] limbsBar, double[] pBar) {
            double span = FastMath.exp(p[1]);
            pBar[0] = limbsBar[1];
            pBar[1] = -limbsBar[0] * LN_19 / span - limbsBar[1] * span;
        }
    },
    /** Ascending size at 50%, ascending slope, log of the distance to the descending 50%, descending slope. */
    DOUBLE_LOGISTIC(4, 2) {
        @Override
        public void limbs(double[] p, double[] limbs) {
            limbs[0] = p[1];
            limbs[1] = p[0];
            limbs[2] = -p[3];
            limbs[3] = p[0] + FastMath.exp(p[2]);
        }

        @Override
        public void limbsAdjoint(double[] p, double[] limbsBar, double[] pBar) {
            pBar[0] = limbsBar[1] + limbsBar[3];
            pBar[1] = limbsBar[0];
            pBar[2] = limbsBar[3] * FastMath.exp(p[2]);
            pBar[3] = -limbsBar[2];
        }
    };

    private static final double LN_19 = FastMath.log(19);
    private static final double LEAST_SPAN_MM = 1e-6;

    private final int parameterCount;
    private final int limbCount;

    CurveShape(int parameterCount, int limbCount) {
        this.parameterCount = parameterCount;
        this.limbCount = limbCount;
    }

    public static double logistic(double u) {
        return 1 / (1 + FastMath.exp(-u));
    }

    public int parameterCount() {
        return parameterCount;
    }

    public int limbCount() {
        return limbCount;
    }

    /** Writes the slope, then the size at 50%, of each limb. */
    public abstract void limbs(double[] p, double[] limbs);

    /** Turns derivatives with respect to the limbs into derivatives with respect to the parameters. */
    public abstract void limbsAdjoint(double[] p, double[] limbsBar, double[] pBar);

    public double at(double[] p, double sizeMm) {
        double[] limbs = new double[2 * limbCount];
        limbs(p, limbs);
        double value = 1;
        for (int k = 0; k < limbs.length; k += 2) {
            value *= logistic(limbs[k] * (sizeMm - limbs[k + 1]));
        }
        return value;
    }
}

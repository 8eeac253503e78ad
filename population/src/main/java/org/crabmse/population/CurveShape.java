package org.crabmse.population;

import org.apache.commons.math3.util.FastMath;

/**
 * Selectivity, retention, molt and mortality curves. Most are products of logistic limbs L(slope (z - size50)), with
 * L(u) = 1 / (1 + exp(-u)), and differ in how their parameters p give each limb's slope and size at 50%. A shape with no
 * such limbs gives its value and derivatives by {@link #addSlopes}.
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
            limbs[1] = FastFunctions.exp(p[0]);
        }

        @Override
        public void limbsAdjoint(double[] p, double[] limbsBar, double[] pBar) {
            pBar[0] = limbsBar[1] * FastFunctions.exp(p[0]);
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
            double span = FastFunctions.exp(p[1]);
            limbs[0] = LN_19 / span;
            limbs[1] = p[0] - span;
        }

        @Override
        public void limbsAdjoint(double[] p, double[] limbsBar, double[] pBar) {
            double span = FastFunctions.exp(p[1]);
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
            limbs[3] = p[0] + FastFunctions.exp(p[2]);
        }

        @Override
        public void limbsAdjoint(double[] p, double[] limbsBar, double[] pBar) {
            pBar[0] = limbsBar[1] + limbsBar[3];
            pBar[1] = limbsBar[0];
            pBar[2] = limbsBar[3] * FastFunctions.exp(p[2]);
            pBar[3] = -limbsBar[2];
        }
    },

    /** Size at 50%, size at 99%. */
    LOGISTIC_TWO_SIZES(2, 1) {
        @Override
        public void limbs(double[] p, double[] limbs) {
            limbs[0] = LN_99 / Math.max(p[1] - p[0], LEAST_SPAN_MM);
            limbs[1] = p[0];
        }

        @Override
        public void limbsAdjoint(double[] p, double[] limbsBar, double[] pBar) {
            pBar[1] = limbsBar[0] * slopeBySpan(LN_99, p[1] - p[0]);
            pBar[0] = limbsBar[1] - pBar[1];
        }
    },

    /** Size at 50%, log of the span from there to 95%. */
    LOGISTIC_SIZE_LOG_SPAN(2, 1) {
        @Override
        public void limbs(double[] p, double[] limbs) {
            LOGISTIC_SPAN.limbs(expAt(p, 1), limbs);
        }

        @Override
        public void limbsAdjoint(double[] p, double[] limbsBar, double[] pBar) {
            LOGISTIC_SPAN.limbsAdjoint(expAt(p, 1), limbsBar, pBar);
            pBar[1] *= FastFunctions.exp(p[1]);
        }
    },

    /** Log of the size at 50%, log of the span from there to 95%. */
    LOGISTIC_LOGS(2, 1) {
        @Override
        public void limbs(double[] p, double[] limbs) {
            LOGISTIC_SIZE_LOG_SPAN.limbs(expAt(p, 0), limbs);
        }

        @Override
        public void limbsAdjoint(double[] p, double[] limbsBar, double[] pBar) {
            LOGISTIC_SIZE_LOG_SPAN.limbsAdjoint(expAt(p, 0), limbsBar, pBar);
            pBar[0] *= FastFunctions.exp(p[0]);
        }
    },

    /** Ascending size at 50%, ascending slope, descending size at 50%, descending slope. */
    DOUBLE_LOGISTIC_SIZES(4, 2) {
        @Override
        public void limbs(double[] p, double[] limbs) {
            limbs[0] = p[1];
            limbs[1] = p[0];
            limbs[2] = -p[3];
            limbs[3] = p[2];
        }

        @Override
        public void limbsAdjoint(double[] p, double[] limbsBar, double[] pBar) {
            pBar[0] = limbsBar[1];
            pBar[1] = limbsBar[0];
            pBar[2] = limbsBar[3];
            pBar[3] = -limbsBar[2];
        }
    },

    /** Ascending size at 50%, its span to 95%, descending size at 50%, its span to 95%. */
    DOUBLE_LOGISTIC_SPANS(4, 2) {
        @Override
        public void limbs(double[] p, double[] limbs) {
            LOGISTIC_SPAN.limbs(p, limbs);
            limbs[2] = -LN_19 / Math.max(p[3], LEAST_SPAN_MM);
            limbs[3] = p[2];
        }

        @Override
        public void limbsAdjoint(double[] p, double[] limbsBar, double[] pBar) {
            LOGISTIC_SPAN.limbsAdjoint(p, limbsBar, pBar);
            pBar[2] = limbsBar[3];
            pBar[3] = -limbsBar[2] * slopeBySpan(LN_19, p[3]);
        }
    },

    /** Ascending size at 50%, then the logs of three spans: up to 95%, on to the descending 95%, and down to 50%. */
    DOUBLE_LOGISTIC_LOG_SPANS(4, 2) {
        @Override
        public void limbs(double[] p, double[] limbs) {
            DOUBLE_LOGISTIC_SPANS.limbs(chained(p), limbs);
        }

        @Override
        public void limbsAdjoint(double[] p, double[] limbsBar, double[] pBar) {
            DOUBLE_LOGISTIC_SPANS.limbsAdjoint(chained(p), limbsBar, pBar);
            double descendingBar = pBar[2];
            pBar[0] += descendingBar;
            pBar[1] = (pBar[1] + descendingBar) * FastFunctions.exp(p[1]);
            pBar[2] = descendingBar * FastFunctions.exp(p[2]);
            pBar[3] = (pBar[3] + descendingBar) * FastFunctions.exp(p[3]);
        }
    },

    /** The same, with the log of the ascending size. */
    DOUBLE_LOGISTIC_LOGS(4, 2) {
        @Override
        public void limbs(double[] p, double[] limbs) {
            DOUBLE_LOGISTIC_LOG_SPANS.limbs(expAt(p, 0), limbs);
        }

        @Override
        public void limbsAdjoint(double[] p, double[] limbsBar, double[] pBar) {
            DOUBLE_LOGISTIC_LOG_SPANS.limbsAdjoint(expAt(p, 0), limbsBar, pBar);
            pBar[0] *= FastFunctions.exp(p[0]);
        }
    },

    /** Size at which it reaches 1, width. */
    ASCENDING_NORMAL(2, 0) {
        @Override
        public double addSlopes(double[] p, double sizeMm, double weight, double[] pBar) {
            NormalLimb.Point up = new NormalLimb(-1, p[0], p[1], 0).at(sizeMm);
            pBar[0] += weight * up.byShoulder();
            pBar[1] += weight * up.byWidth();
            return up.value();
        }
    },

    /** Size at which it reaches 1, ascending width, size at which it leaves 1, descending width. */
    DOUBLE_NORMAL(4, 0) {
        @Override
        public double addSlopes(double[] p, double sizeMm, double weight, double[] pBar) {
            return doubleNormal(p, false, sizeMm, weight, pBar);
        }
    },

    /** The same four, then the floors of the ascending and the descending limb. */
    DOUBLE_NORMAL_FLOORS(6, 0) {
        @Override
        public double addSlopes(double[] p, double sizeMm, double weight, double[] pBar) {
            return doubleNormal(p, true, sizeMm, weight, pBar);
        }
    },

    /** Reference size, exponent: (reference / z)^exponent, for natural mortality. Stockhausen (2014), App. 3, B.2b. */
    LORENZEN(2, 0) {
        @Override
        public double addSlopes(double[] p, double sizeMm, double weight, double[] pBar) {
            double logRatio = FastMath.log(p[0] / sizeMm);
            double value = FastFunctions.exp(p[1] * logRatio);
            pBar[0] += weight * value * p[1] / p[0];
            pBar[1] += weight * value * logRatio;
            return value;
        }
    },

    /** As {@link #DOUBLE_NORMAL}, but it leaves 1 the third parameter's share of the way on to the fifth, a size. */
    DOUBLE_NORMAL_SHARE(5, 0) {
        @Override
        public double addSlopes(double[] p, double sizeMm, double weight, double[] pBar) {
            double[] slopes = new double[4];
            double value = doubleNormal(
                    new double[] {p[0], p[1], p[0] + p[2] * (p[4] - p[0]), p[3]}, false, sizeMm, weight, slopes);
            pBar[0] += slopes[0] + slopes[2] * (1 - p[2]);
            pBar[1] += slopes[1];
            pBar[2] += slopes[2] * (p[4] - p[0]);
            pBar[3] += slopes[3];
            pBar[4] += slopes[2] * p[2];
            return value;
        }
    };

    /** The most parameters that any shape has. */
    public static final int MOST_PARAMETERS = 6;

    private static final double LN_19 = FastMath.log(19);
    private static final double LN_99 = FastMath.log(99);
    private static final double LEAST_SPAN_MM = 1e-6;

    private final int parameterCount;
    private final int limbCount;

    CurveShape(int parameterCount, int limbCount) {
        this.parameterCount = parameterCount;
        this.limbCount = limbCount;
    }

    public static double logistic(double u) {
        return 1 / (1 + FastFunctions.exp(-u));
    }

    public int parameterCount() {
        return parameterCount;
    }

    public int limbCount() {
        return limbCount;
    }

    /** Writes the slope, then the size at 50%, of each limb. */
    public void limbs(double[] p, double[] limbs) {}

    /** Turns derivatives with respect to the limbs into derivatives with respect to the parameters. */
    public void limbsAdjoint(double[] p, double[] limbsBar, double[] pBar) {}

    /** Returns the value at a size, and adds weight times its derivatives with respect to the parameters. */
    public double addSlopes(double[] p, double sizeMm, double weight, double[] pBar) {
        double value = at(p, sizeMm);
        double[] limbs = new double[2 * limbCount];
        double[] limbsBar = new double[2 * limbCount];
        double[] slopes = new double[parameterCount];
        limbs(p, limbs);
        for (int k = 0; k < limbs.length; k += 2) {
            double exponentBar = value * logistic(-limbs[k] * (sizeMm - limbs[k + 1]));
            limbsBar[k] = exponentBar * (sizeMm - limbs[k + 1]);
            limbsBar[k + 1] = -exponentBar * limbs[k];
        }
        limbsAdjoint(p, limbsBar, slopes);
        for (int i = 0; i < parameterCount; i++) {
            pBar[i] += weight * slopes[i];
        }
        return value;
    }

    public double at(double[] p, double sizeMm) {
        if (limbCount == 0) {
            return addSlopes(p, sizeMm, 0, new double[parameterCount]);
        }
        double[] limbs = new double[2 * limbCount];
        limbs(p, limbs);
        double value = 1;
        for (int k = 0; k < limbs.length; k += 2) {
            value *= logistic(limbs[k] * (sizeMm - limbs[k + 1]));
        }
        return value;
    }

    private static double slopeBySpan(double logOdds, double spanMm) {
        return spanMm > LEAST_SPAN_MM ? -logOdds / (spanMm * spanMm) : 0;
    }

    private static double[] expAt(double[] p, int index) {
        double[] natural = p.clone();
        natural[index] = FastFunctions.exp(p[index]);
        return natural;
    }

    /** From three log spans laid end to end to the parameters of {@link #DOUBLE_LOGISTIC_SPANS}. */
    private static double[] chained(double[] p) {
        double up = FastFunctions.exp(p[1]);
        double down = FastFunctions.exp(p[3]);
        return new double[] {p[0], up, p[0] + up + FastFunctions.exp(p[2]) + down, down};
    }

    private static double doubleNormal(double[] p, boolean floors, double sizeMm, double weight, double[] pBar) {
        NormalLimb.Point up = new NormalLimb(-1, p[0], p[1], floors ? p[4] : 0).at(sizeMm);
        NormalLimb.Point down = new NormalLimb(1, p[2], p[3], floors ? p[5] : 0).at(sizeMm);
        pBar[0] += weight * down.value() * up.byShoulder();
        pBar[1] += weight * down.value() * up.byWidth();
        pBar[2] += weight * up.value() * down.byShoulder();
        pBar[3] += weight * up.value() * down.byWidth();
        if (floors) {
            pBar[4] += weight * down.value() * up.byFloor();
            pBar[5] += weight * up.value() * down.byFloor();
        }
        return up.value() * down.value();
    }
}

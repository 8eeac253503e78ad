package org.crabmse.study.tcsam02;

import org.apache.commons.math3.util.FastMath;
import org.crabmse.population.CurveShape;

/**
 * How a pin file stores one parameter. The bounds are on TCSAM02's natural scale.
 *
 * @param logitOfShare whether crab-mse holds the share of which that natural value is the logit
 */
record Storage(Scale scale, double lower, double upper, boolean logitOfShare) {
    /** TCSAM02's own bounds on a logit-scaled parameter. */
    private static final double LARGEST_LOGIT = 25;

    /** ADMB needs an estimated value inside its bounds, so one on a bound is written this share of the range within. */
    private static final double INSIDE = 1e-9;

    enum Scale {
        ARITHMETIC,
        LOG,
        LOGIT
    }

    double held(double natural) {
        return logitOfShare ? CurveShape.logistic(natural) : natural;
    }

    double read(double stored) {
        return held(
                switch (scale) {
                    case ARITHMETIC -> stored;
                    case LOG -> FastMath.exp(stored);
                    case LOGIT -> lower + (upper - lower) * CurveShape.logistic(stored);
                });
    }

    double stored(double held, boolean estimated) {
        double natural = logitOfShare ? logit(held) : held;
        if (estimated) {
            double margin = INSIDE * (upper - lower);
            natural = Math.max(lower + margin, Math.min(upper - margin, natural));
        }
        return switch (scale) {
            case ARITHMETIC -> natural;
            case LOG -> FastMath.log(natural);
            case LOGIT -> logit(natural <= lower ? 0 : (natural - lower) / (upper - lower));
        };
    }

    private static double logit(double share) {
        return share <= 0 ? -LARGEST_LOGIT : share >= 1 ? LARGEST_LOGIT : FastMath.log(share / (1 - share));
    }
}

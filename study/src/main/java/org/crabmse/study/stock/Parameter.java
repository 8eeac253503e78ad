package org.crabmse.study.stock;

import java.util.Arrays;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** One number, one number a year, or one number a size bin. */
public record Parameter(
        @Setting("The fitted value, or a list of values") double[] value,

        @Setting(
                "Makes the parameter a yearly deviation, with one value for each of these years. It is 0 in all other years")
        @Nullable
        Years years,

        @Setting("The lower and upper bound. An estimated parameter must have them")
        double @Nullable [] bounds,

        @Setting(
                value = "The phase of a fit in which the parameter is first estimated. With 0 it is fixed",
                otherwise = "0",
                min = 0,
                max = 100)
        int phase,

        @Setting("The value from which `assess` starts. The default is `value`")
        double @Nullable [] start,

        @Setting("The parameter's prior distribution") @Nullable
        Prior prior,

        @Setting(
                value =
                        "Adds this weight times the squared sum of the values to the objective, which keeps deviations centred on 0",
                otherwise = "0",
                min = 0)
        double sumPenalty,

        @Setting(
                value =
                        "Adds this weight times half the sum of the values' squared second differences to the objective, which keeps them smooth",
                otherwise = "0",
                min = 0)
        double smoothness) {
    /** Adds weight x the negative log density of each value, or of each step between values. */
    public record Prior(
            @Setting(value = "The prior's mean", otherwise = "0")
            double mean,

            @Setting(value = "The prior's standard deviation", min = 1e-12)
            double sd,

            @Setting(value = "Multiplies the prior's term in the objective", otherwise = "1", min = 0)
            double weight,

            @Setting(
                    value = "If `true`, the prior applies to the differences between successive values",
                    otherwise = "false")
            boolean randomWalk,

            @Setting(
                    value =
                            "If `true`, a 0 is added after the last value before the prior is applied, as TCSAM02 does for deviations",
                    otherwise = "false")
            boolean finalZero,

            @Setting(
                    "[The prior's distribution](reference/stock-file.md#priors). The default is `normal`. With `lognormal` and `normal_of_log`, `mean` and `sd` are on the log scale")
            @Nullable
            Distribution distribution) {
        /** A normal prior. */
        public Prior(double mean, double sd, double weight, boolean randomWalk, boolean finalZero) {
            this(mean, sd, weight, randomWalk, finalZero, null);
        }

        public Prior {
            InvalidSetting.require(
                    !randomWalk || distribution == null || distribution == Distribution.NORMAL,
                    "random_walk",
                    "only a normal prior can apply to steps",
                    "Remove it, or the distribution");
            InvalidSetting.require(
                    distribution != Distribution.GAMMA || mean > 0,
                    "mean",
                    "a gamma prior's mean is not positive",
                    "Give a mean above 0");
        }

        public Distribution family() {
            return distribution == null ? Distribution.NORMAL : distribution;
        }
    }

    /** The family of a prior. */
    public enum Distribution {
        NORMAL,
        LOGNORMAL,
        GAMMA,
        /** The mean and SD stand for its location and scale. */
        CAUCHY,
        /** The normal density of the value's log, with no Jacobian. */
        NORMAL_OF_LOG,
        /** The normal density of the value's exponential, with no Jacobian. */
        NORMAL_OF_EXP;

        boolean needsPositive() {
            return this == LOGNORMAL || this == GAMMA || this == NORMAL_OF_LOG;
        }
    }

    public Parameter {
        InvalidSetting.require(value.length > 0, "value", "the list is empty", "Give at least one value");
        if (years != null && years.count() != value.length) {
            throw new InvalidSetting(
                    "value",
                    "there are " + value.length + " values for the years " + years,
                    "Give one value for each year, and close every range");
        }
        InvalidSetting.require(
                bounds == null || (bounds.length == 2 && bounds[0] < bounds[1]),
                "bounds",
                "these are not a lower and a higher number",
                "Write them like [0, 10]");
        InvalidSetting.require(
                bounds != null || phase == 0,
                "phase",
                "an estimated parameter needs bounds",
                "Add bounds, or remove the phase");
        InvalidSetting.require(
                start == null || start.length == value.length,
                "start",
                "the count differs from that of the values",
                "Give one start for each value");
        if (prior != null && prior.family().needsPositive()) {
            InvalidSetting.require(
                    !prior.finalZero()
                            && Arrays.stream(value).allMatch(each -> each > 0)
                            && (phase == 0 || (bounds != null && bounds[0] > 0)),
                    "prior",
                    "a " + Names.of(prior.family())
                            + " prior is for positive values, and this parameter can be 0 or less",
                    "Raise the lower bound above 0, or choose another prior");
        }
    }

    public static Parameter constant(double value) {
        return new Parameter(new double[] {value}, null, null, 0, null, null, 0, 0);
    }

    /** The position of this year's value, or -1 if it has none. */
    public int position(int year) {
        if (years == null) {
            return 0;
        }
        return years.contains(year) ? years.rank(year) : -1;
    }

    public double lower() {
        return bounds == null ? Double.NEGATIVE_INFINITY : bounds[0];
    }

    public double upper() {
        return bounds == null ? Double.POSITIVE_INFINITY : bounds[1];
    }

    /** Allows for a value on a bound that was rounded to six digits. */
    public boolean allows(double[] values) {
        double slack = bounds == null ? 0 : 1e-5 * (upper() - lower());
        return Arrays.stream(values).allMatch(v -> v >= lower() - slack && v <= upper() + slack);
    }

    public Parameter withPhase(int replaced) {
        return new Parameter(value, years, bounds, replaced, start, prior, sumPenalty, smoothness);
    }

    public Parameter withValue(double[] replaced) {
        return new Parameter(replaced, years, bounds, phase, start, prior, sumPenalty, smoothness);
    }
}

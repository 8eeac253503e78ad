package org.crabmse.study.tcsam02;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.study.stock.Parameter;
import org.jspecify.annotations.Nullable;

/** Reads the prior of a parameter's row. The densities are those of wtsADMB, the library that TCSAM02 takes them from. */
final class Priors {
    private static final List<String> TYPES = List.of(
            "none",
            "normal",
            "ar1_normal",
            "expnormal",
            "lognormal",
            "logscale_normal",
            "gamma",
            "chisquare",
            "cauchy");

    private record Shape(double mean, double sd, Parameter.@Nullable Distribution distribution) {}

    private Priors() {}

    static Parameter.@Nullable Prior read(Tokens in, String name, boolean finalZero) {
        double weight = in.amount("the prior weight of " + name);
        String type = in.oneOf("the prior of " + name, TYPES);
        if (type.equals("none")) {
            in.keyword("none");
            in.keyword("none");
            return null;
        }
        Shape shape = shape(in, type, " of the prior of " + name);
        if (!(shape.sd() > 0 && Double.isFinite(shape.sd()) && Double.isFinite(shape.mean()))) {
            throw in.wrong("the prior of " + name + " is too narrow or too wide to compute");
        }
        in.keyword("none");
        return new Parameter.Prior(
                shape.mean(), shape.sd(), weight, type.equals("ar1_normal"), finalZero, shape.distribution());
    }

    private static Shape shape(Tokens in, String type, String of) {
        return switch (type) {
            case "expnormal" ->
                new Shape(in.number("the mean" + of), in.positive("the SD" + of), Parameter.Distribution.NORMAL_OF_EXP);
            case "cauchy" ->
                new Shape(in.number("the location" + of), in.positive("the scale" + of), Parameter.Distribution.CAUCHY);
            case "gamma" -> gamma(in.positive("the shape" + of), in.positive("the rate" + of));
            case "chisquare" -> gamma(in.positive("the degrees of freedom" + of) / 2, 0.5);
            case "lognormal", "logscale_normal" -> {
                double median = in.positive("the median" + of);
                double cv = in.positive("the CV" + of);
                yield new Shape(
                        FastMath.log(median),
                        Math.sqrt(FastMath.log1p(cv * cv)),
                        type.equals("lognormal")
                                ? Parameter.Distribution.LOGNORMAL
                                : Parameter.Distribution.NORMAL_OF_LOG);
            }
            default -> new Shape(in.number("the mean" + of), in.positive("the SD" + of), null);
        };
    }

    private static Shape gamma(double shape, double rate) {
        return new Shape(shape / rate, Math.sqrt(shape) / rate, Parameter.Distribution.GAMMA);
    }
}

package org.crabmse.study.tcsam02;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.population.CurveShape;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Parameter;
import org.jspecify.annotations.Nullable;

/** The lists of parameters in a ParametersInfo file, in the order in which a pin file gives their values. */
final class ParameterLists {
    /** The one parameter that crab-mse holds on another scale: as a logit it strands fits on the flat upper tail. */
    private static final String LOGIT_OF_SHARE = "pLgtRet";

    private static final String NOT_ASSESSED = "pMSE_LnC";

    private enum Scale {
        ARITHMETIC,
        LOG,
        LOGIT
    }

    private record Entry(String name, Parameter parameter, DoubleUnaryOperator fromStored) {}

    private final Tokens in;
    private final Configuration configuration;
    private final Options options;
    private final Map<String, List<Entry>> lists = new LinkedHashMap<>();

    ParameterLists(Tokens in, Configuration configuration, Options options) {
        this.in = in;
        this.configuration = configuration;
        this.options = options;
    }

    static String name(String list, int id) {
        return list + "[" + id + "]";
    }

    /** Reads a PARAMETERS section. */
    void read(String... names) {
        in.keyword("PARAMETERS");
        for (String list : names) {
            in.keyword(list);
            List<Entry> entries = new ArrayList<>();
            List<Integer> withStarts = new ArrayList<>();
            for (int id = 1, count = in.count(list + " parameters"); id <= count; id++) {
                entries.add(entry(list, id, withStarts));
            }
            for (int index : withStarts) {
                Entry entry = entries.get(index);
                entries.set(
                        index,
                        new Entry(
                                entry.name(),
                                entry.parameter()
                                        .withValue(in.numbers(
                                                entry.parameter().value().length, "a start value of " + entry.name())),
                                entry.fromStored()));
            }
            lists.put(list, entries);
        }
    }

    boolean has(String name) {
        return lists.values().stream()
                .flatMap(List::stream)
                .anyMatch(entry -> entry.name().equals(name));
    }

    /** The parameters, with a pin file's values if there is one and else at their start values. */
    Map<String, Parameter> parameters(@Nullable Path pinFile) {
        Tokens pin = pinFile == null ? null : new Tokens(pinFile);
        Map<String, Parameter> result = new LinkedHashMap<>();
        lists.forEach((list, entries) -> {
            if (entries.isEmpty() && pin != null) {
                pin.number("the placeholder for " + list);
            }
            for (Entry entry : entries) {
                Parameter p = entry.parameter();
                double[] value = pin == null
                        ? p.value()
                        : Arrays.stream(pin.numbers(p.value().length, "a value of " + entry.name()))
                                .map(entry.fromStored())
                                .toArray();
                if (pin != null && !Arrays.stream(value).allMatch(Double::isFinite)) {
                    throw pin.wrong(entry.name() + " is too large for its log scale");
                }
                if (!list.equals(NOT_ASSESSED)) {
                    result.put(
                            entry.name(),
                            new Parameter(
                                    value,
                                    p.years(),
                                    p.bounds(),
                                    p.phase(),
                                    p.value(),
                                    p.prior(),
                                    p.sumPenalty(),
                                    p.smoothness()));
                }
            }
        });
        if (pin != null) {
            pin.end();
        }
        return result;
    }

    private Entry entry(String list, int id, List<Integer> withStarts) {
        String name = name(list, id);
        in.integer("the id of " + name, id, id);
        boolean deviations = list.startsWith("pDevs");
        Years block = deviations || list.startsWith("pv") ? block(name, deviations) : null;
        if (block != null && in.flag("the flag to read start values")) {
            withStarts.add(id - 1);
        }
        in.flag("the jitter flag of " + name);
        double lower = in.number("the lower bound of " + name);
        double upper = in.number("the upper bound of " + name);
        double start = in.number("the start value of " + name);
        Scale scale = Scale.valueOf(in.oneOf(
                "the scale of " + name,
                Stream.of(Scale.values()).map(Scale::name).toList()));
        int phase = Math.max(0, in.integer("the phase of " + name, -100, 100));
        if (lower > upper || (lower == upper && phase > 0)) {
            throw in.wrong("the bounds of " + name + " are not in ascending order");
        }
        in.flag("the resampling flag of " + name);
        Parameter.Prior prior = prior(name, deviations);
        in.word("the label of " + name);
        if (list.equals(LOGIT_OF_SHARE) && prior != null) {
            throw Tokens.unsupported(in.place(), "prior on " + list, "Set it to none");
        }
        DoubleUnaryOperator held = list.equals(LOGIT_OF_SHARE) ? CurveShape::logistic : value -> value;
        DoubleUnaryOperator natural = switch (scale) {
            case ARITHMETIC -> stored -> stored;
            case LOG -> FastMath::exp;
            case LOGIT -> stored -> lower + (upper - lower) * CurveShape.logistic(stored);
        };
        double[] value = new double[block == null ? 1 : block.count()];
        Arrays.fill(value, held.applyAsDouble(start));
        double[] bounds = {held.applyAsDouble(lower), held.applyAsDouble(upper)};
        boolean bounded = bounds[0] < bounds[1];
        Parameter parameter = new Parameter(
                value,
                deviations ? block : null,
                bounded ? bounds : null,
                bounded ? phase : 0,
                null,
                prior,
                deviations ? options.sumPenalty() : 0,
                smoothness(list, id));
        return new Entry(name, parameter, natural.andThen(held));
    }

    private Years block(String name, boolean yearly) {
        in.oneOf("the index type of " + name, List.of(yearly ? "YEAR" : "SIZE"));
        Years block = configuration.block(in);
        if (!yearly && !block.equals(Years.range(1, block.count()))) {
            throw Tokens.unsupported(in.place(), "size block with gaps, " + block, "Begin it at bin 1");
        }
        return block;
    }

    private double smoothness(String list, int id) {
        if (!list.equals("pvLgtPrM2M")) {
            return 0;
        }
        if (id > options.smoothness().length) {
            throw in.wrong("the options file has no smoothness weight for maturity curve " + id);
        }
        return options.smoothness()[id - 1];
    }

    private Parameter.@Nullable Prior prior(String name, boolean deviations) {
        double weight = in.amount("the prior weight of " + name);
        String type = in.oneOf("the prior of " + name, List.of("none", "normal", "ar1_normal"));
        if (type.equals("none")) {
            in.keyword("none");
            in.keyword("none");
            return null;
        }
        double mean = in.number("the prior mean of " + name);
        double sd = in.number("the prior SD of " + name);
        if (!(sd > 0)) {
            throw in.wrong("the prior SD of " + name + " is not positive");
        }
        in.keyword("none");
        return configuration.usePriors()
                ? new Parameter.Prior(mean, sd, weight, type.equals("ar1_normal"), deviations)
                : null;
    }
}

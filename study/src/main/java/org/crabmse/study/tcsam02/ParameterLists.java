package org.crabmse.study.tcsam02;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Parameter;
import org.jspecify.annotations.Nullable;

/** The lists of parameters in a ParametersInfo file, in the order in which a pin file gives their values. */
final class ParameterLists {
    /** The one parameter that crab-mse holds on another scale: as a logit it strands fits on the flat upper tail. */
    private static final String LOGIT_OF_SHARE = "pLgtRet";

    private static final String NOT_ASSESSED = "pMSE_LnC";

    /** TCSAM02 uses these as they are stored, whatever scale their rows name. */
    private static final Pattern UNSCALED = Pattern.compile("pHM|pLnC|pD[CQ]\\d|pLgtRet");

    private record Entry(String name, Parameter parameter, Storage storage) {}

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
                try {
                    entries.add(entry(list, id, withStarts));
                } catch (InvalidSetting e) {
                    throw e.at(in.place());
                }
            }
            for (int index : withStarts) {
                Entry entry = entries.get(index);
                entries.set(
                        index,
                        new Entry(
                                entry.name(),
                                withValues(
                                        entry,
                                        in,
                                        in.numbers(
                                                entry.parameter().value().length, "a start value of " + entry.name())),
                                entry.storage()));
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
                        : withValues(
                                        entry,
                                        pin,
                                        Arrays.stream(pin.numbers(p.value().length, "a value of " + entry.name()))
                                                .map(entry.storage()::read)
                                                .toArray())
                                .value();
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

    /** The text of a pin file. Its names are comments: TCSAM02 reads it by position, with one number for an empty list. */
    String pin(Map<String, Parameter> values) {
        StringBuilder text = new StringBuilder();
        lists.forEach((list, entries) -> {
            if (entries.isEmpty()) {
                text.append("# ").append(name(list, 1)).append(":\n0\n");
            }
            for (Entry entry : entries) {
                Parameter parameter = values.getOrDefault(entry.name(), entry.parameter());
                text.append("# ")
                        .append(entry.name())
                        .append(":\n")
                        .append(Arrays.stream(parameter.value())
                                .mapToObj(
                                        value -> Decimals.exact(entry.storage().stored(value, parameter.phase() > 0)))
                                .collect(Collectors.joining(" ", "", "\n")));
            }
        });
        return text.toString();
    }

    /** The last phase in which a parameter is freed. */
    int lastPhase() {
        return lists.values().stream()
                .flatMap(List::stream)
                .mapToInt(entry -> entry.parameter().phase())
                .max()
                .orElse(0);
    }

    private static Parameter withValues(Entry entry, Tokens source, double[] values) {
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw source.wrong(entry.name() + " is too large for its log scale");
        }
        try {
            return entry.parameter().withValue(values);
        } catch (InvalidSetting e) {
            throw e.at(source.place());
        }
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
        Storage.Scale scale = Storage.Scale.valueOf(in.oneOf(
                "the scale of " + name,
                Stream.of(Storage.Scale.values()).map(Storage.Scale::name).toList()));
        if (scale != Storage.Scale.ARITHMETIC && UNSCALED.matcher(list).matches()) {
            throw Tokens.unsupported(in.place(), scale + " scale for " + list, "Set it to ARITHMETIC");
        }
        if (scale == Storage.Scale.LOG && !(start > 0)) {
            throw in.wrong("the start value of " + name + " is not positive, and its scale is LOG");
        }
        int phase = Math.max(0, in.integer("the phase of " + name, -100, 100));
        if (lower > upper || (lower == upper && phase > 0)) {
            throw in.wrong("the bounds of " + name + " are not in ascending order");
        }
        in.flag("the resampling flag of " + name);
        Parameter.Prior given = Priors.read(in, name, deviations);
        Parameter.Prior prior = configuration.usePriors() ? given : null;
        in.word("the label of " + name);
        if (list.equals(LOGIT_OF_SHARE) && prior != null) {
            throw Tokens.unsupported(in.place(), "prior on " + list, "Set it to none");
        }
        Storage storage = new Storage(scale, lower, upper, list.equals(LOGIT_OF_SHARE));
        configuration.places().mark("parameters." + name, in);
        double[] value = new double[block == null ? 1 : block.count()];
        Arrays.fill(value, storage.held(start));
        double[] bounds = {storage.held(lower), storage.held(upper)};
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
        return new Entry(name, parameter, storage);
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
}

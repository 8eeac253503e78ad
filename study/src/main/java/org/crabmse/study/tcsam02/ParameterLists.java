package org.crabmse.study.tcsam02;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

    private static final String FREE_FORM = "pvNPSel";

    /** Lists that must be empty. */
    private static final Pattern UNSUPPORTED = Pattern.compile("pDevsM|pA|pLnXCV|pvCubSplns|pLnBaseInitN|pvLnInitNatZ");

    /** The first bin is that of a vector over sizes, from 1. */
    private record Entry(String name, Parameter parameter, Storage storage, int firstBin) {
        Entry with(Parameter replaced) {
            return new Entry(name, replaced, storage, firstBin);
        }
    }

    /** What follows a list's last row, for the vector at this index. */
    private record Trailer(int index, boolean phases, boolean starts) {}

    private final Tokens in;
    private final Configuration configuration;
    private final Options options;
    private final Layout layout;
    private final Map<String, List<Entry>> lists = new LinkedHashMap<>();

    ParameterLists(Tokens in, Configuration configuration, Options options, Layout layout) {
        this.layout = layout;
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
            List<Trailer> trailers = new ArrayList<>();
            int count = in.count(list + " parameters");
            if (count > 0 && UNSUPPORTED.matcher(list).matches()) {
                throw Tokens.unsupported(in.place(), "parameter " + list, "Leave its list empty");
            }
            for (int id = 1; id <= count; id++) {
                try {
                    entries.add(entry(list, id, trailers));
                } catch (InvalidSetting e) {
                    throw e.at(in.place());
                }
            }
            for (Trailer trailer : trailers) {
                Entry entry = entries.get(trailer.index());
                entry = trailer.phases() ? withPhases(entry) : entry;
                entries.set(trailer.index(), trailer.starts() ? withStarts(entry) : entry);
            }
            lists.put(list, entries);
        }
    }

    /** A process with no rows has no PARAMETERS section, but its lists keep their placeholders in a pin file. */
    void absent(String... names) {
        Stream.of(names).forEach(list -> lists.put(list, List.of()));
    }

    /** The bin of a vector's first value, from 1. */
    int firstBin(String name) {
        return entries()
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .orElseThrow()
                .firstBin();
    }

    private Stream<Entry> entries() {
        return lists.values().stream().flatMap(List::stream);
    }

    /** Freeing all members in the earliest of their phases leads to the same optimum. */
    private Entry withPhases(Entry entry) {
        in.number("the id of " + entry.name());
        Parameter p = entry.parameter();
        IntSummaryStatistics phases = IntStream.range(0, p.value().length)
                .map(i -> Math.max(0, in.integer("a phase of " + entry.name(), -100, 100)))
                .summaryStatistics();
        if (phases.getMin() == 0 && phases.getMax() > 0) {
            throw Tokens.unsupported(
                    in.place(), "vector that is only partly estimated, " + entry.name(), "Estimate or fix all of it");
        }
        return entry.with(p.withPhase(p.bounds() == null ? 0 : phases.getMin()));
    }

    private Entry withStarts(Entry entry) {
        if (layout.from2021()) {
            in.number("the id of " + entry.name());
        }
        return entry.with(withValues(
                entry, in, in.numbers(entry.parameter().value().length, "a start value of " + entry.name())));
    }

    boolean has(String name) {
        return entries().anyMatch(entry -> entry.name().equals(name));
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
                if (!list.equals(NOT_ASSESSED) && !idle(list, p, value)) {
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

    /** The later sets carry hundreds of free-form values that are fixed at 0, and that no curve in use reads. */
    private boolean idle(String list, Parameter p, double[] value) {
        return layout.from2021()
                && list.equals(FREE_FORM)
                && p.phase() == 0
                && p.prior() == null
                && Arrays.stream(value).allMatch(each -> each == 0)
                && Arrays.equals(value, p.value());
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
        return entries().mapToInt(entry -> entry.parameter().phase()).max().orElse(0);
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

    private Entry entry(String list, int id, List<Trailer> trailers) {
        String name = name(list, id);
        in.integer("the id of " + name, id, id);
        boolean deviations = list.startsWith("pDevs");
        Years block = deviations || list.startsWith("pv") ? block(name, deviations) : null;
        if (block != null) {
            boolean phases = layout.from2021() && in.flag("the flag to read phases");
            trailers.add(new Trailer(id - 1, phases, in.flag("the flag to read start values")));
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
        Parameter.Prior given = Priors.read(in, name, deviations && !layout.from2021());
        Parameter.Prior prior = configuration.usePriors() && !list.equals(Layout.DIRICHLET) ? given : null;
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
        return new Entry(name, parameter, storage, block == null ? 1 : block.between(0, Years.LATEST)[0]);
    }

    private Years block(String name, boolean yearly) {
        in.oneOf("the index type of " + name, List.of(yearly ? "YEAR" : "SIZE"));
        Years block = configuration.block(in);
        int first = layout.from2019() ? Math.max(1, block.between(0, Years.LATEST)[0]) : 1;
        if (!yearly && !block.equals(Years.range(first, first + block.count() - 1))) {
            throw Tokens.unsupported(
                    in.place(), "size block with gaps, " + block, "Make it one range, from bin " + first);
        }
        return block;
    }

    private double smoothness(String list, int id) {
        if (list.equals(FREE_FORM) && id <= options.freeFormSmoothness().length) {
            return options.freeFormSmoothness()[id - 1];
        }
        if (!list.equals("pvLgtPrM2M")) {
            return 0;
        }
        if (id > options.smoothness().length) {
            throw in.wrong("the options file has no smoothness weight for maturity curve " + id);
        }
        return options.smoothness()[id - 1];
    }
}

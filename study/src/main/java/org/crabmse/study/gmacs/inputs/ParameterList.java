package org.crabmse.study.gmacs.inputs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crabmse.population.Sex;
import org.crabmse.study.gmacs.inputs.ObservedData.CatchRow;
import org.jspecify.annotations.Nullable;

/** Every value of a .par or .pin file, fixed ones included, in the file's order and on its scale. */
public final class ParameterList {
    private static final double TINY_RATE = 1e-14;
    private static final double DEVIATION_BOUND = 12;
    private static final double FEMALE_DEVIATION_BOUND = 10;
    private static final double LOGIT_BOUND = 100;
    private static final int FIRST_TO_FIX_SHORT_FEMALE_LISTS = 28;

    /** In the file's order. */
    public enum Kind {
        CORE,
        GROWTH,
        MORTALITY,
        CURVE,
        MEAN_F,
        F_DEVIATION,
        FEMALE_FACTOR,
        FEMALE_DEVIATION,
        RECRUIT_DEVIATION,
        SEX_RATIO,
        DISPERSION,
        CATCHABILITY,
        EXTRA_CV,
        PARAMETER_DEVIATION
    }

    /**
     * One stored value.
     *
     * @param name unique, and the same when years are added or peeled
     * @param start the middle of the bounds, if the file's is on or outside them
     * @param row null for the kinds that have no prior
     * @param logged whether the value is the logarithm of the row's
     * @param placeholder whether it stands for an empty list
     */
    public record Entry(
            Kind kind,
            String name,
            double start,
            double lower,
            double upper,
            int phase,
            @Nullable ParameterRow row,
            boolean logged,
            boolean placeholder) {
        public boolean estimated() {
            return phase > 0;
        }
    }

    /** A season in which a fleet has a catch row. */
    public record FishedSeason(int year, int season) {}

    private final GmacsInputs inputs;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();

    public ParameterList(GmacsInputs inputs) {
        this.inputs = inputs;
        ModelControls controls = inputs.controls();
        core(controls).forEach(row -> add(Kind.CORE, row, false));
        List<Biology.Growth> growth = controls.biology().growth();
        growth.forEach(sex -> addSet(Kind.GROWTH, sex.increment(), false));
        growth.forEach(sex -> addSet(Kind.GROWTH, sex.molting(), false));
        controls.mortality().forEach(m -> m.parameters().forEach(row -> add(Kind.MORTALITY, row, false)));
        curves(inputs).forEach(curve -> addSet(Kind.CURVE, curve.parameters(), true));
        addFishing();
        addRecruitment(controls.recruitment());
        controls.dispersions().forEach(row -> add(Kind.DISPERSION, row, true));
        controls.indices()
                .forEach(index -> index.catchability().rows().forEach(row -> add(Kind.CATCHABILITY, row, false)));
        controls.indices().forEach(index -> index.extraCv().rows().forEach(row -> add(Kind.EXTRA_CV, row, true)));
        addParameterDeviations(controls);
    }

    /** The core rows, in the file's order. */
    public static List<ParameterRow> core(ModelControls controls) {
        RecruitmentControls recruits = controls.recruitment();
        List<ParameterRow> rows =
                new ArrayList<>(List.of(recruits.logUnfished(), recruits.logInitial(), recruits.logMean()));
        for (int sex = 0; sex < recruits.sizeMean().size(); sex++) {
            rows.addAll(
                    List.of(recruits.sizeMean().get(sex), recruits.sizeScale().get(sex)));
        }
        rows.addAll(List.of(recruits.logSigma(), recruits.steepness(), recruits.autocorrelation()));
        rows.addAll(controls.initial().cells());
        return rows;
    }

    /** In the file's order: selectivity before retention, then by sex, then by fleet. */
    public static List<GearCurve> curves(GmacsInputs inputs) {
        return Stream.<Function<FleetControls, List<GearCurve>>>of(FleetControls::selectivity, FleetControls::retention)
                .flatMap(part -> IntStream.range(0, inputs.dimensions().sexes())
                        .boxed()
                        .flatMap(sex -> inputs.controls().fleets().stream()
                                .map(fleet -> part.apply(fleet).get(sex))))
                .toList();
    }

    /** In time order: those that have an F deviation, or those that have a female deviation. */
    public static List<FishedSeason> fishedSeasons(GmacsInputs inputs, int fleet, boolean femalesOnly) {
        YearSpan years = inputs.dimensions().years();
        return inputs.data().catches().stream()
                .flatMap(List::stream)
                .filter(row ->
                        row.fleet() == fleet && years.contains(row.year()) && (!femalesOnly || row.sex() == Sex.FEMALE))
                .sorted(Comparator.comparingInt(CatchRow::year).thenComparingInt(CatchRow::season))
                .map(row -> new FishedSeason(row.year(), row.season()))
                .distinct()
                .toList();
    }

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    public int size() {
        return entries.size();
    }

    public double[] startValues() {
        return entries.stream().mapToDouble(Entry::start).toArray();
    }

    /** The position of the value with this name, or -1. */
    public int position(String name) {
        return positions.getOrDefault(name, -1);
    }

    public int position(ParameterRow row) {
        return position(row.name());
    }

    public static String meanF(String fleet) {
        return "log_mean_f." + fleet;
    }

    public static String fDeviation(String fleet, int year, int season) {
        return "f_deviation." + fleet + "." + year + ".season_" + (season + 1);
    }

    public static String femaleFactor(String fleet) {
        return "log_female_factor." + fleet;
    }

    public static String femaleDeviation(String fleet, int year, int season) {
        return "female_" + fDeviation(fleet, year, season);
    }

    public static String recruitDeviation(int year) {
        return "recruit_deviation." + year;
    }

    public static String sexRatio(int year) {
        return "logit_male_share." + year;
    }

    /** The name of the deviation that a parameter has in the list for a year of its blocks. */
    public static String parameterDeviation(VaryingParameter parameter, int year) {
        return parameter.base().name() + ".deviation." + year;
    }

    private void addSet(Kind kind, List<VaryingParameter> set, boolean logged) {
        set.forEach(parameter -> add(kind, parameter.base(), logged));
        for (VaryingParameter parameter : set) {
            parameter.blocks().forEach(block -> add(kind, block.row(), logged));
            if (parameter.link() != null) {
                parameter.link().terms().forEach(term -> add(kind, term, false));
            }
        }
    }

    private void addFishing() {
        List<String> fleets = inputs.dimensions().fleets();
        List<FleetControls.FishingRate> rates =
                inputs.controls().fleets().stream().map(FleetControls::rate).toList();
        for (int f = 0; f < fleets.size(); f++) {
            FleetControls.FishingRate rate = rates.get(f);
            add(
                    Kind.MEAN_F,
                    meanF(fleets.get(f)),
                    StrictMath.log(rate.start() + TINY_RATE),
                    rate.logMean(),
                    rate.phase(),
                    false);
        }
        for (int f = 0; f < fleets.size(); f++) {
            String fleet = fleets.get(f);
            FleetControls.Bounds bounds = rates.get(f).deviations();
            addList(
                    Kind.F_DEVIATION,
                    "f_deviation." + fleet,
                    fishedSeasons(inputs, f, false).stream()
                            .map(at -> fDeviation(fleet, at.year(), at.season()))
                            .toList(),
                    (bounds.lower() + bounds.upper()) / 2,
                    bounds,
                    rates.get(f).phase());
        }
        for (int f = 0; f < fleets.size(); f++) {
            FleetControls.FishingRate rate = rates.get(f);
            add(
                    Kind.FEMALE_FACTOR,
                    femaleFactor(fleets.get(f)),
                    StrictMath.log(rate.startFemaleFactor() + TINY_RATE),
                    rate.logFemaleFactor(),
                    rate.femalePhase(),
                    false);
        }
        for (int f = 0; f < fleets.size(); f++) {
            String fleet = fleets.get(f);
            List<String> names = fishedSeasons(inputs, f, true).stream()
                    .map(at -> femaleDeviation(fleet, at.year(), at.season()))
                    .toList();
            boolean fixed = inputs.revision() >= FIRST_TO_FIX_SHORT_FEMALE_LISTS && names.size() < 2;
            addList(
                    Kind.FEMALE_DEVIATION,
                    "female_f_deviation." + fleet,
                    names,
                    0,
                    within(FEMALE_DEVIATION_BOUND),
                    fixed ? -1 : rates.get(f).femalePhase());
        }
    }

    private void addRecruitment(RecruitmentControls recruits) {
        double logit = StrictMath.log(recruits.startMaleShare() / (1 - recruits.startMaleShare()));
        YearSpan years = recruits.deviationYears();
        years.years()
                .forEach(year -> add(
                        Kind.RECRUIT_DEVIATION,
                        recruitDeviation(year),
                        0,
                        within(DEVIATION_BOUND),
                        recruits.deviationPhase(),
                        false));
        years.years()
                .forEach(year -> add(
                        Kind.SEX_RATIO, sexRatio(year), logit, within(LOGIT_BOUND), recruits.sexRatioPhase(), false));
    }

    private void addParameterDeviations(ModelControls controls) {
        List<String> names = new ArrayList<>();
        for (GearCurve curve : curves(inputs)) {
            for (VaryingParameter parameter : curve.parameters()) {
                if (parameter.deviations() != null) {
                    controls.blocks().of(parameter.deviations().blockGroup()).stream()
                            .flatMapToInt(YearSpan::years)
                            .forEach(year -> names.add(parameterDeviation(parameter, year)));
                }
            }
        }
        addList(
                Kind.PARAMETER_DEVIATION,
                "parameter_deviation",
                names,
                0,
                within(DEVIATION_BOUND),
                names.isEmpty() ? -1 : controls.deviationPhase());
    }

    private void addList(
            Kind kind, String list, List<String> names, double start, FleetControls.Bounds bounds, int phase) {
        names.forEach(name -> add(kind, name, start, bounds, phase, false));
        if (names.isEmpty()) {
            add(kind, list + ".unused", start, bounds, phase, true);
        }
    }

    private void add(
            Kind kind, String name, double start, FleetControls.Bounds bounds, int phase, boolean placeholder) {
        double lower = bounds.lower();
        double upper = bounds.upper();
        add(new Entry(kind, name, inside(start, lower, upper), lower, upper, phase, null, false, placeholder));
    }

    private void add(Kind kind, ParameterRow row, boolean logged) {
        double lower = logged ? StrictMath.log(row.lower()) : row.lower();
        double upper = logged ? StrictMath.log(row.upper()) : row.upper();
        double start = inside(logged ? StrictMath.log(row.start()) : row.start(), lower, upper);
        add(new Entry(kind, row.name(), start, lower, upper, row.phase(), row, logged, false));
    }

    private void add(Entry entry) {
        if (positions.put(entry.name(), entries.size()) != null) {
            throw new IllegalStateException("Two parameters are named " + entry.name());
        }
        entries.add(entry);
    }

    private static FleetControls.Bounds within(double bound) {
        return new FleetControls.Bounds(-bound, bound);
    }

    /** ADMB does this even to a fixed parameter. */
    private static double inside(double start, double lower, double upper) {
        return start > lower && start < upper ? start : (lower + upper) / 2;
    }
}

package org.crabmse.study.stock;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crabmse.population.FishingPattern;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.population.SizeBins;
import org.crabmse.population.Timing;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/**
 * Biology, fleets, fitted parameters and past data of one crab population. Wherever a key asks for a parameter, give
 * its name or a plain number. Where two periods cover the same crab and year, the later in the list holds.
 */
public record Stock(
        @Setting(value = "The version of the stock file's format", otherwise = "1", min = 1)
        int format,

        @Setting("The stock's name, as the results show it") String name,

        @Setting(
                value =
                        "Whether the past data are real observations. It counts as `false` if any series has `simulate`",
                otherwise = "true")
        boolean realHistory,

        @Setting(
                value =
                        "The model's first year. The stock is empty on 1 July of this year, and builds up from recruits",
                min = 1,
                max = 8000)
        int firstYear,

        @Setting(
                value = "The first year to be simulated. Its survey has taken place, but its fishery has not",
                min = 1,
                max = 8000)
        int assessmentYear,

        @Setting("The edges of the size bins, in ascending order")
        double[] sizeEdgesMm,

        @Setting(value = "The sexes in the model: `[male]` or `[male, female]`", otherwise = "[male, female]")
        List<Sex> sexes,

        @Setting(
                "When the fishery, mating and the molt take place, as fractions of the year from 1 July. A stock with `seasons` uses these only for its generation time")
        EventTimes timing,

        @Setting("The weight of a crab at each size") List<WeightAtSize> weights,

        @Setting(value = "The model's parameters, each under a name of your choice", otherwise = "{}")
        Map<String, Parameter> parameters,

        @Setting(
                value = "Curves of size, such as selectivity and retention, each under a name of your choice",
                otherwise = "{}")
        Map<String, Curve> curves,

        @Setting("The number and sizes of recruits, for each period")
        List<RecruitmentPeriod> recruitment,

        @Setting("Natural mortality, for each period") List<MortalityPeriod> naturalMortality,

        @Setting(value = "Growth that the assessment can estimate, for each period", otherwise = "[]")
        List<GrowthPeriod> growth,

        @Setting("The probability that an immature crab matures when it molts, for each period")
        List<MaturityPeriod> maturity,

        @Setting("The fisheries. The first is the directed fishery, which takes the TAC")
        List<Fleet> fleets,

        @Setting(value = "The surveys. Each takes place on 1 July", otherwise = "[]")
        List<Survey> surveys,

        @Setting(value = "The past data to which the assessment is fitted", otherwise = "{}")
        Data data,

        @Setting(value = "How BMSY, the OFL and the ABC are calculated", otherwise = "{}")
        ReferencePoints referencePoints,

        @Setting(
                value =
                        "Lists of one value for each size bin, each under a name of your choice. Bins left off the end are 0. A table can be used wherever a key asks for a curve",
                min = 0)
        @Nullable
        Map<String, double[]> tables,

        @Setting("Growth that is given and not estimated, for each period") @Nullable
        List<FixedGrowth> fixedGrowth,

        @Setting(
                "Numbers and biomass from an assessment made with another program. They replace those that this model would calculate for the past")
        @Nullable
        RecordedPast recorded,

        @Setting(
                "Divides the year into seasons, as GMACS does, for reference points and simulated years. The stock must also have `recorded`")
        @Nullable
        SeasonalTiming seasons,

        @Setting(
                "In a stock file, the path of [a GMACS folder](reference/gmacs.md#units). In a resolved study it holds the GMACS model itself, which the program fills in")
        @Nullable
        GmacsAssessment gmacs) {
    public static final int FORMAT = 1;

    /** Position of the directed fishery among the fleets. */
    public static final int DIRECTED = 0;

    /** Fractions of the year from 1 July. */
    public record EventTimes(
            @Setting(value = "When all fleets fish, in one short pulse", min = 0, max = 1)
            double fishery,

            @Setting(value = "When mating takes place and mature biomass is counted", min = 0, max = 1)
            double mating,

            @Setting(value = "When crab molt. The default is just after mating", min = 0, max = 1) @Nullable
            Double molt) {
        public Timing resolved() {
            return new Timing(fishery, mating, molt == null ? mating : molt);
        }
    }

    /** A stock that carries no GMACS model. */
    public Stock(
            int format,
            String name,
            boolean realHistory,
            int firstYear,
            int assessmentYear,
            double[] sizeEdgesMm,
            List<Sex> sexes,
            EventTimes timing,
            List<WeightAtSize> weights,
            Map<String, Parameter> parameters,
            Map<String, Curve> curves,
            List<RecruitmentPeriod> recruitment,
            List<MortalityPeriod> naturalMortality,
            List<GrowthPeriod> growth,
            List<MaturityPeriod> maturity,
            List<Fleet> fleets,
            List<Survey> surveys,
            Data data,
            ReferencePoints referencePoints,
            @Nullable Map<String, double[]> tables,
            @Nullable List<FixedGrowth> fixedGrowth,
            @Nullable RecordedPast recorded,
            @Nullable SeasonalTiming seasons) {
        this(
                format,
                name,
                realHistory,
                firstYear,
                assessmentYear,
                sizeEdgesMm,
                sexes,
                timing,
                weights,
                parameters,
                curves,
                recruitment,
                naturalMortality,
                growth,
                maturity,
                fleets,
                surveys,
                data,
                referencePoints,
                tables,
                fixedGrowth,
                recorded,
                seasons,
                null);
    }

    /** A stock with one pulse of fishing a year. */
    public Stock(
            int format,
            String name,
            boolean realHistory,
            int firstYear,
            int assessmentYear,
            double[] sizeEdgesMm,
            List<Sex> sexes,
            EventTimes timing,
            List<WeightAtSize> weights,
            Map<String, Parameter> parameters,
            Map<String, Curve> curves,
            List<RecruitmentPeriod> recruitment,
            List<MortalityPeriod> naturalMortality,
            List<GrowthPeriod> growth,
            List<MaturityPeriod> maturity,
            List<Fleet> fleets,
            List<Survey> surveys,
            Data data,
            ReferencePoints referencePoints,
            @Nullable Map<String, double[]> tables,
            @Nullable List<FixedGrowth> fixedGrowth,
            @Nullable RecordedPast recorded) {
        this(
                format,
                name,
                realHistory,
                firstYear,
                assessmentYear,
                sizeEdgesMm,
                sexes,
                timing,
                weights,
                parameters,
                curves,
                recruitment,
                naturalMortality,
                growth,
                maturity,
                fleets,
                surveys,
                data,
                referencePoints,
                tables,
                fixedGrowth,
                recorded,
                null);
    }

    /** A stock with no tables, fixed growth or recorded past. */
    public Stock(
            int format,
            String name,
            boolean realHistory,
            int firstYear,
            int assessmentYear,
            double[] sizeEdgesMm,
            List<Sex> sexes,
            EventTimes timing,
            List<WeightAtSize> weights,
            Map<String, Parameter> parameters,
            Map<String, Curve> curves,
            List<RecruitmentPeriod> recruitment,
            List<MortalityPeriod> naturalMortality,
            List<GrowthPeriod> growth,
            List<MaturityPeriod> maturity,
            List<Fleet> fleets,
            List<Survey> surveys,
            Data data,
            ReferencePoints referencePoints) {
        this(
                format,
                name,
                realHistory,
                firstYear,
                assessmentYear,
                sizeEdgesMm,
                sexes,
                timing,
                weights,
                parameters,
                curves,
                recruitment,
                naturalMortality,
                growth,
                maturity,
                fleets,
                surveys,
                data,
                referencePoints,
                null,
                null,
                null);
    }

    /** One value for each bin; empty if no table has this name. */
    public Optional<double[]> table(String tableName) {
        return Optional.ofNullable(tables == null ? null : tables.get(tableName))
                .map(values -> Arrays.copyOf(values, sizeEdgesMm.length - 1));
    }

    public Optional<FixedGrowth> fixedGrowth(Sex sex, int year) {
        return fixedGrowth == null ? Optional.empty() : Period.find(fixedGrowth, sex, year);
    }

    public SizeBins bins() {
        return new SizeBins(sizeEdgesMm);
    }

    /** The last year that has been fished. */
    public int lastYear() {
        return assessmentYear - 1;
    }

    public Parameter parameter(String reference) {
        Parameter named = parameters.get(reference);
        return named != null
                ? named
                : Parameter.constant(Decimals.parse(reference).orElseThrow());
    }

    /** Every parameter name and plain number that a process uses. */
    public Set<String> references() {
        Set<String> used = new LinkedHashSet<>();
        curves.values().forEach(curve -> curve.inputs().forEach(used::addAll));
        for (RecruitmentPeriod period : recruitment) {
            used.addAll(period.logMillions());
            Stream.of(period.maleShare(), period.sizeMeanMm(), period.sizeScaleMm())
                    .filter(Objects::nonNull)
                    .forEach(used::add);
        }
        naturalMortality.forEach(period -> used.addAll(period.perYear()));
        growth.forEach(
                period -> used.addAll(List.of(period.meanAtSmallMm(), period.meanAtLargeMm(), period.scaleMm())));
        maturity.stream().map(MaturityPeriod::logits).filter(Objects::nonNull).forEach(used::add);
        fleets.forEach(fleet -> fleet.periods().forEach(period -> {
            used.addAll(period.logRate());
            used.addAll(List.of(period.maxRetention(), period.handlingMortality()));
        }));
        surveys.forEach(survey -> survey.periods().forEach(period -> used.add(period.catchability())));
        naturalMortality.forEach(period -> used.addAll(period.offsets()));
        surveys.forEach(survey -> survey.periods().forEach(period -> used.addAll(period.offsets())));
        data.sizes().forEach(series -> used.addAll(Objects.requireNonNullElse(series.dirichlet(), List.of())));
        return used;
    }

    public Curve curve(String curveName) {
        return Objects.requireNonNull(curves.get(curveName));
    }

    public MortalityPeriod mortality(Sex sex, Maturity state, int year) {
        return Period.find(
                        naturalMortality.stream()
                                .filter(period -> period.maturity() == null || period.maturity() == state)
                                .toList(),
                        sex,
                        year)
                .orElseThrow();
    }

    /** The first year of the mean recruitment behind B35. */
    public int recruitmentFrom() {
        return Objects.requireNonNullElse(referencePoints.recruitmentFrom(), firstYear);
    }

    /** How many of the latest years mean recruitment leaves out. */
    public int recruitmentYearsLeftOut() {
        return Objects.requireNonNullElse(referencePoints.recruitmentYearsLeftOut(), 0);
    }

    /** The years of the mean recruitment behind B35. */
    public Years recruitmentYears() {
        return Years.range(recruitmentFrom(), lastYear() - recruitmentYearsLeftOut());
    }

    /** The position of a fleet, or -1. */
    public int fleetIndex(String fleet) {
        return fleets.stream().map(Fleet::name).toList().indexOf(fleet);
    }

    /** The position of a survey, or -1. */
    public int surveyIndex(String survey) {
        return surveys.stream().map(Survey::name).toList().indexOf(survey);
    }

    /** The years that reference points average when this one is the last that was fished. */
    public FishingPattern.Span patternSpan(int lastFished) {
        return new FishingPattern.Span(
                sexes.size(), fleets.size(), DIRECTED, firstYear, lastFished, referencePoints.yearsAveraged());
    }

    public Stock withParameters(Map<String, Parameter> replaced) {
        return with(assessmentYear, replaced, data, realHistory, seasons, gmacs);
    }

    /** With all fishing in the one pulse of {@link #timing}, and so without a GMACS model. */
    public Stock withOnePulse() {
        return with(assessmentYear, parameters, data, realHistory, null, null);
    }

    public Stock withGmacs(@Nullable GmacsAssessment model) {
        return with(assessmentYear, parameters, data, realHistory, seasons, model);
    }

    /**
     * The stock with new values for these parameters, and the others as they are. A GMACS model takes those that bear its
     * parameters' names; the past that was recorded from it stays until the model is projected again.
     */
    public Stock withValues(Map<String, double[]> values) {
        Map<String, Parameter> replaced = new LinkedHashMap<>(parameters);
        replaced.replaceAll((key, parameter) -> parameter.withValue(values.getOrDefault(key, parameter.value())));
        return withParameters(replaced).withGmacs(gmacs == null ? null : gmacs.withValues(values));
    }

    /** Every parameter at the value from which a full fit starts. */
    public Stock atStartValues() {
        Map<String, Parameter> started = new LinkedHashMap<>(parameters);
        started.replaceAll(
                (key, parameter) -> parameter.start() == null ? parameter : parameter.withValue(parameter.start()));
        return withParameters(started).withGmacs(gmacs == null ? null : gmacs.atStartValues());
    }

    public Stock withSimulatedData(Data simulated) {
        return with(assessmentYear, parameters, simulated, false, seasons, gmacs);
    }

    Stock endingIn(int year, Map<String, Parameter> newParameters, Data newData) {
        return with(year, newParameters, newData, realHistory, seasons, gmacs);
    }

    private Stock with(
            int year,
            Map<String, Parameter> newParameters,
            Data newData,
            boolean real,
            @Nullable SeasonalTiming calendar,
            @Nullable GmacsAssessment model) {
        return new Stock(
                format,
                name,
                real,
                firstYear,
                year,
                sizeEdgesMm,
                sexes,
                timing,
                weights,
                newParameters,
                curves,
                recruitment,
                naturalMortality,
                growth,
                maturity,
                fleets,
                surveys,
                newData,
                referencePoints,
                tables,
                fixedGrowth,
                recorded,
                calendar,
                model);
    }
}

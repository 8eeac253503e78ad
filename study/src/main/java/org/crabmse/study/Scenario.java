package org.crabmse.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.population.StockRecruit;
import org.crabmse.study.faults.CatchBias;
import org.crabmse.study.faults.CatchabilityChange;
import org.crabmse.study.faults.DataFault;
import org.crabmse.study.faults.Delay;
import org.crabmse.study.faults.ExtraNoise;
import org.crabmse.study.faults.Hyperstability;
import org.crabmse.study.faults.SurveySkip;
import org.crabmse.study.faults.UnobservedDiscards;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Mistaken;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Group;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.truth.Cpue;
import org.crabmse.study.truth.Driver;
import org.crabmse.study.truth.GrowthChange;
import org.crabmse.study.truth.Implementation;
import org.crabmse.study.truth.MaturityChange;
import org.crabmse.study.truth.MortalityChange;
import org.crabmse.study.truth.Regime;
import org.crabmse.study.truth.SelectivityChange;
import org.crabmse.study.truth.Shortcut;
import org.crabmse.study.truth.StartingStock;
import org.jspecify.annotations.Nullable;

/** One version of the truth. */
public record Scenario(
        @Setting("Name shown in results") String name,

        @Setting(value = "Future recruitment", otherwise = "{}")
        Recruitment recruitment,

        @Setting(value = "How the fleets fish", otherwise = "{}")
        Fishery fishery,

        @Setting(value = "How new data are drawn", otherwise = "{}")
        Sampling sampling,

        @Setting(
                value = "True natural mortality in simulated years. Only `perfect` managers are told",
                otherwise = "[]")
        List<MortalityOverride> naturalMortality,

        @Setting(value = "Its weight across scenarios; by default 1", min = 0) @Nullable
        Double weight,

        @Setting("The starting stock; by default the history's last") @Nullable
        StartingStock start,

        @Setting("The errors of the `shortcut` estimator; by default those of its keys") @Nullable
        Shortcut shortcut,

        @Setting("Error in taking the TAC; by default none") @Nullable
        Implementation implementation,

        @Setting("Catch per unit of effort, which adds its metrics") @Nullable
        Cpue cpue,

        @Setting("Natural mortality that changes over the years") @Nullable
        MortalityChange mortalityChange,

        @Setting(value = "Replaces `management.assess_every_years`", min = 1, max = 1000) @Nullable
        Integer assessEveryYears,

        @Setting("`false` keeps the stock's own parameters, although the study has `parameter_uncertainty`") @Nullable
        Boolean drawnParameters,

        @Setting("The level of each factor; a grid fills this in") @Nullable
        Map<String, String> levels,

        @Setting("True growth that [shifts](tasks/data-faults.md#a-stock-that-shifts) over the years") @Nullable
        List<GrowthChange> growthChange,

        @Setting("True maturity that does so") @Nullable List<MaturityChange> maturityChange,
        @Setting("True selectivity that does so") @Nullable List<SelectivityChange> selectivityChange,

        @Setting(
                "The true stock, in place of the study's: [a rival model](tasks/rival-models.md), named as the study's is")
        @Nullable
        String stock,

        @Setting(
                "Whose model and past data the managers of such a scenario use: the `study`'s (the default) or the `scenario`'s")
        @Nullable
        AssessedWith assessedWith) {

    public Scenario(
            String name,
            Recruitment recruitment,
            Fishery fishery,
            Sampling sampling,
            List<MortalityOverride> naturalMortality,
            @Nullable Double weight,
            @Nullable StartingStock start,
            @Nullable Shortcut shortcut,
            @Nullable Implementation implementation,
            @Nullable Cpue cpue,
            @Nullable MortalityChange mortalityChange,
            @Nullable Integer assessEveryYears,
            @Nullable Boolean drawnParameters,
            @Nullable Map<String, String> levels,
            @Nullable List<GrowthChange> growthChange,
            @Nullable List<MaturityChange> maturityChange,
            @Nullable List<SelectivityChange> selectivityChange) {
        this(
                name,
                recruitment,
                fishery,
                sampling,
                naturalMortality,
                weight,
                start,
                shortcut,
                implementation,
                cpue,
                mortalityChange,
                assessEveryYears,
                drawnParameters,
                levels,
                growthChange,
                maturityChange,
                selectivityChange,
                null,
                null);
    }

    public Scenario(
            String name,
            Recruitment recruitment,
            Fishery fishery,
            Sampling sampling,
            List<MortalityOverride> naturalMortality,
            @Nullable Double weight,
            @Nullable StartingStock start,
            @Nullable Shortcut shortcut,
            @Nullable Implementation implementation,
            @Nullable Cpue cpue,
            @Nullable MortalityChange mortalityChange,
            @Nullable Integer assessEveryYears,
            @Nullable Boolean drawnParameters,
            @Nullable Map<String, String> levels) {
        this(
                name,
                recruitment,
                fishery,
                sampling,
                naturalMortality,
                weight,
                start,
                shortcut,
                implementation,
                cpue,
                mortalityChange,
                assessEveryYears,
                drawnParameters,
                levels,
                null,
                null,
                null);
    }

    public Scenario(
            String name,
            Recruitment recruitment,
            Fishery fishery,
            Sampling sampling,
            List<MortalityOverride> naturalMortality) {
        this(
                name,
                recruitment,
                fishery,
                sampling,
                naturalMortality,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** Future recruitment, of both sexes together and in the sex ratio of its past years. Regimes and a driver multiply any type but a series. */
    public record Recruitment(
            @Setting(
                    value =
                            "`resample` draws past years; `lognormal` is fitted to them, with no bias correction; `drifting_lognormal` is fitted again each year, simulated years included; `series` is given. The last three have an error of `sigma` about a `mean` or a stock-recruit curve",
                    otherwise = "resample")
            Model type,

            @Setting("The past years used; by default those of the stock's mean recruitment") @Nullable
            Years years,

            @Setting("For `series`: a CSV of `year,recruits_millions`, relative to this file") @Nullable
            String file,

            @Setting(value = "For `series`: millions by year, instead of a file", otherwise = "{}", min = 0)
            Map<Integer, Double> millions,

            @Setting(
                    value =
                            "For `mean`: the mean. For a curve: recruitment at BMSY. By default the mean of the past years",
                    min = 1e-9)
            @Nullable
            Double meanMillions,

            @Setting(value = "For a curve: unfished recruitment, R0, in place of that", min = 1e-9) @Nullable
            Double unfishedMillions,

            @Setting(
                    value =
                            "For a curve: recruitment at a fifth of the unfished spawners, over R0. By default that which makes FMSY equal its proxy",
                    min = 0.201,
                    max = 10)
            @Nullable
            Double steepness,

            @Setting(
                    value = "Years from mating to the 1 July on which the recruits enter; by default the stock's",
                    min = 1,
                    max = 50)
            @Nullable
            Integer lagYears,

            @Setting(
                    value =
                            "The standard deviation of the bias-corrected lognormal error; by default that of the past years, or of their males if the sex ratio varies",
                    min = 0,
                    max = 5)
            @Nullable
            Double sigma,

            @Setting(value = "The error's correlation with last year's; by default 0", min = -1, max = 1) @Nullable
            Double autocorrelation,

            @Setting("Regimes, which follow each other from the first year and then repeat") @Nullable
            List<Regime> regimes,

            @Setting("An environmental driver") @Nullable Driver driver,

            @Setting(value = "A cap on recruitment before its error", min = 0) @Nullable
            Double mostMillions,

            @Setting("The file's column of recruits; by default `recruits_millions`") @Nullable
            String column,

            @Setting(
                    "That column's unit: `crab`, `thousands`, `millions` or `billions`; by default the one in its name")
            @Nullable
            String unit) {
        /** Where recruits come from. */
        public enum Model {
            RESAMPLE,
            LOGNORMAL,
            DRIFTING_LOGNORMAL,
            SERIES,
            MEAN,
            BEVERTON_HOLT,
            RICKER
        }

        public Recruitment(Model type, @Nullable Years years, @Nullable String file, Map<Integer, Double> millions) {
            this(type, years, file, millions, null, null, null, null, null, null, null, null, null);
        }

        public Recruitment(
                Model type,
                @Nullable Years years,
                @Nullable String file,
                Map<Integer, Double> millions,
                @Nullable Double meanMillions,
                @Nullable Double unfishedMillions,
                @Nullable Double steepness,
                @Nullable Integer lagYears,
                @Nullable Double sigma,
                @Nullable Double autocorrelation,
                @Nullable List<Regime> regimes,
                @Nullable Driver driver,
                @Nullable Double mostMillions) {
            this(
                    type,
                    years,
                    file,
                    millions,
                    meanMillions,
                    unfishedMillions,
                    steepness,
                    lagYears,
                    sigma,
                    autocorrelation,
                    regimes,
                    driver,
                    mostMillions,
                    null,
                    null);
        }

        public Years pastYears(Stock stock) {
            return years != null ? years : stock.recruitmentYears();
        }

        /** Empty if recruitment follows no stock-recruit curve. */
        public Optional<StockRecruit.Curve> curve() {
            return switch (type) {
                case BEVERTON_HOLT -> Optional.of(StockRecruit.Curve.BEVERTON_HOLT);
                case RICKER -> Optional.of(StockRecruit.Curve.RICKER);
                default -> Optional.empty();
            };
        }

        /** Whether it has a level and an error of its own, rather than the past's. */
        public boolean parametric() {
            return type == Model.MEAN || curve().isPresent();
        }

        Recruitment withDriver(Driver replaced) {
            return new Recruitment(
                    type,
                    years,
                    file,
                    millions,
                    meanMillions,
                    unfishedMillions,
                    steepness,
                    lagYears,
                    sigma,
                    autocorrelation,
                    regimes,
                    replaced,
                    mostMillions,
                    column,
                    unit);
        }
    }

    /** How the true fleets fish. Every curve stays as in the fleet's last open year. */
    public record Fishery(
            @Setting(
                    value =
                            "Bycatch rates are their mean over this many last years of the history, closed years left out",
                    otherwise = "5",
                    min = 1,
                    max = 100)
            int bycatchYears,

            @Setting(
                    value =
                            "Whether the directed fleet keeps its own rate on females; if not, it takes the males' rate",
                    otherwise = "true")
            boolean femaleOffset,

            @Setting(
                    value =
                            "Makes the OFL a soft limit: the directed rate minimises (TAC - retained)^2 + weight x (deaths above the OFL)^2. By default the directed fleet stops at the OFL",
                    min = 0)
            @Nullable
            Double oflPenaltyWeight,

            @Setting(value = "Taken off the OFL before it limits the catch", otherwise = "0")
            double oflMarginKt,

            @Setting(
                    value = "The lowest directed capture rate of an open fishery",
                    otherwise = "0",
                    min = 0,
                    max = 1000)
            double lowestRate,

            @Setting(value = "The highest directed capture rate", otherwise = "200", min = 1e-6, max = 1000)
            double highestRate,

            @Setting(
                    value =
                            "Retained catches already decided, by year. They replace the rule's TAC, and the OFL does not limit them",
                    otherwise = "{}",
                    min = 0)
            Map<Integer, Double> fixedCatchKt,

            @Setting(
                    "The rate of a bycatch fleet that is closed in the last year: that of its `last_open` year, the `mean` as for the others, or `closed`. By default `last_open` if the fleet `reopens`, and else `mean`")
            @Nullable
            ClosedBycatch closedBycatch) {
        /** What becomes of a bycatch fleet that is closed in the last year of the history. */
        public enum ClosedBycatch {
            LAST_OPEN,
            MEAN,
            CLOSED
        }

        public Fishery(
                int bycatchYears,
                boolean femaleOffset,
                @Nullable Double oflPenaltyWeight,
                double oflMarginKt,
                double lowestRate,
                double highestRate,
                Map<Integer, Double> fixedCatchKt) {
            this(
                    bycatchYears,
                    femaleOffset,
                    oflPenaltyWeight,
                    oflMarginKt,
                    lowestRate,
                    highestRate,
                    fixedCatchKt,
                    null);
        }

        public Fishery {
            InvalidSetting.require(
                    lowestRate < highestRate, "lowest_rate", "this is not below highest_rate", "Lower it");
        }
    }

    /** How new data are drawn, and what then goes wrong with them. */
    public record Sampling(
            @Setting(
                    value =
                            "Lognormal indices, normal catches and multinomial sizes. If false, every datum is its expected value",
                    otherwise = "true")
            boolean noise,

            @Setting(
                    value =
                            "Draw sizes only from the shell state that a series is labelled with, though the assessment predicts both",
                    otherwise = "false")
            boolean labelledShellOnly,

            @Setting(
                    value =
                            "CVs and sample sizes. A series that no entry matches keeps those of its last row; where several match, the later holds",
                    otherwise = "[]")
            List<Precision> precision,

            @Setting(
                    value =
                            "How many crab each survey measures for the `survey` estimator; by default the sum of its size compositions' sample sizes",
                    min = 1,
                    max = 100_000)
            @Nullable
            Integer surveySampleSize,

            @Setting("Years with no survey. This and the keys below are [data that go wrong](tasks/data-faults.md)")
            @Nullable
            Years skipYears,

            @Setting("Surveys that are skipped by name, every n-th year or at random") @Nullable
            List<SurveySkip> skips,

            @Setting("Data that arrive late. Where several entries match, the later holds") @Nullable
            List<Delay> delays,

            @Setting("Catches that are reported with a bias") @Nullable
            List<CatchBias> catchBias,

            @Setting("Discards that the catches leave out") @Nullable
            List<UnobservedDiscards> unobservedDiscards,

            @Setting("Survey catchability that steps, drifts or follows the environment") @Nullable
            List<CatchabilityChange> catchability,

            @Setting("Indices that are not in proportion to the stock") @Nullable
            List<Hyperstability> hyperstability,

            @Setting("More noise than the stated CV") @Nullable
            List<ExtraNoise> extraNoise) {
        public Sampling(boolean noise, boolean labelledShellOnly, List<Precision> precision) {
            this(noise, labelledShellOnly, precision, null, null, null, null, null, null, null, null, null);
        }

        /** Each fault by its path under this key. */
        public Map<String, DataFault> faults() {
            Map<String, DataFault> faults = new LinkedHashMap<>();
            if (skipYears != null) {
                faults.put("skip_years", new SurveySkip(null, skipYears, null, null, null));
            }
            BiConsumer<DataFault, String> add = (fault, path) -> faults.put(path, fault);
            ShiftCheck.each(skips, "skips", add);
            ShiftCheck.each(delays, "delays", add);
            ShiftCheck.each(catchBias, "catch_bias", add);
            ShiftCheck.each(unobservedDiscards, "unobserved_discards", add);
            ShiftCheck.each(catchability, "catchability", add);
            ShiftCheck.each(hyperstability, "hyperstability", add);
            ShiftCheck.each(extraNoise, "extra_noise", add);
            return faults;
        }

        /** Whether any survey's catchability follows the environmental index. */
        public boolean followsEnvironment() {
            return catchability != null && catchability.stream().anyMatch(change -> change.environmentSlope() != null);
        }

        /** The series with the precision of the last entry that sets one for it. */
        public SampledSeries applyTo(SampledSeries series) {
            SampledSeries planned = series;
            for (Precision entry : precision) {
                Double given = series.form() == SampledSeries.Form.TOTAL ? entry.cv() : entry.sampleSize();
                if (given != null && entry.matches(series)) {
                    planned = series.withPrecision(given);
                }
            }
            return planned;
        }
    }

    /** The precision of the series that match. */
    public record Precision(
            @Setting("Only this fleet or survey") @Nullable String source,
            @Setting("Only this kind of data") Series.@Nullable Kind kind,
            @Setting("Only series of this sex") @Nullable Sex sex,

            @Setting("Only series of this maturity") @Nullable
            Maturity maturity,

            @Setting(value = "CV of catches and indices", min = 1e-6, max = 10) @Nullable
            Double cv,

            @Setting(value = "Sample size of each size composition", min = 0, max = 100_000) @Nullable
            Double sampleSize) {
        public boolean matches(Series series, List<Group> crab) {
            return matches(series.source(), series.kind(), crab);
        }

        public boolean matches(SampledSeries series) {
            return matches(series.source(), series.kind(), series.crab());
        }

        private boolean matches(String seriesSource, Series.Kind seriesKind, List<Group> crab) {
            return (source == null || source.equals(seriesSource))
                    && (kind == null || kind == seriesKind)
                    && crab.stream()
                            .allMatch(group -> (sex == null || sex == group.sex())
                                    && (maturity == null || maturity == group.maturity()));
        }
    }

    /** Replaces the natural mortality of some crab. */
    @Mistaken(
            keys = {"years", "year", "from", "to", "factor", "factors", "multiplier"},
            cure =
                    "natural_mortality holds in every simulated year. For some years only, or for a factor, use the scenario's mortality_change")
    public record MortalityOverride(
            @Setting("By default both") @Nullable Sex sex,
            @Setting("By default both") @Nullable Maturity maturity,

            @Setting(value = "The true M", min = 1e-3, max = 10)
            double perYear) {
        public boolean covers(Sex crabSex, Maturity crabMaturity) {
            return (sex == null || sex == crabSex) && (maturity == null || maturity == crabMaturity);
        }
    }

    Scenario withRecruitment(Recruitment replaced) {
        return new Scenario(
                name,
                replaced,
                fishery,
                sampling,
                naturalMortality,
                weight,
                start,
                shortcut,
                implementation,
                cpue,
                mortalityChange,
                assessEveryYears,
                drawnParameters,
                levels,
                growthChange,
                maturityChange,
                selectivityChange,
                stock,
                assessedWith);
    }
}

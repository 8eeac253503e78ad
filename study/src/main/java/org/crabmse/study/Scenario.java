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
        @Setting("The scenario's name, as the results show it")
        String name,

        @Setting(value = "How future recruitment is generated", otherwise = "{}")
        Recruitment recruitment,

        @Setting(value = "How the fleets fish", otherwise = "{}")
        Fishery fishery,

        @Setting(value = "How each year's survey and catch data are simulated", otherwise = "{}")
        Sampling sampling,

        @Setting(
                value =
                        "Replaces the true natural mortality (M) in all simulated years. Managers are not told, unless the estimator is `perfect` or `shortcut.knows_mortality` is set",
                otherwise = "[]")
        List<MortalityOverride> naturalMortality,

        @Setting(value = "The scenario's weight when results are averaged over scenarios. The default is 1", min = 0)
        @Nullable
        Double weight,

        @Setting(
                "Changes the true stock at the start, for instance to make it overfished. By default it starts as the assessment estimates it")
        @Nullable
        StartingStock start,

        @Setting("The estimation errors of the `shortcut` estimator. Without this key, the defaults of its keys apply")
        @Nullable
        Shortcut shortcut,

        @Setting("Makes the catch differ from what managers allow. By default there is no such error") @Nullable
        Implementation implementation,

        @Setting(
                "How catch per unit of effort (CPUE) depends on the stock. With this key, the metrics of CPUE and effort are shown")
        @Nullable
        Cpue cpue,

        @Setting("Makes natural mortality change from year to year, by a trend, at random or in die-offs") @Nullable
        MortalityChange mortalityChange,

        @Setting(value = "Overrides `management.assess_every_years` in this scenario", min = 1, max = 1000) @Nullable
        Integer assessEveryYears,

        @Setting(
                "If `false`, this scenario keeps the stock's own parameters even though the study has `parameter_uncertainty`")
        @Nullable
        Boolean drawnParameters,

        @Setting("The level of each factor in this scenario. A grid fills this in") @Nullable
        Map<String, String> levels,

        @Setting("Makes true growth [change over the years](tasks/stock-shifts.md)") @Nullable
        List<GrowthChange> growthChange,

        @Setting("Makes the true size at maturity change over the years") @Nullable
        List<MaturityChange> maturityChange,

        @Setting("Makes the true selectivity of a fleet or survey change over the years") @Nullable
        List<SelectivityChange> selectivityChange,

        @Setting(
                "A different true stock for this scenario, such as [a rival assessment model](tasks/rival-models.md). It is a name or path, like the study's `stock`")
        @Nullable
        String stock,

        @Setting(
                "If the scenario has its own `stock`, whether managers use the model and past data of the `study` (the default) or of the `scenario`")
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
                            "How recruits are generated. `resample` draws past years at random. `lognormal` draws from a distribution fitted to past years, with no bias correction, and `drifting_lognormal` fits it again each year with the simulated years included. `series` takes the values that you give. `mean`, `beverton_holt` and `ricker` add lognormal error to a constant mean or a stock-recruit curve",
                    otherwise = "resample")
            Model type,

            @Setting(
                    "The past years that are resampled, fitted or averaged. The default is the years of the stock's mean recruitment")
            @Nullable
            Years years,

            @Setting(
                    "With `series`, [a CSV file](reference/input.md#recruitment-files) with the columns `year` and `recruits_millions`. Its path starts from this file's folder")
            @Nullable
            String file,

            @Setting(value = "With `series`, the recruits of each year, in place of a file", otherwise = "{}", min = 0)
            Map<Integer, Double> millions,

            @Setting(
                    value =
                            "With `mean`, the mean recruitment. With a stock-recruit curve, the recruitment at BMSY. The default is the mean of the past years",
                    min = 1e-9)
            @Nullable
            Double meanMillions,

            @Setting(
                    value = "With a stock-recruit curve, the unfished recruitment R0, in place of `mean_millions`",
                    min = 1e-9)
            @Nullable
            Double unfishedMillions,

            @Setting(
                    value =
                            "With a stock-recruit curve, the share of R0 that recruits when spawners are at 20% of their unfished level. The default is the steepness that makes FMSY equal to its proxy",
                    min = 0.201,
                    max = 10)
            @Nullable
            Double steepness,

            @Setting(
                    value =
                            "The years from mating to the 1 July on which the offspring recruit. The default is the stock's",
                    min = 1,
                    max = 50)
            @Nullable
            Integer lagYears,

            @Setting(
                    value =
                            "The standard deviation of log recruitment around the mean or curve. The error is bias-corrected. The default is that of the past years, or of their male recruits if the sex ratio varies",
                    min = 0,
                    max = 5)
            @Nullable
            Double sigma,

            @Setting(value = "The correlation of that error with last year's. The default is 0", min = -1, max = 1)
            @Nullable
            Double autocorrelation,

            @Setting("Periods of high or low recruitment. They follow each other from the first year, and then repeat")
            @Nullable
            List<Regime> regimes,

            @Setting("Makes recruitment depend on [an environmental index](tasks/climate-index.md)") @Nullable
            Driver driver,

            @Setting(value = "An upper limit on recruitment, which applies before the random error", min = 0) @Nullable
            Double mostMillions,

            @Setting("The column of `file` that holds the recruits. The default is `recruits_millions`") @Nullable
            String column,

            @Setting(
                    "The unit of that column: `crab`, `thousands`, `millions` or `billions`. The default is the unit in the column's name")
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
                            "Each bycatch fleet fishes at its mean rate over this many last years of the history. Closed years are left out of the mean",
                    otherwise = "5",
                    min = 1,
                    max = 100)
            int bycatchYears,

            @Setting(
                    value =
                            "If `true`, the directed fleet catches females at their own estimated rate. If `false`, it catches them at the males' rate, as in Shipley's (2020) program",
                    otherwise = "true")
            boolean femaleOffset,

            @Setting(
                    value =
                            "Lets fishing deaths exceed the OFL, as in Shipley's (2020) program. The directed rate then minimises (TAC - retained catch)^2 + this weight x (deaths above the OFL)^2. By default the directed fleet stops at the OFL",
                    min = 0)
            @Nullable
            Double oflPenaltyWeight,

            @Setting(value = "The catch is limited by the OFL less this amount", otherwise = "0")
            double oflMarginKt,

            @Setting(
                    value = "The lowest capture rate at which the directed fleet can fish when it is open",
                    otherwise = "0",
                    min = 0,
                    max = 1000)
            double lowestRate,

            @Setting(
                    value = "The highest capture rate that the directed fleet can reach",
                    otherwise = "200",
                    min = 1e-6,
                    max = 1000)
            double highestRate,

            @Setting(
                    value =
                            "Retained catches that are already decided, by year. They replace the rule's TAC, and the OFL does not limit them",
                    otherwise = "{}",
                    min = 0)
            Map<Integer, Double> fixedCatchKt,

            @Setting(
                    "What a bycatch fleet does if it was closed in the last year of the history. It fishes at the rate of its `last_open` year, fishes at its `mean` like the others, or stays `closed`. The default is `last_open` if the stock gives the fleet `reopens`, and otherwise `mean`")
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
                            "If `true`, indices, catches and size compositions have sampling error. If `false`, every observation equals its expected value",
                    otherwise = "true")
            boolean noise,

            @Setting(
                    value =
                            "If `true`, sizes are sampled only from the shell condition that a series is labelled with, although the assessment predicts both, as in Shipley's (2020) program",
                    otherwise = "false")
            boolean labelledShellOnly,

            @Setting(
                    value =
                            "The CVs and sample sizes of new data. A series that no entry matches keeps those of its last year. If several entries match, the last applies",
                    otherwise = "[]")
            List<Precision> precision,

            @Setting(
                    value =
                            "How many crab each survey measures, for managers who use the survey directly. The default is the sum of the sample sizes of its size compositions",
                    min = 1,
                    max = 100_000)
            @Nullable
            Integer surveySampleSize,

            @Setting(
                    "Years with no survey. [Data that go wrong](tasks/data-faults.md) explains this key and those below")
            @Nullable
            Years skipYears,

            @Setting("Skips named surveys: in given years, at regular intervals or at random") @Nullable
            List<SurveySkip> skips,

            @Setting("Makes data reach managers late. If several entries match, the last applies") @Nullable
            List<Delay> delays,

            @Setting("Makes reported catches too high or too low") @Nullable
            List<CatchBias> catchBias,

            @Setting("Leaves some discards out of the reported catches") @Nullable
            List<UnobservedDiscards> unobservedDiscards,

            @Setting("Changes the true catchability of a survey, in a step, by a trend or with the environment")
            @Nullable
            List<CatchabilityChange> catchability,

            @Setting("Makes an index change more slowly, or faster, than the stock") @Nullable
            List<Hyperstability> hyperstability,

            @Setting("Makes data noisier than their stated CV") @Nullable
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
            @Setting("The entry applies only to this fleet or survey") @Nullable
            String source,

            @Setting("The entry applies only to this kind of data")
            Series.@Nullable Kind kind,

            @Setting("The entry applies only to series of this sex") @Nullable
            Sex sex,

            @Setting("The entry applies only to series of this maturity") @Nullable
            Maturity maturity,

            @Setting(value = "The CV of each new catch or index", min = 1e-6, max = 10) @Nullable
            Double cv,

            @Setting(value = "The sample size of each new size composition", min = 0, max = 100_000) @Nullable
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
            @Setting("The sex that has this M. The default is both") @Nullable
            Sex sex,

            @Setting("The maturity state that has this M. The default is both") @Nullable
            Maturity maturity,

            @Setting(value = "The true natural mortality", min = 1e-3, max = 10)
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

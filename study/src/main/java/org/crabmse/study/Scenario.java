package org.crabmse.study;

import java.util.List;
import java.util.Map;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Group;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.Stock;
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

        @Setting(value = "True natural mortality in simulated years. The assessment is not told", otherwise = "[]")
        List<MortalityOverride> naturalMortality) {
    /** Future recruitment. No type corrects for bias or has autocorrelation. */
    public record Recruitment(
            @Setting(
                    value =
                            "`resample` draws past years; `lognormal` is fitted to them; `drifting_lognormal` is fitted again each year, simulated years included; `series` is given",
                    otherwise = "resample")
            Model type,

            @Setting("The past years used; by default those of the stock's mean recruitment") @Nullable
            Years years,

            @Setting("For `series`: a CSV of `year,recruits_millions`, relative to this file") @Nullable
            String file,

            @Setting(value = "For `series`: millions by year, instead of a file", otherwise = "{}", min = 0)
            Map<Integer, Double> millions) {
        /** Where recruits come from. */
        public enum Model {
            RESAMPLE,
            LOGNORMAL,
            DRIFTING_LOGNORMAL,
            SERIES
        }

        public Years pastYears(Stock stock) {
            return years != null ? years : Years.range(stock.recruitmentFrom(), stock.lastYear());
        }
    }

    /** How the true fleets fish. Every curve stays as in the fleet's last open year. */
    public record Fishery(
            @Setting(
                    value = "Bycatch rates are their mean over this many last years of the history",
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
            Map<Integer, Double> fixedCatchKt) {
        public Fishery {
            InvalidSetting.require(
                    lowestRate < highestRate, "lowest_rate", "this is not below highest_rate", "Lower it");
        }
    }

    /** How new data are drawn. */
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
            List<Precision> precision) {}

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
            return (source == null || source.equals(series.source()))
                    && (kind == null || kind == series.kind())
                    && crab.stream()
                            .allMatch(group -> (sex == null || sex == group.sex())
                                    && (maturity == null || maturity == group.maturity()));
        }
    }

    /** Replaces the natural mortality of some crab. */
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
        return new Scenario(name, replaced, fishery, sampling, naturalMortality);
    }
}

package org.crabmse.study;

import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.crabmse.population.RateAverage;
import org.crabmse.study.input.Binder;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Federal;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockModel;
import org.jspecify.annotations.Nullable;

/** How managers turn an estimated stock into the quantities that rules use. */
public record Management(
        @Setting(
                value =
                        "Which biomass the rules use. `coming_season` projects it to the coming mating, with bycatch but no directed catch. `last_season` takes it at the last mating",
                otherwise = "coming_season")
        Basis basis,

        @Setting(
                "The years of the long-term average biomass. By default they begin a year after the stock's `recruitment_from`, and run to the end of its history")
        @Nullable
        Years averageYears,

        @Setting(
                value =
                        "Males count as legal in size bins whose midpoint is at least this. The default is the stock's legal size, or else the size at which retention reaches half its highest value",
                min = 0)
        @Nullable
        Double legalSizeMm,

        @Setting(
                value =
                        "When exploitable legal males are counted: `at_mating`, or on 1 July with the same share of old shell crab at every size (`july_pooled`), as in Shipley's (2020) program",
                otherwise = "at_mating")
        LegalCount legalCount,

        @Setting(
                value = "The share of old shell legal males that counts as exploitable. All new shell ones count",
                otherwise = "0.4",
                min = 0,
                max = 1)
        double oldShellShare,

        @Setting(
                value =
                        "If `true`, the catch at F35 is calculated from numbers multiplied by the first survey's catchability, as in Shipley's (2020) program",
                otherwise = "false")
        boolean surveyScaleCatch,

        @Setting(
                value =
                        "How recent fishing rates are averaged for F35 and the OFL. `tcsam02` averages them as the program TCSAM02 does, whose five-year mean is 1.25 times too high",
                otherwise = "mean")
        RateAverage rateAverage,

        @Setting("The federal tier and control rule. These keys override the stock's") @Nullable
        Federal federal,

        @Setting(
                value =
                        "The stock is assessed once in this many years, and managers keep the last estimates in between. The default is 1",
                min = 1,
                max = 1000)
        @Nullable
        Integer assessEveryYears,

        @Setting(
                "If `true`, and `legal_size_mm` falls within a size bin, the numbers of legal males include the part of that bin above it")
        @Nullable
        Boolean partialLegalBin,

        @Setting(
                value =
                        "The TAC of the season before the study begins, for rules and limits that use last year's TAC. The default is that season's retained catch",
                min = 0)
        @Nullable
        Double lastTacKt,

        @Setting(
                "How managers [use the survey](tasks/survey.md), with the estimators `survey` and `survey_and_assessment`")
        @Nullable
        SurveyUse survey,

        @Setting(
                value =
                        "Lets a GMACS refit [estimate M in each new year](tasks/die-offs.md#what-managers-assume). This is the standard deviation of the prior on the log of that M",
                min = 0.01,
                max = 5)
        @Nullable
        Double mortalityDeviationSd) {
    public static final Management USUAL = Binder.bind(Map.of(), Management.class);

    public Management(
            Basis basis,
            @Nullable Years averageYears,
            @Nullable Double legalSizeMm,
            LegalCount legalCount,
            double oldShellShare,
            boolean surveyScaleCatch,
            RateAverage rateAverage) {
        this(
                basis,
                averageYears,
                legalSizeMm,
                legalCount,
                oldShellShare,
                surveyScaleCatch,
                rateAverage,
                null,
                null,
                null);
    }

    public Management(
            Basis basis,
            @Nullable Years averageYears,
            @Nullable Double legalSizeMm,
            LegalCount legalCount,
            double oldShellShare,
            boolean surveyScaleCatch,
            RateAverage rateAverage,
            @Nullable Federal federal,
            @Nullable Integer assessEveryYears,
            @Nullable Boolean partialLegalBin) {
        this(
                basis,
                averageYears,
                legalSizeMm,
                legalCount,
                oldShellShare,
                surveyScaleCatch,
                rateAverage,
                federal,
                assessEveryYears,
                partialLegalBin,
                null);
    }

    public Management(
            Basis basis,
            @Nullable Years averageYears,
            @Nullable Double legalSizeMm,
            LegalCount legalCount,
            double oldShellShare,
            boolean surveyScaleCatch,
            RateAverage rateAverage,
            @Nullable Federal federal,
            @Nullable Integer assessEveryYears,
            @Nullable Boolean partialLegalBin,
            @Nullable Double lastTacKt) {
        this(
                basis,
                averageYears,
                legalSizeMm,
                legalCount,
                oldShellShare,
                surveyScaleCatch,
                rateAverage,
                federal,
                assessEveryYears,
                partialLegalBin,
                lastTacKt,
                null,
                null);
    }

    /** Which season's stock the rules look at. */
    public enum Basis {
        COMING_SEASON,
        LAST_SEASON
    }

    /** When exploitable legal males are counted. */
    public enum LegalCount {
        AT_MATING,
        JULY_POOLED
    }

    public Years averageYears(Stock stock) {
        return averageYears != null ? averageYears : Years.range(stock.recruitmentFrom() + 1, stock.lastYear());
    }

    /** The first bin of legal males. */
    public int legalBin(StockModel model) {
        Stock stock = model.stock();
        Double sizeMm = givenLegalSizeMm(stock);
        if (sizeMm != null) {
            return stock.bins().firstFrom(sizeMm);
        }
        return LegalSize.retentionBin(model);
    }

    /** The share of each bin's males that is legal. */
    public double[] legalShares(StockModel model) {
        double[] edges = model.stock().sizeEdgesMm();
        Double sizeMm = Objects.requireNonNullElse(partialLegalBin, false) ? givenLegalSizeMm(model.stock()) : null;
        double from = sizeMm != null ? sizeMm : edges[legalBin(model)];
        return IntStream.range(0, edges.length - 1)
                .mapToDouble(j -> Math.max(0, Math.min(1, (edges[j + 1] - from) / (edges[j + 1] - edges[j]))))
                .toArray();
    }

    private @Nullable Double givenLegalSizeMm(Stock stock) {
        return legalSizeMm != null ? legalSizeMm : stock.referencePoints().legalSizeMm();
    }
}

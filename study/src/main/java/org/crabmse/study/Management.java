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
                        "Whose biomass sets the TAC: the `coming_season`'s, projected to mating with bycatch but no directed catch, or the `last_season`'s",
                otherwise = "coming_season")
        Basis basis,

        @Setting(
                "Years of the long-term mean biomass; by default the history after the first year of the stock's mean recruitment")
        @Nullable
        Years averageYears,

        @Setting(
                value =
                        "Males are legal in bins with a midpoint of at least this; by default from where retention reaches half its highest value",
                min = 0)
        @Nullable
        Double legalSizeMm,

        @Setting(
                value =
                        "Exploitable legal males are counted `at_mating`, or on 1 July with one shell share for all sizes (`july_pooled`)",
                otherwise = "at_mating")
        LegalCount legalCount,

        @Setting(
                value = "The share of old shell legal males that counts as exploitable",
                otherwise = "0.4",
                min = 0,
                max = 1)
        double oldShellShare,

        @Setting(
                value = "Scale the numbers behind the catch at F35 by the first survey's catchability",
                otherwise = "false")
        boolean surveyScaleCatch,

        @Setting(
                value =
                        "How recent capture rates are averaged for F35 and the OFL. `tcsam02` makes a five-year mean 1.25 times too high",
                otherwise = "mean")
        RateAverage rateAverage,

        @Setting("The tier and its control rule, where they differ from the stock's") @Nullable
        Federal federal,

        @Setting(
                value = "Years between assessments, in which the last estimates stand; by default 1",
                min = 1,
                max = 1000)
        @Nullable
        Integer assessEveryYears,

        @Setting("If `true`, the numbers of legal males include the share of a bin that lies above `legal_size_mm`")
        @Nullable
        Boolean partialLegalBin,

        @Setting(
                value =
                        "The TAC of the season before the first, for rules and limits that read it; by default that season's retained catch",
                min = 0)
        @Nullable
        Double lastTacKt,

        @Setting("How managers read [the survey](tasks/survey.md), with an estimator that does") @Nullable
        SurveyUse survey,

        @Setting(
                value =
                        "Lets a GMACS refit [estimate each new year's M](tasks/die-offs.md#what-managers-assume), with this standard deviation as the prior on its log",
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

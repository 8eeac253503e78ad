package org.crabmse.events;

import java.util.List;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** Further estimates. Counts at mating are of the season that the study's basis names, and before any directed catch if that is the coming one. */
public record StockDetail(
        @Setting("Spawning biomass at mating, measured in the same way as BMSY")
        double spawningKt,

        @Setting("Spawning biomass at last season's mating, which decides whether the stock is declared overfished")
        double lastSpawningKt,

        @Setting("The minimum stock size threshold (MSST)") double msstKt,

        @Setting("The number of mature males (MMA) at mating")
        double mmaMillions,

        @Setting("The long-term average of MMA") double mmaAverageMillions,
        @Setting("The number of mature females at mating") double mfaMillions,

        @Setting("The part of MMB at mating that is old shell")
        double mmbOldShellKt,

        @Setting("The number of mature males on 1 July") double mmaJulyMillions,

        @Setting("Total mature biomass (TMB), of both sexes, on 1 July")
        double tmbJulyKt,

        @Setting("TMB on 1 July of a stock at BMSY") double tmbMsyKt,

        @Setting("The equilibrium retained catch at FMSY, as a share of MMB on 1 July")
        double msyMatureRate,

        @Setting("The number of legal males on 1 July") double legalMillions,

        @Setting(
                "The number of legal males on 1 July, counting only `management.old_shell_share` of the old shell ones")
        double exploitableLegalMillions,

        @Setting("The biomass of legal males at mating") double legalKt,

        @Setting("The biomass of old shell legal males at mating")
        double legalOldShellKt,

        @Setting("The biomass of legal males at mating, weighted by the directed fleet's selectivity")
        double selectedLegalKt,

        @Setting("The mean weight of a retained crab") double retainedKg,

        @Setting("How many fewer mature males reach mating for each crab retained")
        double matureLostPerRetained,

        @Setting("The catch that the directed fleet retains when all fishing deaths equal the OFL")
        double oflRetainedKt,

        @Setting("The retained part of the ABC, in the same proportion as for the OFL")
        double abcRetainedKt,

        @Setting("The CV of the latest survey index of females, or 0 if there is none")
        double femaleCv,

        @Setting("The number of old shell mature males on 1 July") @Nullable
        Double mmaOldShellJulyMillions,

        @Setting("The number of old shell legal males on 1 July") @Nullable
        Double legalOldShellMillions,

        @Setting("What the stock lacks, such as `females` or `old_shell`. The estimates of those things are stand-ins")
        @Nullable
        List<String> lacks) {
    public StockDetail(
            double spawningKt,
            double lastSpawningKt,
            double msstKt,
            double mmaMillions,
            double mmaAverageMillions,
            double mfaMillions,
            double mmbOldShellKt,
            double mmaJulyMillions,
            double tmbJulyKt,
            double tmbMsyKt,
            double msyMatureRate,
            double legalMillions,
            double exploitableLegalMillions,
            double legalKt,
            double legalOldShellKt,
            double selectedLegalKt,
            double retainedKg,
            double matureLostPerRetained,
            double oflRetainedKt,
            double abcRetainedKt,
            double femaleCv) {
        this(
                spawningKt,
                lastSpawningKt,
                msstKt,
                mmaMillions,
                mmaAverageMillions,
                mfaMillions,
                mmbOldShellKt,
                mmaJulyMillions,
                tmbJulyKt,
                tmbMsyKt,
                msyMatureRate,
                legalMillions,
                exploitableLegalMillions,
                legalKt,
                legalOldShellKt,
                selectedLegalKt,
                retainedKg,
                matureLostPerRetained,
                oflRetainedKt,
                abcRetainedKt,
                femaleCv,
                null,
                null,
                null);
    }

    /** Throws {@link IllegalArgumentException} for an estimate that a stored run lacks. */
    public static double recorded(@Nullable Double estimate) {
        if (estimate == null) {
            throw new IllegalArgumentException(
                    "the rule needs the numbers of old shell males, which this run did not record");
        }
        return estimate;
    }

    /** With the counts of mature males multiplied by one factor, and their average by another. */
    public StockDetail withAbundance(double factor, double averageFactor) {
        return new StockDetail(
                spawningKt,
                lastSpawningKt,
                msstKt,
                factor * mmaMillions,
                averageFactor * mmaAverageMillions,
                mfaMillions,
                mmbOldShellKt,
                factor * mmaJulyMillions,
                tmbJulyKt,
                tmbMsyKt,
                msyMatureRate,
                legalMillions,
                exploitableLegalMillions,
                legalKt,
                legalOldShellKt,
                selectedLegalKt,
                retainedKg,
                matureLostPerRetained,
                oflRetainedKt,
                abcRetainedKt,
                femaleCv,
                mmaOldShellJulyMillions == null ? null : factor * mmaOldShellJulyMillions,
                legalOldShellMillions,
                lacks);
    }
}

package org.crabmse.events;

import java.util.List;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** Further estimates. Counts at mating are of the season that the study's basis names, and before any directed catch if that is the coming one. */
public record StockDetail(
        @Setting("Spawning biomass at mating, in the measure of BMSY")
        double spawningKt,

        @Setting("Spawning biomass at last season's mating, by which the stock is declared overfished")
        double lastSpawningKt,

        @Setting("The minimum stock size threshold") double msstKt,
        @Setting("Mature male abundance (MMA) at mating") double mmaMillions,
        @Setting("The long-term mean MMA") double mmaAverageMillions,
        @Setting("Mature females at mating") double mfaMillions,

        @Setting("The part of MMB at mating that is old shell")
        double mmbOldShellKt,

        @Setting("Mature males on 1 July") double mmaJulyMillions,

        @Setting("Total mature biomass (TMB), of both sexes, on 1 July")
        double tmbJulyKt,

        @Setting("TMB on 1 July of a stock at BMSY") double tmbMsyKt,

        @Setting("The retained catch at FMSY over MMB on 1 July, at equilibrium")
        double msyMatureRate,

        @Setting("Legal males on 1 July") double legalMillions,

        @Setting("The same, with old shell males counted in part")
        double exploitableLegalMillions,

        @Setting("Legal males at mating") double legalKt,
        @Setting("The part of those that is old shell") double legalOldShellKt,

        @Setting("Legal males at mating, times the directed fleet's selectivity")
        double selectedLegalKt,

        @Setting("The mean weight of a retained crab") double retainedKg,

        @Setting("How many fewer mature males reach mating for each crab retained")
        double matureLostPerRetained,

        @Setting("What the directed fleet retains when all fishing deaths come to the OFL")
        double oflRetainedKt,

        @Setting("The same part of the ABC") double abcRetainedKt,

        @Setting("The CV of the latest survey index of females; 0 if there is none")
        double femaleCv,

        @Setting("Old shell mature males on 1 July") @Nullable
        Double mmaOldShellJulyMillions,

        @Setting("Old shell legal males on 1 July") @Nullable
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

package org.crabmse.events;

import org.crabmse.study.input.Setting;

/** Further estimates. Counts at mating are of the season that the study's basis names, and before any directed catch if that is the coming one. */
public record StockDetail(
        @Setting("Spawning biomass at mating, in the stock's own measure")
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

        @Setting("The part of the OFL that the directed fleet retains")
        double oflRetainedKt,

        @Setting("The same part of the ABC") double abcRetainedKt,

        @Setting("The CV of the latest survey index of females; 0 if there is none")
        double femaleCv) {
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
                femaleCv);
    }
}

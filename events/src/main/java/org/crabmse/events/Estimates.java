package org.crabmse.events;

import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** What managers believe when they set a year's TAC. The study's management settings define each quantity. */
public record Estimates(
        @Setting("Mature male biomass (MMB) at mating") double mmbKt,
        @Setting("Mature female biomass (MFB) at mating") double mfbKt,
        @Setting("The long-term average of MMB") double mmbAverageKt,
        @Setting("The long-term average of MFB") double mfbAverageKt,

        @Setting(
                "The biomass of exploitable legal males: mature males of legal size, counting only `management.old_shell_share` of the old shell ones")
        double exploitableLegalKt,

        @Setting("The catch of legal males at FMSY") double msyCatchKt,
        @Setting("MMB on 1 July of the year") double mmbJulyKt,

        @Setting("The overfishing limit (OFL), which applies to all fishing deaths")
        double oflKt,

        @Setting("The acceptable biological catch (ABC)") double abcKt,
        @Setting("The part of the ABC that is legal males") double abcLegalKt,
        @Setting("BMSY or its proxy, in any tier") double b35Kt,
        @Setting("FMSY or its proxy, in any tier") double f35,

        @Setting("FOFL, the directed fishing rate that gives the OFL")
        double oflRate,

        @Setting(
                "Spawning biomass (MMB, unless the stock has another measure) at the coming mating if the OFL is taken")
        double projectedMmbKt,

        @Setting("Further estimates; absent in results format 1") @Nullable
        StockDetail detail) {
    /**
     * Stands for what only a model gives, where managers read the survey alone. JSON has no NaN, and a rule that reads this by
     * mistake gives a negative TAC, which is counted as invalid.
     */
    public static final double UNKNOWN = -1;

    /** NaN in place of {@link #UNKNOWN}. */
    public static double known(double estimate) {
        return estimate == UNKNOWN ? Double.NaN : estimate;
    }

    public Estimates(
            double mmbKt,
            double mfbKt,
            double mmbAverageKt,
            double mfbAverageKt,
            double exploitableLegalKt,
            double msyCatchKt,
            double mmbJulyKt,
            double oflKt,
            double abcKt,
            double abcLegalKt,
            double b35Kt,
            double f35,
            double oflRate,
            double projectedMmbKt) {
        this(
                mmbKt,
                mfbKt,
                mmbAverageKt,
                mfbAverageKt,
                exploitableLegalKt,
                msyCatchKt,
                mmbJulyKt,
                oflKt,
                abcKt,
                abcLegalKt,
                b35Kt,
                f35,
                oflRate,
                projectedMmbKt,
                null);
    }

    public Estimates withDetail(@Nullable StockDetail replaced) {
        return new Estimates(
                mmbKt,
                mfbKt,
                mmbAverageKt,
                mfbAverageKt,
                exploitableLegalKt,
                msyCatchKt,
                mmbJulyKt,
                oflKt,
                abcKt,
                abcLegalKt,
                b35Kt,
                f35,
                oflRate,
                projectedMmbKt,
                replaced);
    }

    public StockDetail requireDetail() {
        if (detail == null) {
            throw new IllegalArgumentException(
                    "the rule needs estimates that a run of results format 1 did not record");
        }
        return detail;
    }

    /** Whether managers have an OFL and reference points. */
    public boolean modelled() {
        return !Double.isNaN(known(oflKt));
    }

    public double maleRatio() {
        return mmbKt / mmbAverageKt;
    }

    /** 1 for a stock with no females. */
    public double femaleRatio() {
        return mfbAverageKt > 0 ? mfbKt / mfbAverageKt : 1;
    }
}

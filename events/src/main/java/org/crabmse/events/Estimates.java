package org.crabmse.events;

import org.crabmse.study.input.Setting;

/** What managers believe when they set a year's TAC. The study's management settings define each quantity. */
public record Estimates(
        @Setting("Mature male biomass (MMB) at mating") double mmbKt,
        @Setting("Mature female biomass (MFB) at mating") double mfbKt,
        @Setting("The long-term mean MMB") double mmbAverageKt,
        @Setting("The long-term mean MFB") double mfbAverageKt,
        @Setting("Exploitable legal males") double exploitableLegalKt,
        @Setting("The catch of legal males at F35") double msyCatchKt,
        @Setting("MMB on 1 July of the year") double mmbJulyKt,

        @Setting("The overfishing limit, on all fishing deaths")
        double oflKt,

        @Setting("The acceptable biological catch") double abcKt,
        @Setting("The part of the ABC that is legal males") double abcLegalKt,
        @Setting("The proxy for BMSY") double b35Kt,
        @Setting("The proxy for FMSY") double f35,
        @Setting("The directed rate behind the OFL") double oflRate,

        @Setting("MMB at the coming mating if the OFL is taken")
        double projectedMmbKt) {
    public double maleRatio() {
        return mmbKt / mmbAverageKt;
    }

    /** 1 for a stock with no females, so that they never limit a rule. */
    public double femaleRatio() {
        return mfbAverageKt > 0 ? mfbKt / mfbAverageKt : 1;
    }
}

package org.crabmse.hcr.rules;

import java.util.List;
import org.crabmse.events.Estimates;
import org.crabmse.events.LastSeason;
import org.crabmse.events.StockDetail;
import org.crabmse.hcr.Example;
import org.crabmse.hcr.ReadsQuantities;
import org.crabmse.hcr.Ruling;
import org.crabmse.study.input.Setting;

/** The rate on molting mature males rises in steps with female biomass. 5 AAC 35.508 of 1999; Shipley (2020), Table 2. */
@Example({
    "steps: [{from_kt: 9, rate: 0.1}, {from_kt: 18, rate: 0.2}]",
    "steps: [{from_kt: 9, rate: 0.1}], counted: biomass"
})
public record FemaleStairs(
        @Setting("The harvest rate for each level of mature female biomass. Below the first step the fishery is closed")
        List<Stair> steps,

        @Setting(
                value =
                        "The rate and the cap apply to the `numbers` of males on 1 July, as in the regulation, or to their `biomass` at mating",
                otherwise = "numbers")
        Count counted,

        @Setting(
                value = "The rate applies to all new shell mature males and this share of the old shell ones",
                otherwise = "0.15",
                min = 0,
                max = 1)
        double oldShellShare,

        @Setting(
                value = "Multiplies the TAC in the year after a closed season. The cap applies afterwards",
                otherwise = "0.5",
                min = 0,
                max = 1)
        double reopeningShare,

        @Setting(value = "The TAC is at most this share of the exploited legal males", otherwise = "0.5", min = 0)
        double capShare,

        @Setting(
                value = "The exploited legal males are all new shell ones and this share of the old shell ones",
                otherwise = "0.32",
                min = 0,
                max = 1)
        double legalOldShellShare,

        @Setting(value = Slope.THRESHOLD + " of MMB", otherwise = "0.25", min = 0)
        double maleThreshold)
        implements ReadsQuantities {
    private static final String MOLTING = "molting mature males";
    private static final String EXPLOITED = "exploited legal males";

    /** What the rate is a share of. */
    public enum Count {
        NUMBERS,
        BIOMASS
    }

    public FemaleStairs {
        Stair.requireAscending(steps);
    }

    @Override
    public List<String> reads() {
        if (oldShellShare == 1 && legalOldShellShare == 1) {
            return List.of("mfb_kt");
        }
        return counted == Count.NUMBERS
                ? List.of("mfb_kt", "mma_old_shell_july_millions", "legal_old_shell_millions")
                : List.of("mfb_kt", "mmb_old_shell_kt", "legal_old_shell_kt");
    }

    @Override
    public String cure(String quantity) {
        return quantity.equals("mfb_kt")
                ? "Use the type spawner_steps, with measure: mmb"
                : "Set old_shell_share and legal_old_shell_share to 1";
    }

    @Override
    public Ruling decide(Estimates stock, LastSeason lastSeason) {
        StockDetail males = stock.requireDetail();
        int step = Stair.reached(steps, stock.mfbKt());
        if (step == 0) {
            return Ruling.closedBelow(
                    Slope.FEMALES, "kt", stock.mfbKt(), steps.get(0).fromKt());
        }
        if (stock.maleRatio() < maleThreshold) {
            return Ruling.closed(Slope.MALES, stock.maleRatio(), maleThreshold);
        }
        String branch = "step " + step + (lastSeason.closed() ? ", reopening" : "");
        double rate = steps.get(step - 1).rate() * (lastSeason.closed() ? reopeningShare : 1);
        if (counted == Count.BIOMASS) {
            return Ruling.harvest(branch, rate, MOLTING, stock.mmbKt() - (1 - oldShellShare) * males.mmbOldShellKt())
                    .because(Slope.FEMALES + ", kt", stock.mfbKt())
                    .cappedAt(
                            capShare, EXPLOITED, males.legalKt() - (1 - legalOldShellShare) * males.legalOldShellKt());
        }
        double molting =
                males.mmaJulyMillions() - (1 - oldShellShare) * StockDetail.recorded(males.mmaOldShellJulyMillions());
        double exploited =
                males.legalMillions() - (1 - legalOldShellShare) * StockDetail.recorded(males.legalOldShellMillions());
        return Ruling.crab(branch, rate * molting, males)
                .because("rate", rate)
                .because(MOLTING + " on 1 July, millions", molting)
                .because(Slope.FEMALES + ", kt", stock.mfbKt())
                .cappedAtCrab(capShare, EXPLOITED, exploited, males);
    }
}

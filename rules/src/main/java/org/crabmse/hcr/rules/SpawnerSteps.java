package org.crabmse.hcr.rules;

import java.util.List;
import org.crabmse.events.Estimates;
import org.crabmse.events.LastSeason;
import org.crabmse.events.StockDetail;
import org.crabmse.hcr.Example;
import org.crabmse.hcr.ReadsQuantities;
import org.crabmse.hcr.Ruling;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** A share of the number of mature males on 1 July, which rises in steps with spawning biomass. 5 AAC 34.816. */
@Example({
    "steps: [{from_kt: 7, rate: 0.1}, {from_kt: 16, rate: 0.15}]",
    "steps: [{from_kt: 7, rate: 0.1}], mating_ratio: 3",
    "steps: [{from_kt: 7, rate: 0.1}], measure: mmb"
})
public record SpawnerSteps(
        @Setting(
                "The share of mature males that is harvested at each level of spawning biomass. Below the first step the fishery is closed")
        List<Stair> steps,

        @Setting(
                value =
                        "Which biomass at mating chooses the step: the effective spawning biomass (ESB) of females or of both sexes, or mature male or female biomass",
                otherwise = "female_esb")
        Measure measure,

        @Setting(
                value =
                        "Calculates female ESB as if each mature male can mate with this many females. By default the stock's own definition of ESB applies",
                min = 0.01,
                max = 1000)
        @Nullable
        Double matingRatio,

        @Setting(
                value = "The fishery is also closed if there are fewer mature females than this",
                otherwise = "0",
                min = 0)
        double leastFemalesMillions,

        @Setting(value = Slope.NUMBER_CAP + "legal males on 1 July", min = 0) @Nullable
        Double capShare)
        implements ReadsQuantities {
    /** What the thresholds are of. */
    public enum Measure {
        FEMALE_ESB,
        TOTAL_ESB,
        MMB,
        MFB
    }

    public SpawnerSteps {
        Stair.requireAscending(steps);
        InvalidSetting.require(
                matingRatio == null || measure == Measure.FEMALE_ESB,
                "mating_ratio",
                "this applies to the measure female_esb alone",
                "Remove it, or change the measure");
    }

    @Override
    public List<String> reads() {
        String biomass = matingRatio != null ? "mfb_kt" : Names.of(measure) + "_kt";
        return matingRatio != null || leastFemalesMillions > 0 ? List.of(biomass, "mfa_millions") : List.of(biomass);
    }

    @Override
    public String cure(String quantity) {
        return quantity.equals("mfa_millions")
                ? "Remove least_females_millions"
                : "Set measure to the biomass that the steps are of, such as mmb or mfb; or, on a stock with females, give a mating_ratio";
    }

    @Override
    public Ruling decide(Estimates stock, LastSeason lastSeason) {
        StockDetail crab = stock.requireDetail();
        String spawners = switch (measure) {
            case FEMALE_ESB -> "effective spawning biomass of females";
            case TOTAL_ESB -> "effective spawning biomass of both sexes";
            case MMB -> Slope.MALES;
            case MFB -> Slope.FEMALES;
        };
        double spawnersKt = spawnersKt(stock, crab);
        int step = Stair.reached(steps, spawnersKt);
        if (step == 0) {
            return Ruling.closedBelow(spawners, "kt", spawnersKt, steps.get(0).fromKt());
        }
        if (crab.mfaMillions() < leastFemalesMillions) {
            return Ruling.closedBelow("mature female abundance", "millions", crab.mfaMillions(), leastFemalesMillions);
        }
        double rate = steps.get(step - 1).rate();
        return Ruling.crab("step " + step, rate * crab.mmaJulyMillions(), crab)
                .because("rate", rate)
                .because("mature males on 1 July, millions", crab.mmaJulyMillions())
                .because(spawners + ", kt", spawnersKt)
                .cappedAtCrab(capShare, "legal males", crab.legalMillions(), crab);
    }

    private double spawnersKt(Estimates stock, StockDetail crab) {
        if (matingRatio != null) {
            double mated = matingRatio * crab.mmaMillions();
            return mated >= crab.mfaMillions() ? stock.mfbKt() : stock.mfbKt() * mated / crab.mfaMillions();
        }
        return switch (measure) {
            case FEMALE_ESB, TOTAL_ESB -> crab.spawningKt();
            case MMB -> stock.mmbKt();
            case MFB -> stock.mfbKt();
        };
    }
}

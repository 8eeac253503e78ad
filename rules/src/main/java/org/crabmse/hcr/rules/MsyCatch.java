package org.crabmse.hcr.rules;

import java.util.List;
import org.crabmse.events.Estimates;
import org.crabmse.events.LastSeason;
import org.crabmse.hcr.Example;
import org.crabmse.hcr.ReadsQuantities;
import org.crabmse.hcr.Ruling;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** The catch at F35, scaled by the males, with thresholds on both sexes. Shipley (2020), rule 7 and equation 12. */
@Example({"share: 0.9", "selected_cap_share: 0.5"})
public record MsyCatch(
        @Setting(value = Slope.THRESHOLD + " of MMB", otherwise = "0.25", min = 0)
        double maleThreshold,

        @Setting(value = Slope.THRESHOLD + " of mature female biomass", otherwise = "0.4", min = 0)
        double femaleThreshold,

        @Setting(
                value = "The TAC is this times the male ratio times the catch of legal males at F35",
                otherwise = "0.9",
                min = 0)
        double share,

        @Setting(
                value = "How the male ratio, MMB over its long-term average, is limited before it multiplies the catch",
                otherwise = "at_most_one")
        Scaling maleScaling,

        @Setting(
                value = "Multiplies the TAC in the year after a closed season. The cap applies afterwards",
                otherwise = "0.5",
                min = 0,
                max = 1)
        double reopeningShare,

        @Setting(value = Slope.CAP, min = 0) @Nullable Double capShare,

        @Setting(value = Slope.SELECTED_CAP, min = 0) @Nullable
        Double selectedCapShare)
        implements ReadsQuantities {
    public MsyCatch(
            double maleThreshold,
            double femaleThreshold,
            double share,
            Scaling maleScaling,
            double reopeningShare,
            @Nullable Double capShare) {
        this(maleThreshold, femaleThreshold, share, maleScaling, reopeningShare, capShare, null);
    }

    /** The limit on the male ratio. */
    public enum Scaling {
        AT_MOST_ONE,
        AT_LEAST_ONE,
        UNLIMITED
    }

    @Override
    public List<String> reads() {
        return femaleThreshold > 0 ? List.of("female_ratio", "msy_catch_kt") : List.of("msy_catch_kt");
    }

    @Override
    public String cure(String quantity) {
        return "Set female_threshold to 0";
    }

    @Override
    public Ruling decide(Estimates stock, LastSeason lastSeason) {
        if (stock.maleRatio() < maleThreshold) {
            return Ruling.closed(Slope.MALES, stock.maleRatio(), maleThreshold);
        }
        if (stock.femaleRatio() < femaleThreshold) {
            return Ruling.closed(Slope.FEMALES, stock.femaleRatio(), femaleThreshold);
        }
        double males = switch (maleScaling) {
            case AT_MOST_ONE -> Math.min(1, stock.maleRatio());
            case AT_LEAST_ONE -> Math.max(1, stock.maleRatio());
            case UNLIMITED -> stock.maleRatio();
        };
        double rate = share * males * (lastSeason.closed() ? reopeningShare : 1);
        Ruling ruling = Ruling.harvest(
                        lastSeason.closed() ? "reopening" : "open", rate, "catch at F35", stock.msyCatchKt())
                .because(Slope.MALE_RATIO, stock.maleRatio());
        if (stock.mfbAverageKt() > 0) {
            ruling = ruling.because(Slope.FEMALE_RATIO, stock.femaleRatio());
        }
        ruling = ruling.cappedAt(capShare, stock);
        return selectedCapShare == null
                ? ruling
                : ruling.cappedAt(
                        selectedCapShare, Slope.SELECTED, stock.requireDetail().selectedLegalKt());
    }
}

package org.crabmse.hcr.rules;

import java.util.List;
import java.util.Objects;
import org.crabmse.events.Estimates;
import org.crabmse.events.LastSeason;
import org.crabmse.events.StockDetail;
import org.crabmse.hcr.Example;
import org.crabmse.hcr.ReadsQuantities;
import org.crabmse.hcr.Ruling;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** A share of the number of mature males, which falls with them below their average. Siddeek et al. (2020), equation 6. */
@Example({"highest_rate: 0.15, cap_share: 0.25", "highest_rate: 0.15, counted_at: july"})
public record AbundanceRamp(
        @Setting(
                value =
                        "The share of mature males that is harvested when their number is at or above its long-term average",
                min = 0,
                max = 1)
        double highestRate,

        @Setting(value = Slope.THRESHOLD + " number of mature males", otherwise = "0.25", min = 0, max = 1)
        double threshold,

        @Setting(
                value =
                        "When the mature males are counted: at `mating`, as in Siddeek et al. (2020), or on 1 `july`, before the fishery, as in the regulation 5 AAC 34.612",
                otherwise = "mating")
        Time countedAt,

        @Setting("If `true` (the default), the males counted at mating are those that are left after the catch")
        @Nullable
        Boolean afterCatch,

        @Setting(value = Slope.NUMBER_CAP + "legal males on 1 July", min = 0) @Nullable
        Double capShare)
        implements ReadsQuantities {
    private static final String MALES = "mature male abundance";

    /** When the males are counted. */
    public enum Time {
        MATING,
        JULY
    }

    public AbundanceRamp {
        InvalidSetting.require(
                countedAt == Time.MATING || !Objects.requireNonNullElse(afterCatch, false),
                "after_catch",
                "on 1 July no catch has been taken",
                "Remove it, or count at mating");
    }

    @Override
    public List<String> reads() {
        return countedAt != Time.JULY && Objects.requireNonNullElse(afterCatch, true)
                ? List.of("mature_lost_per_retained")
                : List.of();
    }

    @Override
    public Ruling decide(Estimates stock, LastSeason lastSeason) {
        StockDetail males = stock.requireDetail();
        double ratio = males.mmaMillions() / males.mmaAverageMillions();
        if (ratio < threshold) {
            return Ruling.closed(MALES, ratio, threshold);
        }
        double rate = highestRate * Math.min(1, ratio);
        // C = rate x (MMA - lost x C), solved for C.
        double lost = Objects.requireNonNullElse(afterCatch, true) ? males.matureLostPerRetained() : 0;
        double left = countedAt == Time.JULY ? males.mmaJulyMillions() : males.mmaMillions() / (1 + rate * lost);
        return Ruling.crab(Slope.branch(ratio), rate * left, males)
                .because("rate", rate)
                .because(MALES + " that it applies to, millions", left)
                .because(MALES + " over its average", ratio)
                .cappedAtCrab(capShare, "legal males", males.legalMillions(), males);
    }
}

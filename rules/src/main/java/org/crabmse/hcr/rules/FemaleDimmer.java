package org.crabmse.hcr.rules;

import java.util.List;
import org.crabmse.events.Estimates;
import org.crabmse.events.LastSeason;
import org.crabmse.hcr.Example;
import org.crabmse.hcr.ReadsQuantities;
import org.crabmse.hcr.Ruling;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** Males place the rate on a ramp, and females set how high the ramp goes. Shipley (2020), rule 4. */
@Example("highest_rate: 0.2")
public record FemaleDimmer(
        @Setting(
                value = Slope.THRESHOLD + " of MMB. The ramp for females starts at the same share of their average",
                otherwise = "0.25",
                min = 0,
                max = 0.99)
        double threshold,

        @Setting(
                value = "The harvest rate on MMB when either sex is at the threshold",
                otherwise = "0.05",
                min = 0,
                max = 1)
        double lowestRate,

        @Setting(
                value = "The harvest rate on MMB when both sexes are at or above their long-term averages",
                min = 0,
                max = 1)
        double highestRate,

        @Setting(value = Slope.CAP, min = 0) @Nullable Double capShare)
        implements ReadsQuantities {
    public FemaleDimmer {
        Slope.requireRising(lowestRate, highestRate);
    }

    @Override
    public List<String> reads() {
        return List.of("female_ratio");
    }

    @Override
    public String cure(String quantity) {
        return "Use the type ramp, which reads males alone";
    }

    @Override
    public Ruling decide(Estimates stock, LastSeason lastSeason) {
        if (stock.maleRatio() < threshold) {
            return Ruling.closed(Slope.MALES, stock.maleRatio(), threshold);
        }
        double height = Slope.at(stock.maleRatio(), threshold) * Slope.at(stock.femaleRatio(), threshold);
        return Ruling.harvest(
                        Slope.branch(height),
                        lowestRate + (highestRate - lowestRate) * height,
                        Slope.MALES,
                        stock.mmbKt())
                .because(Slope.MALE_RATIO, stock.maleRatio())
                .because(Slope.FEMALE_RATIO, stock.femaleRatio())
                .cappedAt(capShare, stock);
    }
}

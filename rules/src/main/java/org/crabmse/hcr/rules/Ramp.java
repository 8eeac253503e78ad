package org.crabmse.hcr.rules;

import java.util.List;
import org.crabmse.events.Estimates;
import org.crabmse.events.LastSeason;
import org.crabmse.hcr.Example;
import org.crabmse.hcr.ReadsQuantities;
import org.crabmse.hcr.Ruling;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** The rate on mature males rises with the biomass of one sex. Shipley (2020), rules 1 and 2. */
@Example({"highest_rate: 0.2", "driver: female, highest_rate: 0.2"})
public record Ramp(
        @Setting(value = "The sex whose mature biomass sets the harvest rate", otherwise = "male")
        Sex driver,

        @Setting(value = Slope.THRESHOLD + " of that biomass", otherwise = "0.25", min = 0, max = 0.99)
        double threshold,

        @Setting(
                value = "The harvest rate on MMB when that biomass is at the threshold",
                otherwise = "0.05",
                min = 0,
                max = 1)
        double lowestRate,

        @Setting(
                value = "The harvest rate on MMB when that biomass is at or above its long-term average",
                min = 0,
                max = 1)
        double highestRate,

        @Setting(value = Slope.CAP, min = 0) @Nullable Double capShare)
        implements ReadsQuantities {
    public Ramp {
        Slope.requireRising(lowestRate, highestRate);
    }

    @Override
    public List<String> reads() {
        return driver == Sex.FEMALE ? List.of("female_ratio") : List.of();
    }

    @Override
    public String cure(String quantity) {
        return "Set driver to male";
    }

    @Override
    public Ruling decide(Estimates stock, LastSeason lastSeason) {
        boolean males = driver == Sex.MALE;
        double ratio = males ? stock.maleRatio() : stock.femaleRatio();
        if (ratio < threshold) {
            return Ruling.closed(males ? Slope.MALES : Slope.FEMALES, ratio, threshold);
        }
        double height = Slope.at(ratio, threshold);
        return Ruling.harvest(
                        Slope.branch(height),
                        lowestRate + (highestRate - lowestRate) * height,
                        Slope.MALES,
                        stock.mmbKt())
                .because(males ? Slope.MALE_RATIO : Slope.FEMALE_RATIO, ratio)
                .cappedAt(capShare, stock);
    }
}

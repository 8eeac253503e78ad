package org.crabmse.hcr.rules;

import java.util.List;
import org.crabmse.events.Estimates;
import org.crabmse.events.LastSeason;
import org.crabmse.hcr.Example;
import org.crabmse.hcr.ReadsQuantities;
import org.crabmse.hcr.Ruling;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** Males place the rate on a ramp, whose top rises in steps with the females. Shipley (2020), rule 5. */
@Example("steps: [{from: 0.3, rate: 0.1}, {from: 0.7, rate: 0.2}]")
public record FemaleSteps(
        @Setting(value = Slope.THRESHOLD + " of MMB", otherwise = "0.25", min = 0, max = 0.99)
        double threshold,

        @Setting(
                value = "The harvest rate on MMB when males are at the threshold, or females are below the first step",
                otherwise = "0.05",
                min = 0,
                max = 1)
        double lowestRate,

        @Setting("The highest harvest rate for each level of female biomass, in ascending order")
        List<Step> steps,

        @Setting(value = "Replaces the step's rate when females are above their long-term average", min = 0, max = 1)
        @Nullable
        Double rateAboveAverage,

        @Setting(value = Slope.CAP, min = 0) @Nullable Double capShare)
        implements ReadsQuantities {
    /** One step. */
    public record Step(
            @Setting(
                    value = "The step begins when mature female biomass reaches this share of its long-term average",
                    min = 0)
            double from,

            @Setting(
                    value = "The harvest rate on this step, when males are at or above their long-term average",
                    min = 0,
                    max = 1)
            double rate) {}

    public FemaleSteps {
        for (int i = 1; i < steps.size(); i++) {
            InvalidSetting.require(
                    steps.get(i).from() > steps.get(i - 1).from(),
                    InvalidSetting.item("steps", i),
                    "this step does not begin above the one before",
                    "Sort the steps by 'from'");
        }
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
        double top = top(stock.femaleRatio());
        double height = Slope.at(stock.maleRatio(), threshold);
        return Ruling.harvest(
                        Slope.branch(height), lowestRate + (top - lowestRate) * height, Slope.MALES, stock.mmbKt())
                .because(Slope.MALE_RATIO, stock.maleRatio())
                .because(Slope.FEMALE_RATIO, stock.femaleRatio())
                .because("top of the ramp on that step", top)
                .cappedAt(capShare, stock);
    }

    private double top(double femaleRatio) {
        if (rateAboveAverage != null && femaleRatio > 1) {
            return rateAboveAverage;
        }
        double top = lowestRate;
        for (Step step : steps) {
            if (femaleRatio >= step.from()) {
                top = step.rate();
            }
        }
        return top;
    }
}

package org.crabmse.study.truth;

import java.util.Map;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** A factor on true natural mortality that changes over the years.  */
public record MortalityChange(
        @Setting("By default both") @Nullable Sex sex,
        @Setting("By default both") @Nullable Maturity maturity,

        @Setting(
                value =
                        "The factor, by year. It is 1 before the first, a straight line between them, and the last one's after",
                otherwise = "{}",
                min = 0,
                max = 100)
        Map<Integer, Double> factors,

        @Setting(value = "Multiplies M each year by a lognormal factor as well", otherwise = "{}")
        Noise noise) {
    public boolean covers(Sex crabSex, Maturity crabMaturity) {
        return (sex == null || sex == crabSex) && (maturity == null || maturity == crabMaturity);
    }

    public double trend(int year) {
        return Trend.at(factors, year, 1);
    }
}

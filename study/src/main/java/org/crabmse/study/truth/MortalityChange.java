package org.crabmse.study.truth;

import java.util.Map;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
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
        Noise noise,

        @Setting("Random [die-offs](tasks/die-offs.md), which only add mortality") @Nullable
        DieOffs events,

        @Setting("Each year takes the assessment's own M of one of these past years, drawn at random") @Nullable
        Years resampleYears) {

    public MortalityChange(@Nullable Sex sex, @Nullable Maturity maturity, Map<Integer, Double> factors, Noise noise) {
        this(sex, maturity, factors, noise, null, null);
    }

    public boolean covers(Sex crabSex, Maturity crabMaturity) {
        return (sex == null || sex == crabSex) && (maturity == null || maturity == crabMaturity);
    }

    /** Whether its events strike these crab. */
    public boolean strikes(Sex crabSex, Maturity crabMaturity, double midpointMm) {
        return events != null
                && (events.sex() != null ? events.sex() == crabSex : sex == null || sex == crabSex)
                && (events.maturity() != null
                        ? events.maturity() == crabMaturity
                        : maturity == null || maturity == crabMaturity)
                && events.strikesSize(midpointMm);
    }

    public double trend(int year) {
        return Trend.at(factors, year, 1);
    }
}

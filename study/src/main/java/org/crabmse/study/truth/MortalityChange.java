package org.crabmse.study.truth;

import java.util.Map;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** A factor on true natural mortality that changes over the years.  */
public record MortalityChange(
        @Setting("The sex whose M changes. The default is both") @Nullable
        Sex sex,

        @Setting("The maturity state whose M changes. The default is both") @Nullable
        Maturity maturity,

        @Setting(value = "Multiplies M, by year. The factor is 1" + Trend.BY_YEAR, otherwise = "{}", min = 0, max = 100)
        Map<Integer, Double> factors,

        @Setting(
                value = "Multiplies M each year by a lognormal factor, whose mean is 1 unless you give a `bias`",
                otherwise = "{}")
        Noise noise,

        @Setting("Random [die-offs](tasks/die-offs.md), in which M is higher for some years") @Nullable
        DieOffs events,

        @Setting("Each simulated year takes the assessment's estimate of M in one of these past years, drawn at random")
        @Nullable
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

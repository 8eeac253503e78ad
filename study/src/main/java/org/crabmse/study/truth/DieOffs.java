package org.crabmse.study.truth;

import java.util.Map;
import java.util.function.DoubleSupplier;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** Random events that multiply natural mortality. One that begins during another prolongs it, and does not deepen it. */
public record DieOffs(
        @Setting(value = "The probability that a die-off begins in any one year", min = 0, max = 1)
        double probability,

        @Setting(value = "Multiplies M during a die-off", min = 1, max = 100)
        double factor,

        @Setting(value = "How many years a die-off lasts", otherwise = "1", min = 1, max = 100)
        int years,

        @Setting("The sex that dies. The default is that of `mortality_change`") @Nullable
        Sex sex,

        @Setting("The maturity state that dies. The default is that of `mortality_change`") @Nullable
        Maturity maturity,

        @Setting(value = "A die-off affects only size bins whose midpoint is at least this", min = 0) @Nullable
        Double fromMm,

        @Setting(value = "A die-off affects only size bins whose midpoint is at most this", min = 0) @Nullable
        Double toMm,

        @Setting(value = "Changes the probability over time. It is `probability`" + Trend.BY_YEAR, min = 0, max = 1)
        @Nullable
        Map<Integer, Double> probabilityByYear,

        @Setting(
                value =
                        "The odds of a die-off are multiplied by exp(this x (index - `centre`)), with the index of `recruitment.driver` in that year",
                min = -100,
                max = 100)
        @Nullable
        Double environmentSlope,

        @Setting(
                value =
                        "The odds of a die-off are multiplied by (B / `density_at_kt`) to this power, where B is the biomass on 1 July of the crab that it would affect",
                min = 0,
                max = 20)
        @Nullable
        Double densityPower,

        @Setting(
                value =
                        "The biomass at which density has no effect on the odds. The default is the biomass at the end of the stock's history",
                min = 1e-9)
        @Nullable
        Double densityAtKt) {

    public DieOffs {
        InvalidSetting.require(
                fromMm == null || toMm == null || fromMm <= toMm, "from_mm", "this is above to_mm", "Lower it");
        InvalidSetting.require(
                densityAtKt == null || densityPower != null,
                "density_at_kt",
                "no density_power is given",
                "Give one, or remove this");
    }

    /**
     * The chance that an event begins. Each supplier is asked only if the chance depends on it.
     *
     * @param anomaly the environmental index less its centre
     * @param density B over its reference
     */
    public double chance(int year, DoubleSupplier anomaly, DoubleSupplier density) {
        double base = probabilityByYear == null ? probability : Trend.at(probabilityByYear, year, probability);
        if (base == 0 || base == 1 || (environmentSlope == null && densityPower == null)) {
            return base;
        }
        double logOdds = StrictMath.log(base / (1 - base))
                + (environmentSlope == null ? 0 : environmentSlope * anomaly.getAsDouble())
                + (densityPower == null || densityPower == 0
                        ? 0
                        : densityPower * StrictMath.log(density.getAsDouble()));
        return 1 / (1 + StrictMath.exp(-logOdds));
    }

    boolean strikesSize(double midpointMm) {
        return (fromMm == null || midpointMm >= fromMm) && (toMm == null || midpointMm <= toMm);
    }
}

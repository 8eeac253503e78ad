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
        @Setting(value = "The chance that an event begins in a year", min = 0, max = 1)
        double probability,

        @Setting(value = "What an event multiplies M by", min = 1, max = 100)
        double factor,

        @Setting(value = "How many years it lasts", otherwise = "1", min = 1, max = 100)
        int years,

        @Setting("The sex that it strikes; by default that of `mortality_change`") @Nullable
        Sex sex,

        @Setting("The maturity that it strikes; likewise") @Nullable
        Maturity maturity,

        @Setting(value = "It strikes only bins with a midpoint of at least this", min = 0) @Nullable
        Double fromMm,

        @Setting(value = "It strikes only bins with a midpoint of at most this", min = 0) @Nullable
        Double toMm,

        @Setting(value = "The chance in later years. It is `probability`" + Trend.BY_YEAR, min = 0, max = 1) @Nullable
        Map<Integer, Double> probabilityByYear,

        @Setting(
                value =
                        "The change in the log odds for each unit that the year's environmental index lies above its `centre`",
                min = -100,
                max = 100)
        @Nullable
        Double environmentSlope,

        @Setting(
                value =
                        "Multiplies the odds by (B / `density_at_kt`) to this power. B is the biomass on 1 July of the crab that an event strikes",
                min = 0,
                max = 20)
        @Nullable
        Double densityPower,

        @Setting(value = "The B that leaves the chance as it is; by default the history's last", min = 1e-9) @Nullable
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

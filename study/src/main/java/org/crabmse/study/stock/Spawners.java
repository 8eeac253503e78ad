package org.crabmse.study.stock;

import org.crabmse.population.Spawning;
import org.crabmse.study.input.Setting;

/** The stock's measure of spawning biomass. See {@link Spawning}. */
public record Spawners(
        @Setting(
                value =
                        "Mature male biomass (`mmb`), or the effective spawning biomass of females (`female_esb`) or of both sexes (`total_esb`)",
                otherwise = "mmb")
        Spawning.Measure measure,

        @Setting(value = "How many females one male can mate with", otherwise = "1", min = 0.01, max = 1000)
        double matingRatio,

        @Setting(value = "If `true`, only old shell males mate", otherwise = "false")
        boolean oldShellMalesOnly,

        @Setting(value = "If `true`, only new shell females spawn", otherwise = "false")
        boolean newShellFemalesOnly,

        @Setting(value = "New shell females count for this share of their weight", otherwise = "1", min = 0, max = 1)
        double newShellFemaleWeight,

        @Setting(
                value =
                        "If `true`, the unfished level is calculated with the bycatch fleets still fishing, as in the crab tier system review",
                otherwise = "false")
        boolean unfishedWithBycatch) {
    public Spawning resolved() {
        return new Spawning(
                measure,
                matingRatio,
                oldShellMalesOnly,
                newShellFemalesOnly,
                newShellFemaleWeight,
                unfishedWithBycatch);
    }
}

package org.crabmse.study.stock;

import org.crabmse.population.Spawning;
import org.crabmse.study.input.Setting;

/** The stock's measure of spawning biomass. See {@link Spawning}. */
public record Spawners(
        @Setting(
                value = "Mature male biomass, or the effective spawning biomass of females or of both sexes",
                otherwise = "mmb")
        Spawning.Measure measure,

        @Setting(value = "How many females one male can mate", otherwise = "1", min = 0.01, max = 1000)
        double matingRatio,

        @Setting(value = "Only old shell males mate", otherwise = "false")
        boolean oldShellMalesOnly,

        @Setting(value = "Only new shell females spawn", otherwise = "false")
        boolean newShellFemalesOnly,

        @Setting(
                value = "The share of their weight that new shell females count for",
                otherwise = "1",
                min = 0,
                max = 1)
        double newShellFemaleWeight,

        @Setting(
                value = "Take the unfished level with the other fleets still fishing, as the tier system review does",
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

package org.crabmse.study;

import java.util.List;
import java.util.Map;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Limits;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** Scenarios made from factors. Each of the study's own scenarios is a base, on which the levels are laid. */
public record Grid(
        @Setting(
                value = "Factors that leave the base one level at a time. The base itself is run too",
                otherwise = "[]")
        List<Factor> singly,

        @Setting(
                value = "Factors whose levels are taken in every combination, with each of the above",
                otherwise = "[]")
        List<Factor> crossed) {
    public static final int MOST_SCENARIOS = 10_000;

    /** One thing that is uncertain. */
    public record Factor(
            @Setting("Name shown in results") String name,

            @Setting("A scenario's key, like `recruitment.sigma`, to take each of the `values`") @Nullable
            String key,

            @Setting(value = "Its values. Each level is named by the factor and the value", otherwise = "[]")
            List<String> values,

            @Setting(value = "Instead of a key and values: levels that may set anything", otherwise = "[]")
            List<Level> levels) {
        public Factor {
            InvalidSetting.require(
                    key == null ? values.isEmpty() && !levels.isEmpty() : !values.isEmpty() && levels.isEmpty(),
                    "",
                    "the factor's levels are missing, or given in two ways",
                    "Give key and values, or else levels");
        }

        List<Level> allLevels() {
            return key == null
                    ? levels
                    : values.stream()
                            .map(value -> new Level(name + value, Trees.at(key, value), 1))
                            .toList();
        }
    }

    /** One value of a factor. */
    public record Level(
            @Setting("Its part of the scenarios' names") String name,

            @Setting(value = "A scenario's keys, which replace those of the base", otherwise = "{}")
            Map<String, Object> set,

            @Setting(value = "Multiplies the weight of its scenarios", otherwise = "1", min = 0)
            double weight) {}

    public Grid {
        InvalidSetting.require(
                !singly.isEmpty() || !crossed.isEmpty(), "", "the grid has no factors", "Give singly or crossed");
        InvalidSetting.require(
                crossed.size() <= Limits.CROSSED,
                "crossed",
                "over " + Limits.CROSSED + " factors are crossed",
                "Set those with one level in the base scenario");
    }
}

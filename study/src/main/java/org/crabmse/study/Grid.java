package org.crabmse.study;

import java.util.List;
import java.util.Map;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Limits;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** Scenarios made from factors. Each of the study's own scenarios is a base, on which the levels are laid. */
public record Grid(
        @Setting(value = "Factors that are varied one at a time. The unchanged scenario is run too", otherwise = "[]")
        List<Factor> singly,

        @Setting(
                value =
                        "Factors whose levels are run in every combination, with each other and with each scenario that `singly` makes",
                otherwise = "[]")
        List<Factor> crossed) {
    public static final int MOST_SCENARIOS = 10_000;

    /** One thing that is uncertain. */
    public record Factor(
            @Setting("The factor's name, as the results show it")
            String name,

            @Setting("The scenario's key to vary, such as `recruitment.sigma`") @Nullable
            String key,

            @Setting(
                    value = "The values that the key takes. Each level is named after the factor and its value",
                    otherwise = "[]")
            List<String> values,

            @Setting(
                    value =
                            "Named levels, each of which can set several keys. Use these in place of `key` and `values`",
                    otherwise = "[]")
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
            @Setting("The level's name, which becomes part of its scenarios' names")
            String name,

            @Setting(value = "The scenario's keys that this level changes", otherwise = "{}")
            Map<String, Object> set,

            @Setting(value = "Multiplies the weight of each scenario that has this level", otherwise = "1", min = 0)
            double weight) {}

    public Grid {
        InvalidSetting.require(
                !singly.isEmpty() || !crossed.isEmpty(), "", "the grid has no factors", "Give singly or crossed");
        InvalidSetting.require(
                crossed.size() <= Limits.CROSSED,
                "crossed",
                "over " + Limits.CROSSED + " factors are crossed",
                "Cross fewer, and set any factor that has only one level in the base scenario");
    }
}

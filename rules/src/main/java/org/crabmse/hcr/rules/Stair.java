package org.crabmse.hcr.rules;

import java.util.List;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Setting;

/** One step of a rule whose rate rises in steps with some biomass. */
public record Stair(
        @Setting(value = "The biomass at which the step begins", min = 0)
        double fromKt,

        @Setting(value = "The harvest rate on this step", min = 0, max = 1)
        double rate) {
    static void requireAscending(List<Stair> steps) {
        InvalidSetting.require(!steps.isEmpty(), "steps", "the list is empty", "Give at least one step");
        for (int i = 1; i < steps.size(); i++) {
            InvalidSetting.require(
                    steps.get(i).fromKt() > steps.get(i - 1).fromKt(),
                    InvalidSetting.item("steps", i),
                    "this step does not begin above the one before",
                    "Sort the steps by 'from_kt'");
        }
    }

    /** Counts from 1; 0 below the first step. */
    static int reached(List<Stair> steps, double biomassKt) {
        return (int) steps.stream().filter(step -> biomassKt >= step.fromKt()).count();
    }
}

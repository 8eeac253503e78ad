package org.crabmse.study;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** What a rule sets besides the TAC, from the first simulated year on. */
public record Levers(
        @Setting(
                value =
                        "Moves the directed fleet's retention curve so that it reaches half its highest value at this size. The rule counts males as legal from this size too",
                min = 0)
        @Nullable
        Double legalSizeMm,

        @Setting(
                value =
                        "Moves the directed fleet's selectivity this far towards larger crab, as wider escape rings would",
                min = -100,
                max = 100)
        @Nullable
        Double selectivityShiftMm,

        @Setting(value = "The share of the directed fleet's discards that dies", min = 0, max = 1) @Nullable
        Double handlingMortality,

        @Setting("Measures for bycatch fleets, each under the fleet's name") @Nullable
        Map<String, Bycatch> bycatch) {

    public static final Levers NONE = new Levers(null, null, null, null);

    /** What is asked of one bycatch fleet. */
    public record Bycatch(
            @Setting(value = "Multiplies the fleet's fishing rate. 0 closes the fleet", min = 0, max = 100) @Nullable
            Double multiplier,

            @Setting(
                    value =
                            "The most crab, of both sexes, that the fleet may kill in a year. Its rate is cut in any year in which it would kill more",
                    min = 0)
            @Nullable
            Double limitKt,

            @Setting(value = "The share of the fleet's discards that dies", min = 0, max = 1) @Nullable
            Double handlingMortality) {}

    /** By fleet, in the order of their names. */
    public SortedMap<String, Bycatch> fleets() {
        return bycatch == null ? new TreeMap<>() : new TreeMap<>(bycatch);
    }

    /** The managers of a rule with these levers. */
    public Management appliedTo(Management management) {
        return legalSizeMm == null ? management : Trees.changed(management, "legal_size_mm", legalSizeMm);
    }
}

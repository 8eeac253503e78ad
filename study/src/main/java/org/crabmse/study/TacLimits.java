package org.crabmse.study;

import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** Limits that any rule may take. They apply in this order, and never open a fishery that the rule has closed. */
public record TacLimits(
        @Setting(
                value =
                        "The most that the TAC may rise or fall, as a share of last year's. It does not apply after a closure",
                min = 0)
        @Nullable
        Double maxChange,

        @Setting("Holds the TAC to the part of the ABC that is `retained`, or is `legal_males`, or to the `whole`")
        @Nullable
        AbcCap abcCap,

        @Setting(value = "The fishery stays closed if the TAC would be less than this", min = 0) @Nullable
        Double minimumTacKt) {
    /** Which part of the ABC is the cap. */
    public enum AbcCap {
        RETAINED,
        LEGAL_MALES,
        WHOLE
    }
}

package org.crabmse.study;

import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** Limits that any rule may take. They apply in this order, and never open a fishery that the rule has closed. */
public record TacLimits(
        @Setting(
                value =
                        "The most that the TAC may rise or fall, as a share of last year's TAC. It does not apply after a closed season",
                min = 0)
        @Nullable
        Double maxChange,

        @Setting(
                "Keeps the TAC at or below the ABC: its `retained` part, the part that is `legal_males`, or the `whole` of it")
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

package org.crabmse.events;

import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** How a year's assessment went. */
public record Fit(
        @Setting("`restarted` means that the first try failed and a fresh start converged")
        Status status,

        @Setting("How many parameters were estimated") int parameters,

        @Setting("How many times the gradient was evaluated over all years")
        int evaluations,

        @Setting("The objective at the estimates; absent if the fit failed") @Nullable
        Double objective) {
    /** How a fit ended. */
    public enum Status {
        CONVERGED,
        RESTARTED,
        FAILED
    }
}

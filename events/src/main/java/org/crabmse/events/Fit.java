package org.crabmse.events;

import org.crabmse.study.input.Setting;

/** How a year's assessment went. */
public record Fit(
        @Setting("`restarted` means that the first try failed and a fresh start converged")
        Status status,

        @Setting("How many parameters were estimated") int parameters,

        @Setting("How many times the gradient was evaluated over all years")
        int evaluations) {
    /** How a fit ended. */
    public enum Status {
        CONVERGED,
        RESTARTED,
        FAILED
    }
}

package org.crabmse.events;

import java.util.List;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** A year's TAC, and why. */
public record Decision(
        @Setting("Copied from the assessment") Trajectory trajectory,
        @Setting("Copied from the assessment") int year,

        @Setting(
                "The total allowable retained catch. If it is absent, negative, not finite or over 1e6, the study's fallback applies")
        @Nullable
        Double tacKt,

        @Setting("The branch of the rule that applied") String branch,

        @Setting("The cap that lowered the TAC, if one did") @Nullable
        String cap,

        @Setting("The steps from the estimates to the TAC") List<Reason> reasons,

        @Setting("Handed back to the rule next year; at most 4096 characters") @Nullable
        String memory,

        @Setting("Copied from the assessment") @Nullable Estimates estimates,
        @Setting("Copied from the assessment") @Nullable Fit fit)
        implements TrajectoryMessage {
    public static final int MOST_MEMORY = 4096;

    /** Ten times the yearly catch of all the world's fisheries. A larger TAC is a fault, which would swamp every mean. */
    public static final double MOST_TAC_KT = 1e6;

    /** One step of a decision. */
    public record Reason(
            @Setting("What the figure is, with its unit") String text,
            @Setting("The figure") double value) {}
}

package org.crabmse.events;

import org.crabmse.events.numerics.Numerics;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** All that a rule needs for one decision. */
public record Assessment(
        @Setting("The trajectory") Trajectory trajectory,
        @Setting("The year for which a TAC is needed") int year,

        @Setting("The rule to apply. A service answers only the types that it serves")
        RuleSpec rule,

        @Setting("What was decided a year ago") LastSeason lastSeason,
        @Setting("Absent if the fit failed") @Nullable Estimates estimates,

        @Setting("Absent if the estimator fits nothing") @Nullable
        Fit fit,

        @Setting("The revision of the numerics behind the study; 1 if absent") @Nullable
        Integer numericsRevision,

        @Setting("Absent unless the rule has `asks_for`, and after a failed fit") @Nullable
        Requested requested)
        implements TrajectoryMessage {
    public Assessment(
            Trajectory trajectory,
            int year,
            RuleSpec rule,
            LastSeason lastSeason,
            @Nullable Estimates estimates,
            @Nullable Fit fit,
            @Nullable Integer numericsRevision) {
        this(trajectory, year, rule, lastSeason, estimates, fit, numericsRevision, null);
    }

    /** Under today's numerics. */
    public Assessment(
            Trajectory trajectory,
            int year,
            RuleSpec rule,
            LastSeason lastSeason,
            @Nullable Estimates estimates,
            @Nullable Fit fit) {
        this(trajectory, year, rule, lastSeason, estimates, fit, Numerics.field(Numerics.CURRENT.revision()));
    }

    public int revision() {
        return Numerics.recorded(numericsRevision);
    }

    public Assessment withRevision(int revision) {
        return new Assessment(trajectory, year, rule, lastSeason, estimates, fit, Numerics.field(revision), requested);
    }

    public Assessment withRequested(@Nullable Requested more) {
        return new Assessment(trajectory, year, rule, lastSeason, estimates, fit, numericsRevision, more);
    }
}

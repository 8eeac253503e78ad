package org.crabmse.events;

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
        Fit fit)
        implements TrajectoryMessage {}

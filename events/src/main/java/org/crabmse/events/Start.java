package org.crabmse.events;

import org.crabmse.study.input.Setting;

/** Asks the operating model for a trajectory's first observation. */
public record Start(
        @Setting("The trajectory") Trajectory trajectory,
        @Setting("Its first year") int year) implements TrajectoryMessage {}

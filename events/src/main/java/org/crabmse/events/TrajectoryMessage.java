package org.crabmse.events;

/** A message about one trajectory. */
public interface TrajectoryMessage extends Message {
    Trajectory trajectory();

    int year();

    @Override
    default String studyId() {
        return trajectory().studyId();
    }

    @Override
    default String key() {
        return trajectory().studyId() + "/" + trajectory().number();
    }
}

package org.crabmse.events;

import org.crabmse.study.input.Setting;

/** Ends one trajectory. The others go on. */
public record Failure(
        @Setting("The trajectory; only its id and number, or neither, if the message could not be read")
        Trajectory trajectory,

        @Setting("The first year that was not fished; 0 if that is not known")
        int year,

        @Setting("The service that failed") String service,
        @Setting("What went wrong") String problem)
        implements TrajectoryMessage {
    public static Failure of(TrajectoryMessage input, String service, Throwable cause) {
        return new Failure(
                input.trajectory(),
                input.year(),
                service,
                cause.getMessage() != null ? cause.getMessage() : cause.toString());
    }
}

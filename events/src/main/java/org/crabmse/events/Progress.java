package org.crabmse.events;

import java.util.List;
import org.crabmse.events.numerics.Numerics;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** How far a study has come. Services forget the trajectories and studies that it says have ended. */
public record Progress(
        @Setting("The id of the study's run") String studyId,

        @Setting("`done` means that the result files are written; `failed` that they could not be")
        State state,

        @Setting("Simulated years that are done, or will never be")
        long yearsDone,

        @Setting("Simulated years in the whole study") long yearsInAll,
        @Setting("Trajectories that have failed") int failedTrajectories,

        @Setting("Numbers of the trajectories whose results have been stored since the last message")
        List<Integer> ended,

        @Setting("Why the study failed") @Nullable String problem,

        @Setting("The revision of the sender's numerics; 1 if absent") @Nullable
        Integer numericsRevision,

        @Setting("How many trajectories have been started, those that have ended among them") @Nullable
        Integer started,

        @Setting("The place of a study that waits for its turn, from 1. Its state is `running`") @Nullable
        Integer queuePosition,

        @Setting("Why a trajectory failed: the first such reason") @Nullable
        String firstFailure,

        @Setting("True if the study has been removed, with its files") @Nullable
        Boolean removed)
        implements Message {
    public Progress(
            String studyId,
            State state,
            long yearsDone,
            long yearsInAll,
            int failedTrajectories,
            List<Integer> ended,
            @Nullable String problem,
            @Nullable Integer numericsRevision) {
        this(
                studyId,
                state,
                yearsDone,
                yearsInAll,
                failedTrajectories,
                ended,
                problem,
                numericsRevision,
                null,
                null,
                null,
                null);
    }

    /** Under today's numerics. */
    public Progress(
            String studyId,
            State state,
            long yearsDone,
            long yearsInAll,
            int failedTrajectories,
            List<Integer> ended,
            @Nullable String problem) {
        this(
                studyId,
                state,
                yearsDone,
                yearsInAll,
                failedTrajectories,
                ended,
                problem,
                Numerics.field(Numerics.CURRENT.revision()));
    }

    public int revision() {
        return Numerics.recorded(numericsRevision);
    }

    /** The life of a study. */
    public enum State {
        RUNNING,
        DONE,
        CANCELLED,
        FAILED
    }

    /** Ends a study early. */
    public static Progress ending(String studyId, State how, String problem) {
        return new Progress(studyId, how, 0, 0, 0, List.of(), problem);
    }

    /** Takes a study that has ended off the list. A reader that knows nothing of removal sees a cancellation. */
    public static Progress removal(String studyId) {
        return new Progress(
                studyId, State.CANCELLED, 0, 0, 0, List.of(), "it was removed", null, null, null, null, true);
    }

    /** With what only the metrics service knows of a study under way. */
    public Progress detailed(int startedCount, @Nullable Integer place, @Nullable String failure) {
        return new Progress(
                studyId,
                state,
                yearsDone,
                yearsInAll,
                failedTrajectories,
                ended,
                problem,
                numericsRevision,
                startedCount,
                place,
                failure,
                removed);
    }
}

package org.crabmse.metrics.admission;

import org.crabmse.assessment.RefitMemory;
import org.crabmse.metrics.performance.Metrics;
import org.crabmse.study.Json;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.Stock;

/**
 * The memory that a study takes, over all four services. docs/reference/api.md sets these estimates beside measurements.
 *
 * @param waitingBytes from its submission on
 * @param sharedBytes while it runs, whatever is in flight
 * @param trajectoryBytes for each trajectory in flight, in its last year
 * @param small whether it needs no more than some seconds of a processor
 */
public record Footprint(long waitingBytes, long sharedBytes, long trajectoryBytes, boolean small) {
    /** For a study whose memory nobody bounds. */
    public static final Footprint NONE = new Footprint(0, 0, 0, true);

    private static final int SMALL_REFITS = 2_000;
    private static final int SMALL_YEARS = 100_000;

    /** The operating model, the estimation service and the metrics service each hold the study. */
    private static final int COPIES = 3;

    /** The operating model keeps no more histories than this, one for each posterior draw. */
    private static final int MOST_HISTORIES = 101;

    private static final int HISTORY_BYTES_A_CLASS_AND_YEAR = 256;
    private static final int STATE_BYTES_A_CLASS = 256;
    private static final int MESSAGE_BYTES = 16 << 10;
    private static final int OUTCOME_BYTES = 1_400;

    /** The fit to the history and the scratch space of the threads, in trajectories. */
    private static final int SHARED_FITS = 4;

    /** Throws {@link InvalidSetting} if the estimator cannot serve the stock. */
    public static Footprint of(Study study) {
        Footprint all = ofOneStock(study, study.settings().estimator().needs(StudyFile.Estimator.Need.REFIT), true);
        for (String rival : study.rivals()) {
            boolean refitted = study.settings().estimator().needs(StudyFile.Estimator.Need.REFIT)
                    && study.settings().scenarios().stream()
                            .anyMatch(scenario -> rival.equals(study.managedRival(scenario)));
            Footprint own = ofOneStock(study.on(rival), refitted, false);
            all = new Footprint(
                    all.waitingBytes,
                    all.sharedBytes + own.sharedBytes,
                    Math.max(all.trajectoryBytes, own.trajectoryBytes),
                    all.small);
        }
        return all;
    }

    private static Footprint ofOneStock(Study study, boolean refits, boolean withScores) {
        Stock stock = study.stock();
        int years = study.settings().years();
        long classes = (long) stock.bins().count() * stock.sexes().size();
        long refit = refits ? RefitMemory.bytes(study) : 0;
        long histories = Math.min(
                MOST_HISTORIES, 1 + (study.draws() == null ? 0 : study.draws().size()));
        long past = (long) stock.assessmentYear() - stock.firstYear() + 1;
        long scores = !withScores
                ? 0
                : (long) study.trajectories()
                        * Double.BYTES
                        * (Metrics.of(study).size() + 2);
        return new Footprint(
                (long) COPIES * Json.bytes(study).length + 2L * Long.BYTES * study.trajectories(),
                scores
                        + SHARED_FITS * refit
                        + histories * classes * past * HISTORY_BYTES_A_CLASS_AND_YEAR
                        + histories * study.settings().scenarios().size() * classes * STATE_BYTES_A_CLASS,
                refit + classes * STATE_BYTES_A_CLASS + MESSAGE_BYTES + (long) years * OUTCOME_BYTES,
                study.simulatedYears() <= (refits ? SMALL_REFITS : SMALL_YEARS));
    }

    /** While it runs. A study keeps the room of one trajectory even with none in flight, so that it can always go on. */
    long bytes(int inFlight) {
        return waitingBytes + sharedBytes + Math.max(1, inFlight) * trajectoryBytes;
    }
}

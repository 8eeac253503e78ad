package org.crabmse.metrics.admission;

import java.time.Duration;
import org.apache.commons.lang3.ObjectUtils;
import org.crabmse.events.Submission;
import org.crabmse.study.input.InvalidSetting;

/**
 * What the metrics service will take on, and how long it waits for other services.
 *
 * @param memoryBytes for the running studies, over all services
 * @param rulePatience for a rule type that no service offers
 * @param stallPatience for a rule that has been answered before
 * @param durable whether it is a deployment's service, which outlives its studies. A trajectory must then reach the disk
 *     itself before other services are told to forget it
 */
public record ServiceLimits(
        long mostYears,
        int mostRunning,
        int mostQueued,
        long memoryBytes,
        int widestWindow,
        Duration rulePatience,
        Duration stallPatience,
        boolean durable) {
    /** For a stage that has one study and no broker. */
    public static final ServiceLimits NONE = ofOneRun(Long.MAX_VALUE, Duration.ofDays(1), Duration.ofDays(1));

    /** Three of a rule service's offers. */
    private static final int SHORTEST_ABSENCE_SECONDS = 30;

    /** For a command's own study, which is never refused. */
    public static ServiceLimits ofOneRun(long memoryBytes, Duration rulePatience, Duration stallPatience) {
        return new ServiceLimits(
                Long.MAX_VALUE,
                Integer.MAX_VALUE,
                Integer.MAX_VALUE,
                memoryBytes,
                Integer.MAX_VALUE,
                rulePatience,
                stallPatience,
                false);
    }

    /** How long a rule service may send no offer before it counts as gone. */
    public Duration longestAbsence() {
        return ObjectUtils.max(rulePatience, Duration.ofSeconds(SHORTEST_ABSENCE_SECONDS));
    }

    /** A quarter of the places are for small studies alone. */
    int mostLarge() {
        return Math.max(1, (int) (3L * mostRunning / 4));
    }

    /** So is an eighth of the memory. */
    long memoryBytes(Footprint size) {
        return size.small() ? memoryBytes : memoryBytes - memoryBytes / 8;
    }

    /** Returns the study's size. Throws {@link InvalidSetting} if it is too large. */
    public Footprint check(Submission submission) {
        long years = submission.study().simulatedYears();
        InvalidSetting.require(
                years <= mostYears,
                "",
                "the study has " + years + " simulated years, and this deployment takes " + mostYears,
                "Use fewer replicates, or raise MSE_MOST_YEARS");
        InvalidSetting.require(
                submission.window() <= widestWindow,
                "",
                "the window is " + submission.window() + ", and this deployment takes " + widestWindow,
                "Narrow it, or raise MSE_WIDEST_WINDOW");
        Footprint size = memoryBytes == Long.MAX_VALUE ? Footprint.NONE : Footprint.of(submission.study());
        if (!durable) {
            // Narrowing the window would not shrink what the trajectories share.
            return new Footprint(0, 0, size.trajectoryBytes(), true);
        }
        InvalidSetting.require(
                size.bytes(1) <= memoryBytes(size),
                "",
                "the study needs " + ((size.bytes(1) >> 20) + 1)
                        + " MB even for one trajectory at a time, and this deployment can give it "
                        + (memoryBytes(size) >> 20) + " MB",
                "Use fewer trajectories or years, or raise MSE_MEMORY_MB and the services' heaps");
        return size;
    }
}

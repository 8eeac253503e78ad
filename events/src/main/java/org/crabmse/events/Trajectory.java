package org.crabmse.events;

import org.apache.commons.lang3.StringUtils;
import org.crabmse.study.StudyFile;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** One scenario, rule and replicate of a study. */
public record Trajectory(
        @Setting("The id of the study's run") String studyId,

        @Setting("Counts the study's trajectories from 0, in the order in which they start")
        int number,

        @Setting("The scenario's name") String scenario,
        @Setting("The rule's name") String rule,
        @Setting("Counts from 1") int replicate) {
    private static final Trajectory UNKNOWN = new Trajectory("", -1, "", "", 0);

    /** Replicates change slowest, so that every rule makes progress from the start. */
    public static Trajectory of(String studyId, StudyFile settings, int number) {
        int rules = settings.rules().size();
        int cells = rules * settings.scenarios().size();
        return new Trajectory(
                studyId,
                number,
                settings.scenarios().get(number % cells / rules).name(),
                settings.rules().get(number % rules).name(),
                number / cells + 1);
    }

    /** What a message's key tells of its trajectory, when its value cannot be read. */
    public static Trajectory ofKey(@Nullable String key) {
        int slash = key == null ? -1 : key.indexOf('/');
        if (key == null || slash < 1) {
            return UNKNOWN;
        }
        String digits = key.substring(slash + 1);
        return digits.length() < 10 && StringUtils.isNumeric(digits)
                ? new Trajectory(key.substring(0, slash), Integer.parseInt(digits), "", "", 0)
                : UNKNOWN;
    }
}

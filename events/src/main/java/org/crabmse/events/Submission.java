package org.crabmse.events;

import java.util.UUID;
import org.crabmse.study.Study;
import org.crabmse.study.input.Setting;

/** Starts a study, and tells every service all that it needs to know. */
public record Submission(
        @Setting("The id of this run of the study: letters, digits and hyphens")
        String studyId,

        @Setting("SHA-256 of the resolved study") String hash,

        @Setting("How many trajectories may be in flight at once. Results do not depend on it")
        int window,

        @Setting("The resolved study") Study study)
        implements Message {
    public Submission {
        // The id names a folder of results.
        if (!studyId.matches("[A-Za-z0-9][A-Za-z0-9-]{0,63}") || window < 1) {
            throw new IllegalArgumentException("the study's id or window is not valid");
        }
    }

    /** A new run of the study, with an id of its own. */
    public static Submission of(Study study, int window) {
        String hash = study.hash();
        return new Submission(
                hash.substring(0, 6) + "-" + UUID.randomUUID().toString().substring(0, 8), hash, window, study);
    }
}

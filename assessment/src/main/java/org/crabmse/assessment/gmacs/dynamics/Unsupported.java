package org.crabmse.assessment.gmacs.dynamics;

import org.crabmse.study.input.InvalidSetting;

/** Refuses inputs for which GMACS's own result is undefined. */
public final class Unsupported {
    private Unsupported() {}

    public static InvalidSetting because(String cause) {
        return new InvalidSetting("stock", cause, "Correct the GMACS files: GMACS's own result is undefined there");
    }
}

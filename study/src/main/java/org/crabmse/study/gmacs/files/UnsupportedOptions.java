package org.crabmse.study.gmacs.files;

import java.util.Objects;
import org.crabmse.study.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the first option met that cannot be fitted. Reading goes on past it, since only the end of the files shows
 * whether it is an option at all, or a value misread in the layout of another version.
 */
final class UnsupportedOptions {
    private static final String CURE =
            "Run the model without it. A finished run that has it still serves the estimators that fit no model";

    private @Nullable InputException first;

    /** Notes the option, at the value just read, if the file has it. */
    void refuseIf(boolean present, InputFile file, String option) {
        if (present && first == null) {
            first = file.refusal(option + " is not supported in a fit", CURE);
        }
    }

    /** For an option after which the layout is unknown. */
    InputException stopAt(InputFile file, String option) {
        refuseIf(true, file, option);
        return Objects.requireNonNull(first);
    }

    @Nullable
    InputException first() {
        return first;
    }
}

package org.crabmse.study;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Command-line options that replace what a study file says. Null and empty leave the file's setting. */
public record Overrides(
        @Nullable String stock,
        List<String> rules,
        List<String> scenarios,
        @Nullable String replicates,
        @Nullable String years,
        @Nullable String seed,
        @Nullable String estimator,
        @Nullable Path recruitment,
        @Nullable String gmacsVersion) {
    public static final Overrides NONE = new Overrides(null, List.of(), List.of(), null, null, null, null, null);

    /** Leaves the version of a GMACS run to its files. */
    public Overrides(
            @Nullable String stock,
            List<String> rules,
            List<String> scenarios,
            @Nullable String replicates,
            @Nullable String years,
            @Nullable String seed,
            @Nullable String estimator,
            @Nullable Path recruitment) {
        this(stock, rules, scenarios, replicates, years, seed, estimator, recruitment, null);
    }
}

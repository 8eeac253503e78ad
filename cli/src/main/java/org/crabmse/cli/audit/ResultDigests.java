package org.crabmse.cli.audit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.crabmse.metrics.results.Checksum;
import org.crabmse.metrics.results.ResultFiles;

/** The SHA-256 of the result files that the messages alone decide. */
public final class ResultDigests {
    static final List<String> FILES = List.of(
            ResultFiles.TRAJECTORIES,
            ResultFiles.METRICS,
            ResultFiles.INCIDENTS,
            ResultFiles.REFIT_CHECKS,
            ResultFiles.ACROSS,
            ResultFiles.RANKS,
            ResultFiles.DECISION_MATRIX,
            ResultFiles.REBUILDING,
            ResultFiles.REBUILDING_BY_YEAR,
            ResultFiles.SCORES);

    private ResultDigests() {}

    /** By name, for those that the folder holds. */
    public static Map<String, String> of(Path folder) throws IOException {
        Map<String, String> digests = new TreeMap<>();
        Checksum.of(folder, FILES).forEach((name, checksum) -> digests.put(name, checksum.sha256()));
        return digests;
    }
}

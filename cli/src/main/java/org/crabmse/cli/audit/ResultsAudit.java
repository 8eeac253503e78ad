package org.crabmse.cli.audit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.crabmse.metrics.results.ResultFiles;

/** Compares a run's result files, or their digests, with those rebuilt from its recorded outcomes. */
final class ResultsAudit {
    private final Source source;
    private final AuditStandard standard;
    private final Set<String> agreed = new TreeSet<>();

    ResultsAudit(Source source, AuditStandard standard) {
        this.source = source;
        this.standard = standard;
    }

    /** Returns the first thing that is wrong. */
    Optional<String> compareWith(Path rebuilt) throws IOException {
        Map<String, String> recomputed = ResultDigests.of(rebuilt);
        Path folder = source.folder();
        List<String> unknown = new ArrayList<>();
        for (String name : ResultDigests.FILES) {
            String digest = source.resultDigests().get(name);
            // Only a run of this revision can be extended, so only its scores are of use.
            if (digest == null
                    || (name.equals(ResultFiles.SCORES) && standard.revision().earlier())) {
                continue;
            }
            String finding = "Every message agrees, but " + name + " is not what the outcomes give";
            if (digest.equals(recomputed.get(name))) {
                agreed.add(name);
            } else if (!standard.revision().earlier() || !recomputed.containsKey(name)) {
                return Optional.of(finding + ".");
            } else if (folder == null) {
                unknown.add(name);
            } else {
                TableComparison table = new TableComparison(name, folder, rebuilt, standard);
                if (table.comparable()) {
                    Optional<String> difference = table.difference();
                    if (difference.isPresent()) {
                        return Optional.of(finding + ": " + difference.get() + ".");
                    }
                    agreed.add(name);
                }
            }
        }
        if (!unknown.isEmpty()) {
            standard.unchecked(String.join(", ", unknown)
                    + ". An archive holds only their checksums, which differ under this revision,"
                    + " so it cannot show how close the values are. Audit the run's folder to compare values");
        }
        return Optional.empty();
    }

    List<String> summary() {
        if (source.resultDigests().isEmpty()) {
            return List.of("There were no result files to compare.");
        }
        return agreed.isEmpty() ? List.of() : List.of("So do " + String.join(", ", agreed) + ".");
    }
}

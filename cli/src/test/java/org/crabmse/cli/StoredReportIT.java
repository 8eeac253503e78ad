package org.crabmse.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.cli.StoredRunsTest.STORED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report of a run folder of results format 1, in a browser. */
class StoredReportIT {
    @TempDir
    Path folder;

    @Test
    void theFolderGivesAReport() throws IOException {
        for (String name : List.of("manifest.json", "metrics.csv", "trajectories.csv", "incidents.csv")) {
            Files.copy(STORED.resolve(name), folder.resolve(name));
        }
        succeed("report", folder);

        try (Browser browser = new Browser(folder)) {
            browser.open(folder.resolve("report.html").toUri().toString());
            assertThat(browser.texts(".shaded tbody th")).containsExactly("A", "B");
            browser.open(folder.resolve("summary.html").toUri().toString());
            assertThat(browser.texts("#rules tbody bdi")).containsExactly("A", "B");
            assertThat(browser.texts("#rules thead").get(0)).contains("in TAC");
            browser.assertClean("file:");
        }
    }
}

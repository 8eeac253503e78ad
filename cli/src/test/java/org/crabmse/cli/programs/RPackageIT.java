package org.crabmse.cli.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crabmse.testing.Fixtures.ROOT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.crabmse.testing.Fixtures;
import org.crabmse.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The R package in r/, whose own tests run this build's command. */
@Timeout(900)
class RPackageIT {
    private static final String HAS_PACKAGES = """
            fields <- read.dcf(commandArgs(TRUE), c("Imports", "Suggests")); \
            packages <- c("lintr", sub("[[:space:](].*", "", trimws(unlist(strsplit(fields, ","))))); \
            stopifnot(lengths(lapply(packages, find.package)) > 0)""";

    @Test
    void itsCheckAndItsLintAreClean(@TempDir Path folder) throws IOException, InterruptedException {
        Fixtures.needs(
                Programs.works(
                        "Rscript",
                        "-e",
                        HAS_PACKAGES,
                        ROOT.resolve("r/DESCRIPTION").toString()),
                "R with lintr and the packages in r/DESCRIPTION");
        Map<String, String> environment = Map.of(
                "LC_ALL", "C.UTF-8",
                "CRAB_MSE_HOME", ROOT.toString(),
                "JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:ObjectAlignmentInBytes=8");
        try (Programs programs = new Programs(folder)) {
            assertThat(programs.run(0, environment, List.of("Rscript", ROOT.resolve("r/tools/check.R"))))
                    .contains("Status: OK", "[ FAIL 0 | WARN 0 |", "lintr: no lints");
        }
    }
}

package org.crabmse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.crabmse.study.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The archive, as someone without the checkout uses it. */
@Timeout(300)
class DistributionIT {
    private static final String NAME = "crab-mse-" + Version.CURRENT;

    @TempDir
    Path folder;

    @Test
    void unpackedInAnEmptyFolderItRunsAnExample() throws IOException, InterruptedException {
        Path archive = Fixtures.ROOT.resolve("cli/target/" + NAME + ".zip");
        Fixtures.needs(Files.exists(archive), "the archive, which -Dquick leaves out");
        Fixtures.needs(Programs.works("unzip", "-v"), "unzip");
        Path home = folder.resolve("my programs").resolve(NAME);
        try (Programs programs = new Programs(folder)) {
            programs.run(0, Map.of(), List.of("unzip", "-q", archive, "-d", home.getParent()));
            Path link = Files.createSymbolicLink(folder.resolve("crab-mse"), home.resolve("bin/crab-mse"));
            // The shell spells the accent, since this JVM's own locale may be unable to.
            String script = """
                    out=$(printf 'r\\303\\251sultats')
                    "$0" run "$1" --in-process --estimator perfect --replicates 1 --years 2 --out "$out" && ls "$out"
                    """;
            String output = programs.run(
                    0,
                    Map.of("LC_ALL", "xx_XX.UTF-8", "JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Duser.language=tr"),
                    List.of("sh", "-c", script, link, home.resolve("examples/tanner-quick.yaml")));
            assertThat(output).contains("HCR7", "metrics.csv", "report.html");
        }
        assertThat(home.resolve("completion/crab-mse.bash")).content().contains("complete -F", "--in-process");
        assertThat(home.resolve("bin/crab-mse.cmd")).content().contains("quarkus-run.jar\" %*\r\n");
        assertThat(home.resolve("docs/install.md")).isNotEmptyFile();
    }
}

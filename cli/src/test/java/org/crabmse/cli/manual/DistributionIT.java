package org.crabmse.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.cli.Commands;
import org.crabmse.cli.Reports;
import org.crabmse.study.Version;
import org.crabmse.testing.Fixtures;
import org.crabmse.testing.Programs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The archive, as someone without the checkout uses it. */
@Timeout(600)
class DistributionIT {
    private static final String NAME = "crab-mse-" + Version.CURRENT;
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";
    private static final String LIBRARIES =
            "org.crabmse.(population|study).*|.*(jackson|snakeyaml|commons-|jspecify).*";

    private static Path home;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack(@TempDir Path installed) throws IOException, InterruptedException {
        Path archive = Fixtures.ROOT.resolve("cli/target/" + NAME + ".zip");
        Fixtures.needs(Files.exists(archive), "the archive, which -Dquick leaves out");
        Fixtures.needs(Programs.works("unzip", "-v"), "unzip");
        home = installed.resolve("my programs").resolve(NAME);
        try (Programs programs = new Programs(installed)) {
            programs.run(0, Map.of(), List.of("unzip", "-q", archive, "-d", home.getParent()));
        }
    }

    @Test
    void unpackedInAnEmptyFolderItRunsAnExample() throws IOException, InterruptedException {
        try (Programs programs = new Programs(folder)) {
            Path link = Files.createSymbolicLink(folder.resolve("crab-mse"), home.resolve("bin/crab-mse"));
            // The shell spells the accent, since this JVM's own locale may be unable to.
            String script = """
                    out=$(printf 'r\\303\\251sultats')
                    "$0" run "$1" --in-process --estimator perfect --replicates 1 --years 2 --out "$out" && ls "$out"
                    """;
            String output = programs.run(
                    0,
                    Map.of("LC_ALL", "xx_XX.UTF-8", "JAVA_OPTS", QUICK_START + " -Duser.language=tr"),
                    List.of("sh", "-c", script, link, home.resolve("examples/tanner-quick.yaml")));
            assertThat(output).contains("HCR7", "metrics.csv", "report.html");
            Files.delete(link);
        }
        assertThat(home.resolve("completion/crab-mse.bash")).content().contains("complete -F", "--in-process");
        assertThat(home.resolve("bin/crab-mse.cmd")).content().contains("quarkus-run.jar\" %*\r\n");
        assertThat(home.resolve("docs/tasks/install.md")).isNotEmptyFile();
    }

    @Test
    void theManualsProgramNeedsOnlyTheLibraries() throws IOException, InterruptedException {
        Path program = folder.resolve("Proxy.java");
        for (Manual.Block block : Manual.blocks(home.resolve("docs/tasks/install.md"))) {
            if (block.text().contains("class Proxy")) {
                Files.writeString(program, block.text());
            }
        }
        String libraries = Stream.of(home.resolve("lib/lib/main").toFile().listFiles())
                .filter(jar -> jar.getName().matches(LIBRARIES))
                .map(File::toString)
                .collect(Collectors.joining(File.pathSeparator));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Commands.succeed("reference-points", "red-king", Commands.ONE_TAU, "--out", folder.resolve("points"));
        String f35 = Fixtures.csv(folder.resolve("points/summary.csv")).stream()
                .filter(row -> row.get("quantity").equals("f35"))
                .findFirst()
                .orElseThrow()
                .get("value");
        try (Programs programs = new Programs(folder)) {
            assertThat(programs.run(0, Map.of(), List.of(java, QUICK_START, "-cp", libraries, program)))
                    .contains("F35 = " + f35.substring(0, 10));
        }
    }

    /** A YAML block is saved under the name in its first line. A text block is what the commands before it print. */
    @Test
    void theTutorialRunsAndPrintsWhatItShows() throws IOException, InterruptedException {
        Path run = Fixtures.shared("data/gmacs/BBRKC");
        // The same files stand in for the clone, so that the test needs no network.
        Path cloned = Files.createDirectories(folder.resolve("GMACS_Models/all_models/BBRKC_20250114"));
        for (File file : run.toFile().listFiles()) {
            Files.copy(file.toPath(), cloned.resolve(file.getName()));
        }
        Map<String, String> environment = Map.of(
                "PATH", home.resolve("bin") + File.pathSeparator + System.getenv("PATH"), "JAVA_OPTS", QUICK_START);
        try (Programs programs = new Programs(folder)) {
            String printed = "";
            for (Manual.Block block : Manual.blocks(Manual.TUTORIAL)) {
                switch (block.language()) {
                    case "sh" ->
                        printed = programs.run(0, environment, List.of("sh", "-ec", offlineAndShort(block.text())));
                    case "yaml" ->
                        Files.writeString(
                                folder.resolve(StringUtils.substringBetween(block.text(), "# ", "\n")), block.text());
                    default ->
                        assertThat(StringUtils.normalizeSpace(printed))
                                .containsSubsequence(block.text()
                                        .lines()
                                        .filter(line -> !line.isBlank())
                                        .map(line -> StringUtils.normalizeSpace(line.replace(" ...", "")))
                                        .toList());
                }
            }
        }
        assertThat(folder.resolve("runs/first/kafka")).isNotEmptyDirectory();
        assertThat(folder.resolve("runs/first/summary.html")).content().contains("ramp-20");
        assertThat(Reports.assertShowsTheMetricsOf(folder.resolve("runs/first")).findValuesAsText("rule"))
                .contains("ramp-20");
        assertThat(Reports.assertShowsTheMetricsOf(folder.resolve("runs/second"))
                        .get("cells")
                        .findValuesAsText("scenario"))
                .containsExactly("usual", "usual", "usual", "low", "low", "low");
    }

    /** The starter study is cut from 1,200 refits to 64, of which the tutorial shows no figure. */
    private static String offlineAndShort(String commands) {
        return "git() { :; }\n" + commands.replace("run study.yaml", "run study.yaml --replicates 2 --years 8");
    }
}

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
import javax.tools.ToolProvider;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.SystemUtils;
import org.crabmse.cli.Commands;
import org.crabmse.cli.Reports;
import org.crabmse.study.Version;
import org.crabmse.testing.Fixtures;
import org.crabmse.testing.Programs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The archives, as someone without the checkout uses them. */
@Timeout(600)
class DistributionIT {
    private static final String NAME = "crab-mse-" + Version.CURRENT;
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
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
    void withNoJavaOnThePathTheArchiveWithARuntimeFitsOverKafkaOnTheVectorPath()
            throws IOException, InterruptedException {
        String platform = (SystemUtils.IS_OS_MAC ? "macos-" : "linux-")
                + SystemUtils.OS_ARCH.replaceAll("amd64|x86_64", "x64").replace("aarch64", "arm64");
        Path archive = Fixtures.ROOT.resolve("cli/target/" + NAME + "-" + platform + ".tar.gz");
        Fixtures.needs(Files.exists(archive), "the archive with a runtime, which needs a JDK that can link one");
        Files.writeString(folder.resolve("study.yaml"), """
                name: bundled
                stock: tanner
                replicates: 1
                years: 2
                burn_in_years: 0
                estimator: assessment
                rules: [{name: fixed, type: mine}]
                """);
        Files.writeString(folder.resolve("rule.sh"), """
                { command -v java; echo "$JAVA_HOME"; } > java.txt
                while read -r question; do echo '{"tac_kt": 1.25}'; done
                """);
        // The path keeps only the tools that the launcher and a rule program's shell use.
        String script = """
                set -e
                mkdir 'my programs' tools
                tar -xf "$0" -C 'my programs'
                for tool in sh dirname locale sleep; do ln -s "$(command -v $tool)" tools; done
                PATH=$PWD/tools JAVA_HOME=/no/such/java 'my programs'/*/bin/crab-mse run study.yaml --out run \
                --partitions 1 --rule-program 'mine=sh rule.sh'
                rm -r tools
                """;
        try (Programs programs = new Programs(folder)) {
            // Asked for by name, so that the command says which path it took, on any processor.
            assertThat(programs.run(
                            0, Map.of("JAVA_OPTS", "-Dcrabmse.kernels=vector"), List.of("sh", "-c", script, archive)))
                    .contains("fits use vector instructions", "2 assessments: 0 restarted, 0 failed");
        }
        assertThat(folder.resolve("run/kafka/mse.decisions-0")).isNotEmptyDirectory();
        assertThat(Fixtures.csv(folder.resolve("run/trajectories.csv")))
                .extracting(row -> row.get("tac_kt"))
                .containsExactly("1.25", "1.25");
        Path runtime = folder.toRealPath().resolve("my programs/" + NAME + "/runtime");
        assertThat(Files.readAllLines(folder.resolve("java.txt")))
                .containsExactly("" + runtime.resolve("bin/java"), "" + runtime);
        assertThat(runtime.resolve("legal/jdk.incubator.vector/LICENSE"))
                .content()
                .contains("General Public License");
    }

    @Test
    void aJdkThatCannotBeLinkedIsRefusedWithTheCure() throws IOException, InterruptedException {
        int own = Runtime.version().feature();
        Path jdk = Files.createDirectories(folder.resolve("jdk/Contents/Home"));
        String release = "OS_NAME=\"Darwin\"\nOS_ARCH=\"aarch64\"\nJAVA_VERSION=\"%d.0.1\"\n";
        String classes = System.getProperty("java.class.path");
        Path source = Fixtures.ROOT.resolve("cli/src/distribution/RuntimeArchive.java");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classes, "-d", "" + folder, "" + source))
                .isZero();
        List<Object> command = List.of(
                JAVA, QUICK_START, "-cp", folder + File.pathSeparator + classes, "RuntimeArchive", "plain.zip", "jdk");
        try (Programs programs = new Programs(folder)) {
            assertThat(programs.run(1, Map.of(), command)).contains("jdk is not a JDK", "-Druntime.jdk");
            Files.writeString(jdk.resolve("release"), release.formatted(own + 1));
            assertThat(programs.run(1, Map.of(), command))
                    .contains("is Java " + (own + 1) + ", but Maven runs on Java " + own, "set JAVA_HOME");
            Files.writeString(jdk.resolve("release"), release.formatted(own));
            assertThat(programs.run(1, Map.of(), command)).contains("Contents/Home has no jmods");
        }
    }

    @Test
    void theManualsProgramNeedsOnlyTheLibraries() throws IOException, InterruptedException {
        Path program = folder.resolve("Proxy.java");
        for (Manual.Block block : Manual.blocks(home.resolve("docs/tasks/java-libraries.md"))) {
            if (block.text().contains("class Proxy")) {
                Files.writeString(program, block.text());
            }
        }
        String libraries = Stream.of(home.resolve("lib/lib/main").toFile().listFiles())
                .filter(jar -> jar.getName().matches(LIBRARIES))
                .map(File::toString)
                .collect(Collectors.joining(File.pathSeparator));
        Commands.succeed("reference-points", "red-king", Commands.ONE_TAU, "--out", folder.resolve("points"));
        String f35 = Fixtures.csv(folder.resolve("points/summary.csv")).stream()
                .filter(row -> row.get("quantity").equals("f35"))
                .findFirst()
                .orElseThrow()
                .get("value");
        try (Programs programs = new Programs(folder)) {
            assertThat(programs.run(0, Map.of(), List.of(JAVA, QUICK_START, "-cp", libraries, program)))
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

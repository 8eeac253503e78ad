package org.crabmse.cli.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.testing.Fixtures.assertSameResults;
import static org.crabmse.testing.Fixtures.csv;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.file.PathUtils;
import org.crabmse.cli.Commands;
import org.crabmse.metrics.results.FolderLock;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.testing.Fixtures;
import org.crabmse.testing.Programs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A local run is killed with -9 and resumed. All tests then read its record. */
@Timeout(600)
class ResumeAndAuditIT {
    private static final int WINDOW = 4;
    private static final int TRAJECTORIES = 40;

    @TempDir
    static Path home;

    static Path run;
    static List<String> archive;

    @TempDir
    Path folder;

    @BeforeAll
    static void killAndResume() throws Exception {
        Path study = Fixtures.smallStudy(home, TRAJECTORIES / 2, 1);
        Files.writeString(study, Files.readString(study) + "check_refits: 0.05\n");
        run = home.resolve("killed run");
        try (Programs programs = new Programs(home)) {
            Process first = programs.start(
                    "first",
                    Map.of(),
                    Programs.application("cli", "run", study, "--rules=A,B", "--window", WINDOW, "--out", run));
            Programs.await("the manifest", () -> !first.isAlive() || Files.exists(run.resolve(Manifest.FILE)));
            assertThat(command("resume", run).err())
                    .as(programs.output("first"))
                    .contains("a run is going on");
            Programs.await(
                    "some trajectories",
                    () -> !first.isAlive()
                            || run.resolve(ResultFiles.UNFINISHED).toFile().length() > 40_000);
            assertThat(FolderLock.inUse(run)).isTrue();
            first.destroyForcibly().waitFor();
            assertThat(FolderLock.inUse(run)).isFalse();
            assertThat(command("audit", run).out()).contains("A message is missing", "resume it first");
            programs.run(0, Map.of(), Programs.application("cli", "resume", run));
        }
        succeed("run", study, "--rules=A,B", "--in-process", "--out", home.resolve("calm"));
        succeed("archive", run, "--to", home.resolve("run.jsonl"));
        archive = Files.readAllLines(home.resolve("run.jsonl"));
    }

    @Test
    void resumingGivesTheSameBytesAndRedoesOnlyWhatWasInFlight() {
        assertThat(run.resolve(ResultFiles.REFIT_CHECKS))
                .hasSameBinaryContentAs(home.resolve("calm").resolve(ResultFiles.REFIT_CHECKS))
                .content()
                .contains("base,B,");
        assertSameResults(home.resolve("calm"), run);
        assertThat(Manifest.read(run).studyIds()).hasSize(2);
        assertThat(archive.stream()
                        .filter(line -> line.contains("\"mse.starts\""))
                        .count())
                .isBetween((long) TRAJECTORIES, (long) TRAJECTORIES + WINDOW);
        assertThat(succeed("resume", run).err()).contains("finished already");
    }

    @Test
    void theFolderAndItsArchivePassTheAudit() {
        succeed("archive", run, "--to", folder.resolve("run.jsonl.gz"));
        for (Path source : List.of(run, folder.resolve("run.jsonl.gz"))) {
            assertThat(succeed("audit", source).out())
                    .contains("The audit passed", TRAJECTORIES + " trajectories", "trajectories.csv");
        }
        assertThat(command("archive", run, "--to", folder.resolve("run.jsonl.gz"))
                        .status())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "mse.decisions, tac_kt",
        "mse.assessments, ofl_kt",
        "mse.observations, value",
        "mse.outcomes, retained_kt"
    })
    void oneChangedFigureFailsTheAuditAtItsMessage(String topic, String field) throws IOException {
        int index = line(topic);
        List<String> lines = new ArrayList<>(archive);
        lines.set(index, lines.get(index).replaceFirst("\"" + field + "\":\\d[\\d.E-]*", "\"" + field + "\":1.25"));
        assertThat(failedAudit(lines))
                .contains(
                        topic,
                        "(line " + (index + 1) + " of the archive)",
                        "year 2015",
                        field + " is recorded as 1.25");
    }

    @Test
    void aMissingOrAddedMessageOrAChangedStudyFailsTheAudit() throws IOException {
        List<String> lines = new ArrayList<>(archive);
        String decision = lines.get(line("mse.decisions"));
        // A resumed run may have sent it twice.
        lines.removeIf(line -> line.contains("mse.decisions") && isProbed(line));
        assertThat(failedAudit(lines)).contains("missing from mse.decisions", "rule 'B', replicate 1, year 2015");
        lines.add(decision);
        lines.add(decision.replace("\"year\":2015", "\"year\":2999"));
        assertThat(failedAudit(lines)).contains("No stage sent", "year 2999");
        lines.set(1, lines.get(1).replace("\"seed\":1", "\"seed\":2"));
        assertThat(failedAudit(lines)).contains("does not match its hash");
        lines = new ArrayList<>(archive);
        lines.set(0, lines.get(0).replace("\"metrics.csv\":\"", "\"metrics.csv\":\"0"));
        assertThat(failedAudit(lines)).contains("metrics.csv is not what the outcomes give");
    }

    @Test
    void aShortenedLogIsNamed() throws IOException {
        PathUtils.copyDirectory(run, folder);
        String segment = "kafka/mse.progress-0/00000000000000000000.log";
        byte[] whole = Files.readAllBytes(folder.resolve(segment));
        Files.write(folder.resolve(segment), Arrays.copyOf(whole, whole.length / 2));

        assertThat(command("audit", folder).out()).contains("The audit failed", segment + " was changed or cut short");
        assertThat(command("archive", folder, "--to", folder.resolve("run.jsonl"))
                        .err())
                .contains("no archive", segment);
        assertThat(command("resume", folder).err()).contains(segment);
        assertThat(succeed("report", folder).err()).contains("Warning", segment);
    }

    @Test
    void whatIsNoRecordIsRefusedInWords() throws IOException {
        assertThat(command("audit", home.resolve("calm/metrics.csv")).err()).contains("this is not an archive");
        assertThat(command("audit", Files.writeString(folder.resolve("empty"), ""))
                        .err())
                .contains("this is not an archive");
        assertThat(command(
                                "audit",
                                Files.writeString(
                                        folder.resolve("later"),
                                        archive.get(0).replace("\"version\":1", "\"version\":2")))
                        .err())
                .contains("Upgrade");
        assertThat(command("audit", Files.writeString(folder.resolve("cut"), archive.get(0) + "\n{\"topic\""))
                        .err())
                .contains("line 2", "cut short");
        assertThat(command("explain", run, "--rule=BB", "--replicate=1", "--year=2015")
                        .err())
                .contains("The nearest is 'B'");
        assertThat(command("explain", run, "--rule=B", "--replicate=1", "--year=1999")
                        .err())
                .contains("option --year");
    }

    @Test
    void explainAndReplayAgreeWithTheResults() throws IOException {
        CSVRecord year = csv(run.resolve("trajectories.csv")).get(3);
        assertThat(succeed("explain", run, "--rule=A", "--replicate=1", "--year=2015")
                        .out())
                .contains("TAC: " + year.get("tac_kt") + " kt", "Branch: " + year.get("branch"), "decides the same");
        List<CSVRecord> replayed = csv(Files.writeString(
                folder.resolve("replay.csv"),
                succeed("replay", home.resolve("run.jsonl"), "--rules=A,C").out()));
        assertThat(replayed).hasSize(2 * csv(run.resolve("trajectories.csv")).size());
        assertThat(replayed.get(6).toList()).containsSequence("2015", year.get("tac_kt"), "A", year.get("tac_kt"));
        assertThat(replayed.get(7).get("rule")).as("a rule that did not run").isEqualTo("C");
        assertThat(Fixtures.number(replayed.get(7), "tac_kt"))
                .isCloseTo(0.3 * Fixtures.number(year, "exploitable_legal_estimate_kt"), withinPercentage(1e-9));
    }

    @Test
    void pythonReadsAnArchiveAndWhatItWritesBackPasses() throws Exception {
        try (Programs programs = new Programs(folder)) {
            String rewrite =
                    "import json, sys\nfor line in open(sys.argv[1]): print(json.dumps(json.loads(line)), file=open('again.jsonl', 'a'))";
            programs.run(0, Map.of(), List.of(Programs.python("json"), "-c", rewrite, home.resolve("run.jsonl")));
        }
        assertThat(succeed("audit", folder.resolve("again.jsonl")).out()).contains("The audit passed");
    }

    /** The probed message of the last attempt that has one. Attempts use different partitions, so lines mix them. */
    private static int line(String topic) {
        String resumed = Manifest.read(run).lastStudyId();
        return IntStream.range(0, archive.size())
                .filter(i -> archive.get(i).contains(topic) && isProbed(archive.get(i)))
                .boxed()
                .max(Comparator.comparing(i -> archive.get(i).contains(resumed)))
                .orElseThrow();
    }

    /** Of the second trajectory in 2015. */
    private static boolean isProbed(String line) {
        return line.contains("/1\"") && line.contains("\"year\":2015");
    }

    private String failedAudit(List<String> lines) throws IOException {
        Commands.Result result = command("audit", Files.write(folder.resolve("changed.jsonl"), lines));
        assertThat(result.status()).as(result.err()).isEqualTo(1);
        return result.out();
    }
}

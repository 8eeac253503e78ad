package org.crabmse.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.cli.Commands.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.crabmse.cli.Commands;
import org.crabmse.events.Progress;
import org.crabmse.events.Submission;
import org.crabmse.metrics.MetricsStage;
import org.crabmse.metrics.admission.ServiceLimits;
import org.crabmse.metrics.results.Checksum;
import org.crabmse.metrics.results.FolderLock;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A finished run's folder knows its own files, and has one writer. */
class RunFolderTest {
    private static final Path STORED = Path.of("src/test/resources/release-0.1.0");

    @TempDir
    static Path original;

    @TempDir
    Path run;

    @BeforeAll
    static void runOnce() throws IOException {
        succeed(
                "run",
                Fixtures.smallStudy(original, 2, 1),
                "--estimator=perfect",
                "--years=3",
                "--in-process",
                "--out",
                original);
    }

    @Test
    void theManifestHoldsTheChecksumOfEachResult() throws Exception {
        byte[] table = Files.readAllBytes(original.resolve("metrics.csv"));
        assertThat(Manifest.read(original).files())
                .containsKeys("trajectories.csv", "incidents.csv", "ranks.csv", "report.html", "summary.html")
                .containsEntry(
                        "metrics.csv",
                        new Checksum(
                                table.length,
                                HexFormat.of()
                                        .formatHex(MessageDigest.getInstance("SHA-256")
                                                .digest(table))));
        assertThat(original.resolve("run.lock")).doesNotExist();
    }

    @Test
    void everyCommandNamesWhatIsChangedOrMissingAndTheReportStands() throws IOException {
        PathUtils.copyDirectory(original, run);
        halve(run.resolve("trajectories.csv"));
        Files.writeString(
                run.resolve("metrics.csv"),
                Files.readString(run.resolve("metrics.csv")).replace('1', '2'));
        Files.delete(run.resolve("ranks.csv"));

        for (Commands.Result result : List.of(
                command("report", run),
                command("report", run, "--slick", run.resolve("slick")),
                command("resume", run),
                command("audit", run),
                command("archive", run, "--to", run.resolve("run.jsonl")))) {
            assertThat(result.status()).isNotZero();
            assertThat(result.out() + result.err())
                    .contains(
                            "trajectories.csv was changed or cut short",
                            "metrics.csv was changed",
                            "ranks.csv is missing")
                    .doesNotContain("incidents.csv", "open summary.html");
        }
        for (String name : List.of("report.html", Manifest.FILE)) {
            assertThat(run.resolve(name)).hasSameBinaryContentAs(original.resolve(name));
        }
    }

    @Test
    void aLostReportIsNamedAndWrittenAgain() throws IOException {
        PathUtils.copyDirectory(original, run);
        Files.delete(run.resolve("report.html"));

        assertThat(command("resume", run).err()).contains("report.html is missing", "'crab-mse report'");
        assertThat(succeed("report", run).err()).contains("report.html is missing");
        Fixtures.assertSameResults(original, run);
        succeed("resume", run);
    }

    @Test
    void aFolderWithNoChecksumsIsHeldToItsStudy() throws IOException {
        PathUtils.copyDirectory(STORED.resolve("assessed"), run);
        halve(run.resolve("kafka/mse.outcomes-0/00000000000000000000.log"));

        Commands.Result archived = command("archive", run, "--to", run.resolve("run.jsonl"));
        assertThat(archived.status()).isEqualTo(1);
        assertThat(archived.err()).contains("missing from mse.outcomes").doesNotContain("mse.decisions");
        assertThat(run.resolve("run.jsonl")).doesNotExist();

        halve(run.resolve("trajectories.csv"));
        assertThat(command("report", run).err()).contains("trajectories.csv was cut short");
        assertThat(run.resolve("report.html")).doesNotExist();
    }

    @Test
    void aStudyThatAServiceIsRunningHasNoOtherWriter() {
        Submission submission = Submission.of(Manifest.read(original).study(), 1);
        Duration patience = Duration.ofDays(1);
        MetricsStage service = new MetricsStage(
                id -> run,
                new ServiceLimits(Long.MAX_VALUE, 1, 0, Long.MAX_VALUE, 1, patience, patience, true),
                progress -> {});
        service.accept(submission, sent -> {});

        for (String name : List.of("resume", "report")) {
            assertThat(command(name, run).err()).contains("the folder is in use");
        }
        service.accept(Progress.ending(submission.studyId(), Progress.State.CANCELLED, "enough"), sent -> {});
        assertThat(FolderLock.inUse(run)).isFalse();
        succeed("resume", run);
        Fixtures.assertSameResults(original, run);
    }

    private static void halve(Path file) throws IOException {
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length / 2));
    }
}

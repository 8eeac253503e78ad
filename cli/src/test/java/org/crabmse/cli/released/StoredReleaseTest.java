package org.crabmse.cli.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.cli.released.ReleasedNamesTest.STORED;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.edit;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.crabmse.cli.Reports;
import org.crabmse.events.numerics.Correction;
import org.crabmse.events.numerics.Numerics;
import org.crabmse.metrics.report.Report;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.study.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What release 0.1.0 (commit 0f293b1) wrote: a stock by {@code import}, a study by {@code init}, and two runs over Kafka
 * with their archives. Their reports and service logs, and the second's Kafka log, are left out. Never write them again.
 */
class StoredReleaseTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"stock.yaml", "starter.yaml", "assessed.yaml", "shortcut.yaml"})
    void theStockAndTheStudiesAreValid(String file) {
        assertThat(command("validate", STORED.resolve(file)).status()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"assessed", "shortcut"})
    void aStoredStudyKeepsItsHash(String run) {
        Manifest manifest = Manifest.read(STORED.resolve(run));

        assertThat(manifest.study().hash()).isEqualTo(manifest.hash());
        assertThat(manifest.revision()).isEqualTo(Numerics.FIRST);
    }

    @ParameterizedTest
    @CsvSource({"assessed, 68, 4", "assessed.jsonl.gz, 68, 4", "shortcut.jsonl.gz, 104, 8"})
    void theRecordPassesItsAudit(String source, int messages, int trajectories) {
        assertThat(succeed("audit", STORED.resolve(source)).out())
                .contains("passed: " + messages + " messages of " + trajectories + " trajectories", "Revision 1 ");
    }

    @Test
    void theAuditStillCatchesAChangedMessageOrResult() throws IOException {
        Path archive = folder.resolve("changed.jsonl");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(STORED.resolve("assessed.jsonl.gz")))) {
            Files.copy(in, archive);
        }
        edit(archive, "(\"mse.outcomes\".*\"mmb_kt\":)", "$19");
        Path run = copy("assessed");
        edit(run.resolve("metrics.csv"), ",mean_tac_kt,", ",mean_tac_kt,9");

        assertThat(command("audit", archive).out()).contains("The audit failed", "mmb_kt is recorded as 9");
        assertThat(command("audit", run).out()).contains("The audit failed", "metrics.csv is not what");
    }

    @ParameterizedTest
    @CsvSource({"assessed, assessed", "assessed.jsonl.gz, assessed", "shortcut.jsonl.gz, shortcut"})
    void aDecisionIsExplainedAndReplayedWithItsRecordedTac(String source, String run) throws IOException {
        var second = csv(STORED.resolve(run).resolve("trajectories.csv")).get(1);

        assertThat(succeed(
                                "explain",
                                STORED.resolve(source),
                                "--scenario=base",
                                "--rule=A",
                                "--replicate=1",
                                "--year",
                                second.get("year"))
                        .out())
                .contains("TAC: " + second.get("tac_kt") + " kt");
        assertThat(succeed("replay", STORED.resolve(source), "--rules=B").out())
                .contains("base,A,1," + second.get("year") + "," + second.get("tac_kt") + ",B,");
    }

    @Test
    void explainGivesTheLineThatARuleRead() throws IOException {
        var years = csv(STORED.resolve("shortcut/trajectories.csv"));
        Path archive = STORED.resolve("shortcut.jsonl.gz");
        String year = "--year=" + years.get(1).get("year");

        String line = succeed("explain", archive, "--scenario=base", "--rule=A", "--replicate=1", year, "--json")
                .out();

        assertThat(line.lines()).hasSize(1);
        assertThat(Json.MAPPER.readTree(line).at("/last_season/tac_kt").asDouble())
                .isEqualTo(Double.parseDouble(years.get(0).get("tac_kt")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"assessed", "shortcut"})
    void theFolderGivesAReportOfItsOwnNumbers(String name) throws IOException {
        Path run = copy(name);

        succeed("report", run);
        succeed("report", run, "--slick", folder.resolve("slick"));

        Reports.assertShowsTheMetricsOf(run);
        assertThat(succeed("resume", run).out()).contains("mean_tac_kt");
    }

    @Test
    void aReportUnderLaterNumericsScoresNothingAnewThatWasCorrected() throws IOException {
        Path run = copy("shortcut");
        for (String name : List.of("metrics.csv", "across-scenarios.csv")) {
            Files.writeString(
                    run.resolve(name), Files.readString(run.resolve(name)).replaceAll("(?m)^.*,catch_cv,.*\n", ""));
        }
        edit(run.resolve("decision-matrix.csv"), "base,conservation,A,[^,]*", "base,conservation,A,7.5");
        int next = Numerics.CURRENT.revision() + 1;
        Numerics later =
                new Numerics(next, List.of(Correction.of(next, "closures").movesMetrics("p_closure")));

        Report.write(run, Manifest.read(run), later);

        JsonNode data = Reports.assertShowsTheMetricsOf(run);
        assertThat(data.at("/matrix/0/mean_rank").asDouble()).isEqualTo(7.5);
        assertThat(data.at("/cells/0/scores/p_closure")).hasSize(2).allMatch(JsonNode::isNull);
        assertThat(data.at("/cells/0/scores/mean_tac_kt")).hasSize(2).allMatch(JsonNode::isNumber);
        assertThat(data.get("revision_notice").asText()).contains("as revision 1 ", "'closures'");
    }

    private Path copy(String name) throws IOException {
        try (Stream<Path> files = Files.walk(STORED.resolve(name))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(STORED.relativize(file)));
            }
        }
        return folder.resolve(name);
    }
}

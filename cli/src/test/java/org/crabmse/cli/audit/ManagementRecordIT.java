package org.crabmse.cli.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crabmse.cli.Commands.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.crabmse.testing.Fixtures;
import org.crabmse.testing.Programs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** One run over Kafka with die-offs, a currency, a rival stock, levers, P*, a hindcast and a rebuilding plan. */
@Timeout(600)
class ManagementRecordIT {
    private static final String STUDY = """
            name: recorded
            stock: usual.yaml
            hindcast_from: 2011
            replicates: 1
            years: 3
            estimator: survey_and_assessment
            management: {federal: {p_star: 0.4}}
            scenarios:
              - {name: heat, mortality_change: {events: {probability: 0.9, factor: 3}}}
              - {name: rival, stock: rival.yaml, assessed_with: scenario, mortality_change: {resample_years: 2004-2007}}
            rules:
              - {name: large, type: abc, federal: {currency_from_mm: 80}}
              - name: gear
                type: formula
                parameters: {tac_kt: share * abc_retained_kt, let: {share: 0.5}}
                levers: {legal_size_mm: 85, bycatch: {trawl: {limit_kt: 0.001}}}
            metrics:
              record_let: [share]
              rebuilding: {t_max: reduced_fishing}
            """;

    @TempDir
    static Path home;

    static Path study;
    static Path run;

    @BeforeAll
    static void runOverKafka() throws IOException, InterruptedException {
        Files.copy(Fixtures.SMALL_STOCK, home.resolve("usual.yaml"));
        Fixtures.edit(
                Files.copy(Fixtures.SMALL_STOCK, home.resolve("rival.yaml")), "m: \\{value: 0.25", "m: {value: 0.3");
        study = Files.writeString(home.resolve("study.yaml"), STUDY);
        run = home.resolve("run");
        try (Programs programs = new Programs(home)) {
            programs.run(0, Map.of(), Programs.application("cli", "run", study, "--out", run));
        }
    }

    @Test
    void extendedItHasTheBytesOfALargerRunInProcess() {
        Path extended = home.resolve("extended");
        Path whole = home.resolve("whole");
        succeed("extend", run, "--replicates=2", "--in-process", "--out", extended);
        String notes = succeed("run", study, "--replicates=2", "--in-process", "--out", whole)
                .err();

        Fixtures.assertSameResults(whole, extended);
        assertThat(extended.resolve("rebuilding-by-year.csv"))
                .hasSameBinaryContentAs(whole.resolve("rebuilding-by-year.csv"));
        assertThat(whole.resolve("trajectories.csv"))
                .content()
                .contains("large_males_kt", "reduced_status", "let_share");
        String[] said = {
            "die-off",
            "M of a random year",
            "hindcast",
            "P* of 0.4",
            "from 80 mm",
            "the truth is stock",
            "also sets",
            "let_share"
        };
        assertThat(notes).contains(said).contains("rebuilding plan");
        assertThat(extended.resolve("report.html")).content().contains(said);
    }

    @Test
    void itsArchiveIsAuditedAndExplainedAndEachRuleReplayedOnItsOwnEstimatesAlone() {
        Path archive = home.resolve("run.jsonl.gz");
        succeed("archive", run, "--to", archive);

        assertThat(succeed("audit", archive).out()).contains("The audit passed", "4 trajectories");
        assertThat(succeed("explain", archive, "--scenario=rival", "--rule=gear", "--replicate=1", "--year=2013")
                        .out())
                .contains("share", "decides the same");
        assertThat(succeed("replay", archive, "--rules=gear").out().lines().skip(1))
                .hasSize(6)
                .allMatch(row -> row.contains(",gear,1,"));
    }
}

package org.crabmse.cli.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crabmse.cli.Commands.succeed;

import java.nio.file.Files;
import java.nio.file.Path;
import org.crabmse.cli.hosting.InProcessLoop;
import org.crabmse.events.numerics.Numerics;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Die-offs, a rebuilding plan and recorded values, as their messages carry them. */
class RebuildingAuditTest {
    @TempDir
    Path folder;

    @Test
    void theAuditRebuildsTheTablesAndExplainShowsTheFormulasValues() throws Exception {
        Files.writeString(folder.resolve("study.yaml"), """
                name: plan
                stock: '%s'
                replicates: 2
                years: 4
                estimator: shortcut
                scenarios:
                  - {name: heat, mortality_change: {resample_years: all, events: {probability: 0.5, factor: 3, to_mm: 70}}}
                rules: [{name: A, type: formula, parameters: {tac_kt: share * mmb_kt, let: {share: 1 / 8}}}]
                metrics: {record_let: [share], rebuilding: {t_max: reduced_fishing}}
                """.formatted(Fixtures.SMALL_STOCK));
        Path out = Files.createDirectory(folder.resolve("run"));
        OtherNumerics run =
                OtherNumerics.run(folder.resolve("study").toString(), out, InProcessLoop.withoutReport(out));

        assertThat(String.join("\n", run.auditFolder(Numerics.CURRENT).lines()))
                .contains("The audit passed", "rebuilding.csv", "rebuilding-by-year.csv");
        assertThat(succeed(
                                "explain",
                                run.archive(folder.resolve("run.jsonl")),
                                "--rule=A",
                                "--replicate=1",
                                "--year=2013")
                        .out())
                .containsPattern("share +0.1250");
        Files.writeString(out.resolve("rebuilding.csv"), "other\n");
        assertThat(run.auditFolder(Numerics.CURRENT).passed()).isFalse();
    }
}

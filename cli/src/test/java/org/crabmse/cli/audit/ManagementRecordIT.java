package org.crabmse.cli.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crabmse.cli.Commands.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crabmse.cli.hosting.InProcessLoop;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The record of a study with a currency, a rival stock and levers, as it is read back from its messages. */
class ManagementRecordIT {
    @TempDir
    Path folder;

    @Test
    void anArchiveIsAuditedAndEachRuleReplayedOnItsOwnEstimatesAlone() throws IOException, InterruptedException {
        Files.copy(Fixtures.SMALL_STOCK, folder.resolve("usual.yaml"));
        Fixtures.edit(
                Files.copy(Fixtures.SMALL_STOCK, folder.resolve("rival.yaml")), "m: \\{value: 0.25", "m: {value: 0.3");
        Files.writeString(folder.resolve("study.yaml"), """
                name: recorded
                stock: usual.yaml
                replicates: 1
                years: 3
                estimator: survey_and_assessment
                scenarios: [{name: usual}, {name: rival, stock: rival.yaml, assessed_with: scenario}]
                rules:
                  - {name: large, type: abc, federal: {currency_from_mm: 80}}
                  - {name: gear, type: abc, levers: {legal_size_mm: 85, bycatch: {trawl: {limit_kt: 0.001}}}}
                """);
        Path run = Files.createDirectory(folder.resolve("run"));
        Path archive = OtherNumerics.run(folder.resolve("study").toString(), run, InProcessLoop.withoutReport(run))
                .archive(folder.resolve("run.jsonl.gz"));
        succeed("audit", archive);
        assertThat(succeed("replay", archive, "--rules=gear").out().lines().skip(1))
                .hasSize(6)
                .allMatch(row -> row.contains(",gear,1,"));
    }
}

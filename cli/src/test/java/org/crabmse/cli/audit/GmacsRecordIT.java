package org.crabmse.cli.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crabmse.cli.Commands.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crabmse.cli.Commands;
import org.crabmse.cli.hosting.InProcessLoop;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that read a run's messages, on a study that refits a GMACS folder. */
class GmacsRecordIT {
    @TempDir
    Path folder;

    @Test
    void anArchiveIsAuditedExplainedAndExportedAsItsSeedWouldBe() throws IOException, InterruptedException {
        Path study =
                Files.writeString(folder.resolve("study.yaml"), """
                name: recorded
                stock: '%s'
                replicates: 2
                years: 3
                estimator: assessment
                rules: [{name: r, type: formula, parameters: {tac_kt: 0.05 * mmb_kt}}]
                """.formatted(Fixtures.shared("data/gmacs/SMBKC")));
        Path run = Files.createDirectory(folder.resolve("run"));
        Path archive = OtherNumerics.run(folder.resolve("study").toString(), run, InProcessLoop.withoutReport(run))
                .archive(folder.resolve("run.jsonl.gz"));
        succeed("audit", archive);
        assertThat(succeed("explain", archive, "--rule=r", "--replicate=2", "--year=2026")
                        .out())
                .contains("2026");

        Commands.Result recorded = export(archive, "recorded");
        assertThat(recorded.err()).isEmpty();
        assertThat(recorded.out()).contains("with catches to 2025");
        succeed("run", study, "--in-process", "--out", folder.resolve("silent"));
        export(folder.resolve("silent"), "simulated");
        assertThat(List.of("model.dat", "gmacs.pin"))
                .allSatisfy(name -> assertThat(folder.resolve("recorded").resolve(name))
                        .hasSameBinaryContentAs(folder.resolve("simulated").resolve(name)));
    }

    private Commands.Result export(Path source, String to) {
        return succeed(
                "export-assessment", source, "--rule=r", "--replicate=2", "--year=2026", "--to", folder.resolve(to));
    }
}

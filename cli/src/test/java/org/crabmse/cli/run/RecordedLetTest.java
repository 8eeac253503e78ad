package org.crabmse.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crabmse.cli.Commands;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A formula's named values in trajectories.csv. */
class RecordedLetTest {
    @TempDir
    Path folder;

    private Path study(String names) throws IOException {
        return Files.writeString(folder.resolve("study.yaml"), """
                name: workings
                stock: '%s'
                replicates: 2
                years: 3
                estimator: shortcut
                rules:
                  - {name: mine, type: formula, parameters: {tac_kt: 0.5 * Tenth_kt, let: {Tenth_kt: mmb_kt / 10}}}
                  - {name: ramp, type: ramp, parameters: {highest_rate: 0.1}}
                metrics: {record_let: %s}
                """.formatted(Fixtures.SMALL_STOCK, names));
    }

    @Test
    void eachNameGetsAColumnThatOtherRulesLeaveEmpty() throws IOException {
        succeed("run", study("[Tenth_kt]"), "--in-process", "--out", folder.resolve("run"));

        assertThat(csv(folder.resolve("run/trajectories.csv"))).hasSize(12).allSatisfy(row -> {
            if (row.get("rule").equals("mine")) {
                assertThat(number(row, "let_tenth_kt")).isEqualTo(number(row, "mmb_estimate_kt") / 10);
            } else {
                assertThat(row.get("let_tenth_kt")).isEmpty();
            }
        });
    }

    @Test
    void aNameMustBelongToARuleOfTheFile() throws IOException {
        assertThat(Commands.command("validate", study("[tenth]")).err()).contains("metrics.record_let", "tenth_kt");
        succeed("validate", study("[tenth_kt]"), "--rules", "ramp");
    }
}

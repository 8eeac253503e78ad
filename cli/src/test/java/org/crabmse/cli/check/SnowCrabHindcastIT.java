package org.crabmse.cli.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.number;
import static org.crabmse.testing.Fixtures.shared;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crabmse.cli.Commands.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnowCrabHindcastIT {
    @Test
    void theCollapseLiesBelowFuturesThatKnowNothingOfIt(@TempDir Path folder) throws IOException {
        Path snow = shared("data/gmacs/snow-2025");
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                name: snow
                stock: '%s'
                hindcast_from: 2018
                replicates: 19
                years: 5
                estimator: perfect
                rules: [{name: ramp, type: ramp, parameters: {highest_rate: 0.15}}]
                """.formatted(snow));
        succeed("run", study, "--in-process", "--out", folder.resolve("run"));

        Result result = command("check", folder.resolve("run"), snow, "--out", folder.resolve("check"));

        // The assessment's blocks for the die-off raise M from 0.29 to over 0.5.
        assertThat(csv(folder.resolve("run/trajectories.csv"))).allMatch(row -> number(row, "natural_mortality") < 0.4);
        assertThat(result.status()).as(result.err()).isEqualTo(1);
        assertThat(csv(folder.resolve("check/check.csv")))
                .filteredOn(row ->
                        row.get("kind").equals("index") && row.get("year").equals("2021"))
                .hasSize(2)
                .allMatch(row -> number(row, "percentile") == 0);
    }
}

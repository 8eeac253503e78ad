package org.crabmse.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crabmse.testing.Fixtures;
import org.crabmse.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The survey estimators and faults in the data, on a GMACS folder whose first simulated year is 2024. */
@Timeout(600)
class GmacsFaultsIT {
    @TempDir
    Path folder;

    @Test
    void everyFaultReachesAGmacsRefitInItsOwnYear() throws IOException {
        succeed("run", study("assessment", """
                  - {name: base}
                  - {name: late, sampling: {delays: {years: 2026, years_late: 1}}}
                  - {name: lost, sampling: {skip_years: 2026}}
                  - {name: biased, sampling: {catch_bias: {years: 2025-, factor: 3}}}
                  - {name: unseen, sampling: {unobserved_discards: {years: 2025-, share: 1}}}
                  - {name: doubled, sampling: {catchability: {factors: {2026: 2}}}}
                  - {name: stable, sampling: {hyperstability: {years: 2026-, power: 0.3}}}
                  - {name: noisy, sampling: {extra_noise: {years: 2026-, cv: 0.5}}}
                  - {name: shifted, selectivity_change: {source: NMFS_Trawl, shift_mm: {2026: 15}}}
                """), "--in-process", "--out", folder.resolve("run"));
        Map<String, List<Double>> mmbKt = csv(folder.resolve("run/trajectories.csv")).stream()
                .collect(Collectors.groupingBy(
                        row -> row.get("scenario"),
                        Collectors.mapping(row -> number(row, "mmb_estimate_kt"), Collectors.toList())));
        List<Double> base = mmbKt.remove("base");
        assertThat(mmbKt).hasSize(8).allSatisfy((scenario, own) -> {
            assertThat(own.subList(0, 2)).isEqualTo(base.subList(0, 2));
            assertThat(own.get(2)).isPositive().isNotEqualTo(base.get(2));
        });
        assertThat(mmbKt.get("late").get(4)).as("once all has come").isCloseTo(base.get(4), withinPercentage(0.1));
        assertThat(mmbKt.get("doubled").get(4)).isGreaterThan(1.1 * base.get(4));
    }

    @Test
    void managersWithNoModelPassThroughKafkaTheAuditAndExplain() throws Exception {
        Path study = study("survey", """
                  - name: bad
                    growth_change: {factors: {2026: 0.9}}
                    sampling: {skips: {probability: 0.3}, delays: {form: sizes, years_late: 1}, extra_noise: {cv: 0.2}}
                """);
        Path run = folder.resolve("kafka");
        try (Programs programs = new Programs(folder)) {
            programs.run(0, Map.of(), Programs.application("cli", "run", study, "--out", run));
        }
        succeed("run", study, "--in-process", "--out", folder.resolve("in process"));
        Fixtures.assertSameResults(folder.resolve("in process"), run);
        assertThat(succeed("audit", run).out()).contains("The audit passed");
        assertThat(succeed("explain", run, "--rule=a", "--replicate=1", "--year=2027")
                        .out())
                .contains("read the survey alone", "decides the same");
    }

    private Path study(String estimator, String scenarios) throws IOException {
        return Files.writeString(
                folder.resolve("study.yaml"), """
                name: a
                stock: %s
                estimator: %s
                replicates: 1
                years: 5
                rules: [{name: a, type: formula, parameters: {tac_kt: "min(0.03, mmb_kt)"}}]
                scenarios:
                %s""".formatted(Fixtures.shared("data/gmacs/SMBKC"), estimator, scenarios));
    }
}

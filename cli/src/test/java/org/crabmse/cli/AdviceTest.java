package org.crabmse.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crabmse.cli.Fixtures.command;
import static org.crabmse.cli.Fixtures.csv;
import static org.crabmse.cli.Fixtures.example;
import static org.crabmse.cli.Fixtures.number;
import static org.crabmse.cli.Fixtures.shared;
import static org.crabmse.cli.Fixtures.succeed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.cli.Fixtures.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands advise and tune, and rules written as formulas. */
class AdviceTest {
    @TempDir
    Path folder;

    @Test
    void theRealAssessmentGivesTheFifteenTacsOf2018() throws IOException {
        succeed(
                "advise",
                example("tanner-2020"),
                "--stock",
                shared("data/tanner-2018"),
                "--out",
                folder.resolve("out"));

        assertThat(csv(folder.resolve("out/advice.csv")).stream()
                        .mapToDouble(row -> number(row, "tac_kt"))
                        .toArray())
                .containsExactly(
                        new double[] {
                            10.0317, 6.4071, 9.6191, 12.8184, 13.6629, 16.6944, 10.0317, 10.9606, 12.0985, 8.1978,
                            12.8184, 8.1978, 10.9304, 13.6629, 13.6629
                        },
                        within(1e-4));
    }

    @Test
    void aFormulaGivesTheResultsOfTheBuiltInRule() throws IOException {
        succeed("run", example("tanner-history"), "--replicates=4", "--in-process", "--out", folder.resolve("out"));

        Map<String, List<Double>> tacs = csv(folder.resolve("out/trajectories.csv")).stream()
                .collect(Collectors.groupingBy(
                        row -> row.get("rule"), Collectors.mapping(row -> number(row, "tac_kt"), Collectors.toList())));
        assertThat(tacs.get("HCR4_1-formula"))
                .hasSize(200)
                .zipSatisfy(
                        tacs.get("HCR4_1"),
                        (formula, builtIn) -> assertThat(formula).isCloseTo(builtIn, within(1e-9)));
    }

    @Test
    void aFaultyFormulaIsRefusedBeforeTheRunWithItsPosition() throws IOException {
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                name: faulty
                stock: tanner
                replicates: 1
                years: 1
                rules: [{name: A, type: formula, parameters: {tac_kt: 0.1 * mbm_kt}}]
                """);

        Result result = command("run", study, "--in-process", "--out", folder.resolve("out"));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("study.yaml", "line 5", "mbm_kt", "character 7", "mmb_kt");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void tuningMeetsItsTargetAndFreshSeedsConfirmIt() throws IOException {
        Result result = tune("p_catch_above_ofl=0.1");

        assertThat(result.status()).as(result.err()).isZero();
        Map<String, CSVRecord> stages = csv(folder.resolve("out/tuning.csv")).stream()
                .collect(Collectors.toMap(row -> row.get("stage"), row -> row, (first, second) -> first));
        CSVRecord fresh = stages.get("confirmation");
        assertThat(number(stages.get("answer"), "metric_value")).isBetween(0.09, 0.1);
        assertThat(fresh.get("seed")).isNotEqualTo(stages.get("answer").get("seed"));
        assertThat(number(fresh, "metric_value")).isCloseTo(0.1, within(3 * number(fresh, "mc_se")));
    }

    @Test
    void aTargetOutOfReachIsReportedWithTheRangeSeen() {
        Result result = tune("mean_tac_kt=500");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("cannot be reached", "mean_tac_kt ran from");
    }

    private Result tune(String target) {
        return command(
                "tune",
                example("tanner-history"),
                "--rule=HCR4_1",
                "--parameter=highest_rate",
                "--target",
                target,
                "--replicates=20",
                "--years=30",
                "--out",
                folder.resolve("out"));
    }
}

package org.crabmse.cli.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.example;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.cli.Commands;
import org.crabmse.cli.Commands.Result;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TuneCommandTest {
    @TempDir
    Path folder;

    @Test
    void theMostCatchWithinALimitIsWhatARunOfThatSettingGives() throws IOException {
        Path out = folder.resolve("most");
        Result result = tuneFamily(
                "[0.1, 0.2]",
                "--maximise=mean_catch_kt",
                "--target=mean_tac_kt<=3",
                "--second-parameter=lowest_rate",
                "--second-range=0.01,0.05",
                "--replicates=3",
                "--years=2",
                "--out=" + out);

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out())
                .contains("gives the most mean_catch_kt with mean_tac_kt at most 3", "fresh seed 8", "median_mmb_kt");
        CSVRecord answer = csv(out.resolve("tuning.csv")).stream()
                .filter(row -> row.get("stage").equals("answer"))
                .findFirst()
                .orElseThrow();
        assertThat(number(answer, "metric_value")).isLessThanOrEqualTo(3);
        Path study = family(answer.get("value"));
        Files.writeString(
                study,
                Files.readString(study).replace("lowest_rate: 0.05", "lowest_rate: " + answer.get("second_value")));
        Commands.succeed("run", study, "--in-process", "--replicates=3", "--years=2", "--out", folder.resolve("run"));
        assertThat(csv(folder.resolve("run/metrics.csv")))
                .filteredOn(row -> row.get("metric").equals("mean_catch_kt"))
                .singleElement()
                .satisfies(row ->
                        assertThat(number(row, "value")).isCloseTo(number(answer, "maximised_value"), within(1e-9)));
    }

    @Test
    void metricsThatRestOnOtherRulesHoldWhileOneIsTuned() throws IOException {
        Path study = Files.writeString(folder.resolve("others.yaml"), """
                name: others
                stock: '%s'
                replicates: 1
                years: 2
                estimator: perfect
                rules:
                  - {name: mine, type: formula, parameters: {tac_kt: rate * mmb_kt, let: {rate: 0.1}}}
                  - {name: large, type: abc, federal: {currency_from_mm: 80}}
                  - {name: ramp, type: ramp, parameters: {highest_rate: 0.1}}
                metrics:
                  record_let: [rate]
                  decision_matrix: [{name: catch, metrics: [mean_catch_kt], without: [mine]}]
                """.formatted(Fixtures.SMALL_STOCK));

        assertThat(Commands.succeed(
                                "tune",
                                study,
                                "--rule=ramp",
                                "--parameter=highest_rate",
                                "--range=0.05,0.1",
                                "--maximise=mean_catch_kt",
                                "--target=median_large_males_kt>=0")
                        .out())
                .contains("gives the most mean_catch_kt");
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

    @Test
    void aFamilyIsTunedAndItsMainMetricsAreThoseOfARunAtTheAnswer() throws IOException {
        Result result = tuneFamily("[0.1, 0.15, 0.2]", "--target=p_catch_above_ofl=0.1");

        assertThat(result.status()).as(result.err()).isZero();
        String answer = StringUtils.substringBetween(result.out(), "ramp: highest_rate = ", "\n")
                .strip();
        Commands.succeed("run", family(answer), "--seed=8", "--in-process", "--out", folder.resolve("run"));
        assertThat(csv(folder.resolve("run/metrics.csv")))
                .filteredOn(row -> row.get("metric").matches("mean_tac_kt|median_mmb_kt"))
                .hasSize(2)
                .allSatisfy(row -> assertThat(StringUtils.normalizeSpace(result.out()))
                        .contains(String.format(
                                Locale.ROOT,
                                "%s %.2f (%.2f)",
                                row.get("metric"),
                                number(row, "value"),
                                number(row, "mc_se"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p_catch_above_ofl=0.1 | 0.05,0.1 | was always 0. The fleet stops at the OFL, and with the perfect estimator
            median_mmb_kt=0.1     | 0.1,0.8  | At 0.8, the fleet stopped at the OFL in
            mean_tac_kt=0.001     | 0.05,0.1 | an end of what the rule allows
            """)
    void aWiderRangeIsNotAdvisedWhereItCannotHelp(String target, String range, String cause) throws IOException {
        Result result =
                tuneFamily("[0.1, 0.2]", "--estimator=perfect", "--replicates=2", "--target", target, "--range", range);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains(cause).doesNotContainIgnoringCase("widen");
    }

    private Result tuneFamily(String rates, String... options) throws IOException {
        return command(Stream.concat(
                        Stream.of("tune", family(rates), "--rule=ramp", "--parameter=highest_rate"), Stream.of(options))
                .toArray());
    }

    private Path family(String rates) throws IOException {
        return Files.writeString(folder.resolve("study.yaml"), """
                name: family
                stock: red-king
                replicates: 10
                years: 10
                seed: 7
                estimator: shortcut
                rules: [{name: ramp, type: ramp, parameters: {lowest_rate: 0.05, highest_rate: %s}}]
                metrics: {shown: [mean_tac_kt, median_mmb_kt, p_catch_above_ofl]}
                """.formatted(rates));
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

package org.crabmse.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.cli.report.PageChecks.csvOf;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.cli.Browser;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the files, the terminal and the report say of a TAC that cannot be taken, and of replicates that share a draw. */
class CatchAndErrorsIT {
    private static final int DRAWS = 3;
    private static final int REPLICATES = 12;

    @TempDir
    static Path home;

    static Path run;
    static String printed;

    @BeforeAll
    static void runAStudy() throws IOException {
        run = home.resolve("run");
        printed = succeed("run", Files.writeString(home.resolve("study.yaml"), """
                name: t
                stock: tanner
                replicates: 12
                years: 2
                estimator: perfect
                parameter_uncertainty: {method: normal, draws: 3}
                rules:
                  - {name: modest, type: ramp, parameters: {highest_rate: 0.1}}
                  - {name: greedy, type: formula, parameters: {tac_kt: 2 * ofl_kt}}
                """), "--in-process", "--out", run)
                .out();
    }

    @Test
    void theOflCutsATacOfTwiceItselfInEveryYear() throws IOException {
        assertThat(metric("metrics.csv", "greedy", "p_catch_cut", "value")).isEqualTo(1);
        assertThat(metric("metrics.csv", "modest", "p_catch_cut", "value")).isZero();
        assertThat(printed)
                .containsPattern("mean_tac_kt +p_catch_cut")
                .contains("greedy 100%", "over 3 posterior draws");
    }

    @Test
    void theErrorsInTheFilesAreThoseOfTheDrawsMeans() throws IOException {
        double[] catches = catches("modest");
        double expected = errorOverDraws(replicate -> catches[replicate]);
        assertThat(metric("metrics.csv", "modest", "mean_catch_kt", "mc_se")).isCloseTo(expected, within(1e-9));
        assertThat(metric("across-scenarios.csv", "modest", "mean_catch_kt", "mc_se"))
                .isCloseTo(expected, within(1e-9));
    }

    @Test
    void theReportSpeaksOfTheCatchAndClustersItsPairedDifferences(@TempDir Path downloads) throws Exception {
        double[] greedy = catches("greedy");
        double[] modest = catches("modest");
        try (Browser browser = new Browser(downloads)) {
            browser.open(run.resolve("report.html").toUri().toString());
            String summary = String.join(" ", browser.texts("#summary p"));
            assertThat(Double.parseDouble(StringUtils.substringBetween(summary, "most catch: ", " ")))
                    .isCloseTo(metric("metrics.csv", "greedy", "mean_catch_kt", "value"), within(0.05));
            assertThat(summary)
                    .containsPattern("greedy gives the most catch: [^B]*But .* below the TAC in 100% of years");
            assertThat(browser.texts("main").get(0))
                    .contains("The fleet stops short of the TAC", "12 futures share 3 draws");
            assertThat(number(csvOf(browser, "paired-mean_catch_kt").get(0), "mc_se"))
                    .isCloseTo(
                            errorOverDraws(replicate -> greedy[replicate] - modest[replicate]), withinPercentage(0.1));
            browser.assertClean("file:");
        }
    }

    private static double errorOverDraws(IntToDoubleFunction score) {
        double[] means = IntStream.range(0, DRAWS)
                .mapToDouble(draw -> IntStream.iterate(draw, i -> i < REPLICATES, i -> i + DRAWS)
                        .mapToDouble(score)
                        .average()
                        .orElseThrow())
                .toArray();
        double mean = DoubleStream.of(means).average().orElseThrow();
        return Math.sqrt(DoubleStream.of(means)
                        .map(each -> (each - mean) * (each - mean))
                        .sum()
                / (DRAWS - 1)
                / DRAWS);
    }

    /** Each replicate's mean over its two years. */
    private static double[] catches(String rule) throws IOException {
        double[] means = new double[REPLICATES];
        csv(run.resolve("trajectories.csv")).stream()
                .filter(row -> row.get("rule").equals(rule))
                .forEach(row -> means[Integer.parseInt(row.get("replicate")) - 1] += number(row, "retained_kt") / 2);
        return means;
    }

    private static double metric(String file, String rule, String metric, String column) throws IOException {
        return csv(run.resolve(file)).stream()
                .filter(row -> row.get("rule").equals(rule) && row.get("metric").equals(metric))
                .mapToDouble(row -> number(row, column))
                .findFirst()
                .orElseThrow();
    }
}

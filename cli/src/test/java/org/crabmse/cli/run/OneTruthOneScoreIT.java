package org.crabmse.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.population.Maturity;
import org.crabmse.population.RateAverage;
import org.crabmse.population.StockYear;
import org.crabmse.study.Yardstick;
import org.crabmse.study.input.Names;
import org.crabmse.study.stock.HistoricalState;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.StockReader;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A seeded property: one random truth, written in several ways, gets one score on every stock. */
class OneTruthOneScoreIT {
    private static final int YEARS = 12;
    private static final String RULES = """
            rules:
              - {name: ofl, type: formula, parameters: {tac_kt: ofl_retained_kt}}
              - {name: ramp, type: ramp, parameters: {highest_rate: 0.15}, limits: {max_change: 0.2}}
            """;

    @TempDir
    Path folder;

    private String stock = "";
    private Yardstick yardstick = Yardstick.HISTORY;

    static Stream<String> stocks() {
        return Stream.concat(
                StockReader.BUNDLED.stream(),
                Stream.of(
                        "tanner-2018",
                        "gmacs/BBRKC",
                        "gmacs/EAG",
                        "gmacs/SMBKC",
                        "gmacs/Tanner",
                        "gmacs/snow",
                        "gmacs/snow-2024",
                        "gmacs/snow-2025"));
    }

    @ParameterizedTest
    @MethodSource("stocks")
    void onEveryStockAndYardstick(String name) throws IOException {
        stock = StockReader.BUNDLED.contains(name)
                ? name
                : Fixtures.shared("data/" + name).toString();
        History history = new History(StockReader.read(stock, Path.of("")));
        Random random = new Random(name.hashCode() + Long.getLong("seed", 0));
        for (Yardstick each : Yardstick.values()) {
            yardstick = each;
            check(history, random);
        }
    }

    private void check(History history, Random random) throws IOException {
        int first = history.stock().assessmentYear();
        double millions = history.meanRecruitment().value() * (0.3 + 1.5 * random.nextDouble());
        double factor = 0.7 + random.nextDouble();
        double status = 0.15 + 1.2 * random.nextDouble();
        String trend = "mortality_change: {factors: {%d: %s}}".formatted(first, factor);
        String bias = "mortality_change: {noise: {bias: %s}}".formatted(factor);
        String level = "natural_mortality: " + levels(history, factor);
        String start = "start: {status: %s}".formatted(status);

        Path drawn = run(
                "drawn",
                List.of(
                        "{name: as-assessed}",
                        "{name: noisy, %s, %s, recruitment: {type: mean, mean_millions: %s, sigma: 0.6, regimes: [{years: 4, factor: 0.6}, {years: 5, factor: 1.4}]}}"
                                .formatted(start, trend, millions),
                        "{name: curve, %s, %s, recruitment: {type: beverton_holt, steepness: 0.9, sigma: 0.4}}"
                                .formatted(start, trend)));
        assertAdviceIsTheFirstYear(drawn);

        double fMsy = number(years(drawn, "noisy", "ofl").get(0), "f35");
        String startAtRate = "start: {status: %s, at_rate: %s, sigma: 0, correlation: 0.5}"
                .formatted(status, fMsy * (status < 0.25 ? 0 : Math.min(1, (status - 0.1) / 0.9)));
        String steady = "recruitment: {type: mean, sigma: 0, %s}";
        Path respelt = run(
                "respelt",
                List.of(
                        "{name: noisy, %s, %s, recruitment: %s}"
                                .formatted(
                                        startAtRate,
                                        level,
                                        series(
                                                years(drawn, "noisy", "ofl").stream()
                                                        .map(row -> number(row, "recruits_millions"))
                                                        .toList(),
                                                first)),
                        "{name: curve, %s, %s, recruitment: {type: beverton_holt, steepness: 0.9, sigma: 0.4}}"
                                .formatted(startAtRate, level),
                        "{name: mean, %s, %s, %s}"
                                .formatted(start, trend, steady.formatted("mean_millions: " + millions)),
                        "{name: series, %s, %s, recruitment: %s}"
                                .formatted(start, level, series(Collections.nCopies(YEARS, millions), first)),
                        "{name: capped, %s, %s, %s}"
                                .formatted(
                                        startAtRate,
                                        bias,
                                        steady.formatted(
                                                "mean_millions: " + 3 * millions + ", most_millions: " + millions)),
                        "{name: regime, %s, %s, %s}"
                                .formatted(
                                        start,
                                        bias,
                                        steady.formatted("mean_millions: " + 2 * millions
                                                + ", regimes: [{years: 3, factor: 0.5}]")),
                        "{name: driven, %s, %s, %s}"
                                .formatted(
                                        startAtRate,
                                        trend,
                                        steady.formatted("mean_millions: " + millions / Math.E
                                                + ", driver: {sd: 0, mean: 2, slope: 0.5}"))));
        for (String scenario : List.of("noisy", "curve")) {
            assertSameScores(drawn, scenario, respelt, scenario);
        }
        for (String scenario : List.of("series", "capped", "regime", "driven")) {
            assertSameScores(respelt, "mean", respelt, scenario);
        }
        for (Path run : List.of(drawn, respelt)) {
            assertThat(csv(run.resolve("metrics.csv")))
                    .filteredOn(row -> row.get("metric").matches("p_catch_above_ofl|mare_(ofl|bmsy|fmsy)"))
                    .isNotEmpty()
                    .allSatisfy(row -> assertThat(row.get("value").isEmpty() ? 0 : number(row, "value"))
                            .as(yardstick + " " + row.toList())
                            .isCloseTo(0, within(1e-9)));
        }
    }

    private void assertAdviceIsTheFirstYear(Path run) throws IOException {
        Path advice = folder.resolve("advice-" + yardstick);
        succeed("advise", run + ".yaml", "--out", advice);
        assertThat(csv(advice.resolve("advice.csv"))).hasSize(2).allSatisfy(row -> {
            CSVRecord year = years(run, "as-assessed", row.get("rule")).get(0);
            assertClose(number(year, "tac_kt"), number(row, "tac_kt"), "TAC of " + row.get("rule"));
            assertClose(number(year, "ofl_kt"), number(row, "ofl_kt"), "OFL");
        });
    }

    private void assertSameScores(Path run, String scenario, Path otherRun, String other) throws IOException {
        List<CSVRecord> expected = rows(run, "metrics.csv", scenario);
        List<CSVRecord> actual = rows(otherRun, "metrics.csv", other);
        assertThat(actual).hasSameSizeAs(expected).hasSizeGreaterThan(40);
        for (int i = 0; i < expected.size(); i++) {
            String what = other + " " + expected.get(i).get("rule") + " "
                    + expected.get(i).get("metric");
            if (expected.get(i).get("value").isEmpty()) {
                assertThat(actual.get(i).get("value")).as(what).isEmpty();
            } else {
                assertClose(number(actual.get(i), "value"), number(expected.get(i), "value"), what);
            }
        }
    }

    private void assertClose(double actual, double expected, String what) {
        assertThat(actual)
                .as(yardstick + " " + what)
                .isCloseTo(expected, within(1e-9 * Math.max(1, Math.abs(expected))));
    }

    private static String levels(History history, double factor) {
        StockYear own = new HistoricalState(history, RateAverage.MEAN).referenceYear();
        return history.stock().sexes().stream()
                .flatMap(sex -> Stream.of(Maturity.values())
                        .map(maturity -> "{sex: %s, maturity: %s, per_year: %s}"
                                .formatted(
                                        Names.of(sex),
                                        Names.of(maturity),
                                        factor * own.naturalMortality(sex.ordinal(), maturity))))
                .toList()
                .toString();
    }

    private static String series(List<Double> millions, int firstYear) {
        return IntStream.range(0, YEARS)
                .mapToObj(i -> (firstYear + i) + ": " + millions.get(i))
                .collect(Collectors.joining(", ", "{type: series, millions: {", "}}"));
    }

    private Path run(String name, List<String> scenarios) throws IOException {
        Path out = folder.resolve(name + "-" + yardstick);
        Path file = Files.writeString(
                Path.of(out + ".yaml"), """
                name: one truth
                stock: '%s'
                estimator: perfect
                yardstick: %s
                replicates: 1
                years: %d
                scenarios: %s
                %s""".formatted(stock, Names.of(yardstick), YEARS, scenarios, RULES));
        succeed("run", file, "--in-process", "--out", out);
        return out;
    }

    private static List<CSVRecord> years(Path run, String scenario, String rule) throws IOException {
        return rows(run, "trajectories.csv", scenario).stream()
                .filter(row -> row.get("rule").equals(rule))
                .toList();
    }

    private static List<CSVRecord> rows(Path run, String file, String scenario) throws IOException {
        return csv(run.resolve(file)).stream()
                .filter(row -> row.get("scenario").equals(scenario))
                .toList();
    }
}

package org.crabmse.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.cli.run.SmallRuns.TAKE_OFL;
import static org.crabmse.cli.run.SmallRuns.column;
import static org.crabmse.cli.run.SmallRuns.where;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.cli.Commands;
import org.crabmse.population.Maturity;
import org.crabmse.population.Season;
import org.crabmse.population.Spawning;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.StockReader;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The currency of management, against a separate program's figures and against sums made here. */
class CurrencyIT {
    @TempDir
    Path folder;

    private SmallRuns runs;

    @BeforeEach
    void start() {
        runs = new SmallRuns(folder);
    }

    /** The expected values are those of a separate program that follows GMACS's source. */
    @ParameterizedTest
    @CsvSource({
        "snow-2024, 90.638566, 0.676768, 0.164322, 0.192967",
        "snow-2025, 89.769375, 0.675786, 0.392724, 5.081556"
    })
    void largeSnowCrab(String name, double bMsyKt, double fMsy, double status, double oflKt) throws IOException {
        succeed(
                "reference-points",
                Fixtures.shared("data/gmacs/" + name),
                "--currency-from-mm",
                95,
                Commands.ONE_TAU,
                "--out",
                folder.resolve("out"));
        Map<String, Double> found = Fixtures.summary(folder.resolve("out"));
        Map.of("b35_kt", bMsyKt, "f35", fMsy, "mmb_over_bmsy", status, "ofl_kt", oflKt)
                .forEach((quantity, value) ->
                        assertThat(found.get(quantity)).as(quantity).isCloseTo(value, withinPercentage(0.01)));
    }

    @Test
    void twoCurrenciesAreRefittedAndScoredOnOneYardstick() throws IOException {
        List<CSVRecord> rows = runs.run(
                Fixtures.shared("data/gmacs/snow-2025"),
                2,
                "estimator: assessment",
                "management: {federal: {currency_from_mm: 95}}",
                "rules: [{name: large, " + TAKE_OFL + "}, {name: all, " + TAKE_OFL
                        + ", federal: {currency_from_mm: 0}}]");
        CSVRecord large = where(rows, "rule", "large").get(0);
        CSVRecord all = where(rows, "rule", "all").get(0);
        assertThat(number(large, "ofl_estimate_kt")).isCloseTo(5.081556, withinPercentage(0.5));
        assertThat(number(all, "ofl_estimate_kt")).isCloseTo(51.399497, withinPercentage(0.5));
        assertThat(column(List.of(large, all), "b35_kt")).containsOnly(new double[] {89.769375}, within(0.01));
        assertThat(column(rows, "large_males_kt")).isEqualTo(column(rows, "spawning_kt"));
        assertThat(number(large, "large_males_kt") / 89.769375).isCloseTo(0.392724, withinPercentage(1));
        assertThat(runs.results().resolve("metrics.csv")).content().contains("median_large_males_kt");
        assertThat(runs.results().resolve("report.html"))
                .content()
                .contains("is scored like every rule by mature males from 95 mm");
    }

    /** With one maturity state and with two. Counted from the smallest size, the past is the MMB that GMACS printed. */
    @ParameterizedTest
    @ValueSource(strings = {"SMBKC", "snow"})
    void thePastOfAGmacsModelAddsUpToItsMmb(String name) {
        History history = new History(
                StockReader.read(Fixtures.shared("data/gmacs/" + name).toString(), folder));
        for (int year = history.stock().firstYear(); year <= history.stock().lastYear(); year++) {
            assertThat(history.spawningKt(Spawning.MMB.malesFrom(0), year))
                    .isCloseTo(history.spawningKt(year), withinPercentage(0.01));
        }
    }

    @Test
    void tier4AveragesThePastOfTheLargeMales() throws IOException {
        History history = new History(StockReader.read("tanner", folder));
        double sumKt = 0;
        for (int year = 2001; year <= 2010; year++) {
            Season males = history.seasons(year).get(0);
            // The bins are 5 mm wide, from 25 mm.
            for (int bin = 20; bin < males.atMating().bins(); bin++) {
                sumKt += males.atMating().at(Maturity.MATURE, bin)
                        * males.weights().matureKg()[bin];
            }
        }
        List<CSVRecord> rows = runs.run(
                "tanner",
                2,
                "management: {federal: {tier: 4, years: 2001-2010, currency_from_mm: 125}}",
                "rules: [{name: a, " + TAKE_OFL + "}]");
        assertThat(column(rows, "b35_kt")).containsOnly(new double[] {sumKt / 10}, within(1e-9));
    }

    @Test
    void aStockFishedAtF35SettlesAt35PercentOfItsUnfishedLargeMales() throws IOException {
        List<CSVRecord> rows = runs.run(
                "tanner",
                120,
                "management: {federal: {currency_from_mm: 125, recruits_millions: 200}}",
                "scenarios: [{name: a, recruitment: {type: mean, mean_millions: 200, sigma: 0}}]",
                "rules: [{name: a, " + TAKE_OFL + "}]");
        CSVRecord last = rows.get(119);
        assertThat(number(last, "large_males_kt"))
                .isCloseTo(number(last, "b35_kt"), withinPercentage(0.1))
                .isLessThan(number(last, "mmb_mating_kt") / 2);
    }

    @Test
    void recruitsDoNotDependOnTheCurrency() throws IOException {
        String truth =
                "scenarios: [{name: a, recruitment: {type: beverton_holt}}]\nrules: [{name: a, type: formula, parameters: {tac_kt: '0'}}]";
        assertThat(column(
                        runs.run("tanner", 8, truth, "management: {federal: {currency_from_mm: 125}}"),
                        "recruits_millions"))
                .isEqualTo(column(runs.run("tanner", 8, truth), "recruits_millions"));
    }

    @Test
    void surveyManagersCountTheCurrencyToo() throws IOException {
        String rule = "type: formula, parameters: {tac_kt: spawning_kt / mmb_kt}";
        double[] shares = column(
                runs.run(
                        "tanner",
                        1,
                        "estimator: survey",
                        "rules: [{name: a, " + rule + "}, {name: b, " + rule + ", federal: {currency_from_mm: 125}}]"),
                "tac_kt");
        assertThat(shares[0]).isEqualTo(1);
        assertThat(shares[1]).isBetween(0.1, 0.9);
    }

    @Test
    void whatCannotBeMeantIsRefused() throws IOException {
        assertThat(runs.refusal("tanner", "rules: [{name: a, type: abc, federal: {currency_from_mm: 950}}]"))
                .contains("currency_from_mm", "up to 182");
        assertThat(
                        runs.refusal(
                                "tanner",
                                "rules: [{name: a, type: formula, parameters: {tac_kt: mmb_kt / b35_kt}, federal: {currency_from_mm: 125}}]"))
                .contains("sets MMB against BMSY", "currency_from_mm");
        assertThat(Commands.command("reference-points", "tanner", "--currency-from-mm", 950)
                        .err())
                .contains("option --currency-from-mm");
    }
}

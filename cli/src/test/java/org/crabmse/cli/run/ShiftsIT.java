package org.crabmse.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.cli.Commands;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A true stock that shifts, the shortcut's error in females, and a rule that reads the year. */
class ShiftsIT {
    @TempDir
    Path folder;

    /** A stock with one pulse of fishing, and one with seasons. */
    @ParameterizedTest
    @CsvSource({"tanner, TCF", "BBRKC, Pot_Fishery"})
    void aShiftReachesTheTruthInItsYearAndNeverTheShortcutsManagers(String name, String fleet) throws IOException {
        Object stock = name.equals("tanner") ? name : Fixtures.shared("data/gmacs/" + name);
        Map<String, List<CSVRecord>> years = run("""
                stock: %1$s
                replicates: 1
                years: 12
                scenarios:
                  - {name: base}
                  - name: neutral
                    growth_change: {factors: {2026: 1}}
                    maturity_change: {shift_mm: {2026: 0}}
                    selectivity_change: {source: %2$s, shift_mm: {2026: 0}}
                  - {name: growth, growth_change: {factors: {2026: 0.8}}}
                  - {name: maturity, maturity_change: {shift_mm: {2026: 10}}}
                  - {name: selectivity, selectivity_change: {source: %2$s, shift_mm: {2026: -10}}}
                rules: [{name: a, type: formula, parameters: {tac_kt: 0.05 * mmb_kt}}]
                """.formatted(stock, fleet));
        List<CSVRecord> base = years.get("base");
        int shifted = 2026 - (int) number(base.get(0), "year");
        assertThat(cells(years.get("neutral"))).isEqualTo(cells(base));
        for (String scenario : List.of("growth", "maturity", "selectivity")) {
            List<CSVRecord> own = years.get(scenario);
            assertThat(cells(own.subList(0, shifted - 1))).isEqualTo(cells(base.subList(0, shifted - 1)));
            assertThat(own.get(shifted - 1).get("mmb_next_july_kt"))
                    .isEqualTo(base.get(shifted - 1).get("mmb_next_july_kt"));
            assertThat(own.get(shifted).get("mmb_next_july_kt"))
                    .isNotEqualTo(base.get(shifted).get("mmb_next_july_kt"));
            assertThat(own.get(shifted).get("f35")).isEqualTo(base.get(shifted).get("f35"));
            assertThat(own.get(shifted + 1).get("f35"))
                    .isNotEqualTo(base.get(shifted + 1).get("f35"));
            for (String untouched : List.of("f35_estimate", "recruits_millions")) {
                assertThat(own.get(shifted + 1).get(untouched))
                        .isEqualTo(base.get(shifted + 1).get(untouched));
            }
        }
        assertThat(number(years.get("growth").get(shifted + 1), "b35_kt"))
                .isLessThan(number(base.get(shifted + 1), "b35_kt"));
        assertThat(number(years.get("selectivity").get(shifted), "discarded_kt"))
                .isGreaterThan(number(base.get(shifted), "discarded_kt"));
    }

    @Test
    void theFemalesErrorIsMeasuredAsItWasSetAndLeavesTheMalesAsTheyWere() throws IOException {
        Map<String, List<CSVRecord>> years = run("""
                stock: tanner
                replicates: 20
                years: 25
                scenarios:
                  - {name: own, shortcut: {females: {bias: 0.8, sigma: 0.4, autocorrelation: 0.2, correlation: 0.6}}}
                  - {name: base}
                  - {name: neutral, shortcut: {females: {sigma: 0.2, autocorrelation: 0.7, correlation: 1}}}
                rules: [{name: a, type: formula, parameters: {tac_kt: 0}}]
                """);
        Matcher measured = Pattern.compile(
                        "females: \\{bias: (\\S+), sigma: (\\S+), autocorrelation: (\\S+), correlation: (\\S+)}")
                .matcher(succeed("shortcut-errors", folder.resolve("run")).out());
        assertThat(measured.find()).isTrue();
        assertThat(Double.parseDouble(measured.group(1))).isCloseTo(0.8, within(0.05));
        assertThat(Double.parseDouble(measured.group(2))).isCloseTo(0.4, within(0.04));
        assertThat(Double.parseDouble(measured.group(3))).isCloseTo(0.2, within(0.12));
        assertThat(Double.parseDouble(measured.group(4))).isCloseTo(0.6, within(0.08));
        assertThat(cells(years.get("neutral"))).isEqualTo(cells(years.get("base")));
        assertThat(years.get("own"))
                .zipSatisfy(
                        years.get("base"),
                        (own, base) -> assertThat(own.get("mmb_estimate_kt")).isEqualTo(base.get("mmb_estimate_kt")));
    }

    @Test
    void aFormulaReadsTheYearUnlessItHasAPartOfThatName() throws IOException {
        assertThat(run("""
                stock: tanner
                replicates: 1
                years: 4
                rules:
                  - {name: a, type: formula, parameters: {tac_kt: "ramp(year, 2018, 2020)"}}
                  - {name: b, type: formula, parameters: {tac_kt: year, let: {year: 2}}}
                """).get("base"))
                .extracting(row -> number(row, "tac_kt"))
                .containsExactly(0.0, 0.5, 1.0, 1.0, 2.0, 2.0, 2.0, 2.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            growth_change: {factors: {5: 0.9}}                     | 5 is not a simulated year
            selectivity_change: {source: NMFS, shift_mm: {2020: 5}} | draws no data
            maturity_change: {shift_mm: {}}                        | no year is given
            selectivity_change: {source: NMSF, shift_mm: {2020: 5}} | NMFS
            """)
    void aShiftThatCannotBeMeantIsRefused(String key, String message) throws IOException {
        Commands.Result result = command(
                "validate",
                study("stock: tanner\nreplicates: 1\nyears: 5\nrules: [{name: a, type: abc}]\nscenarios: [{name: a, "
                        + key + "}]"));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(key.substring(0, key.indexOf(':')), message);
    }

    private static List<List<String>> cells(List<CSVRecord> rows) {
        return rows.stream().map(row -> row.toList().subList(1, row.size())).toList();
    }

    private Path study(String keys) throws IOException {
        return Files.writeString(folder.resolve("study.yaml"), "name: a\nestimator: shortcut\n" + keys);
    }

    private Map<String, List<CSVRecord>> run(String keys) throws IOException {
        succeed("run", study(keys), "--in-process", "--out", folder.resolve("run"));
        return csv(folder.resolve("run/trajectories.csv")).stream()
                .collect(Collectors.groupingBy(row -> row.get("scenario")));
    }
}

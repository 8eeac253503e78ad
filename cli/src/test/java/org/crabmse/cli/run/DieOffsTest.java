package org.crabmse.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.cli.Commands;
import org.crabmse.study.truth.DieOffs;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Die-offs and resampled mortality, read from the results of runs. */
class DieOffsTest {
    private static final double M = 0.25;

    @TempDir
    static Path folder;

    static List<CSVRecord> rows;

    @BeforeAll
    static void runEveryScenario() throws IOException {
        rows = run("all", Fixtures.SMALL_STOCK, 40, 20, """
                  - {name: base}
                  - {name: heat, mortality_change: {events: {probability: 0.1, factor: 4, years: 2}}}
                  - {name: rising, mortality_change: {events: {probability: 0, factor: 4, probability_by_year: {2021: 0, 2022: 1}}}}
                  - name: warm
                    recruitment: {driver: {values: {2013: 1, 2020: 1}, sd: 0, mean: -1}}
                    mortality_change: {events: {probability: 0.5, factor: 4, environment_slope: 50}}
                  - {name: past, mortality_change: {resample_years: 2004-2007}}
                """);
    }

    private static Path study(String name, Path stock, int replicates, int years, String scenarios) throws IOException {
        return Files.writeString(folder.resolve(name + ".yaml"), """
                name: die-offs
                stock: '%s'
                replicates: %d
                years: %d
                estimator: shortcut
                rules:
                  - {name: closed, type: formula, parameters: {tac_kt: 0}}
                  - {name: fished, type: formula, parameters: {tac_kt: 0.1 * mmb_kt}}
                scenarios:
                %s""".formatted(stock, replicates, years, scenarios));
    }

    private static List<CSVRecord> run(String name, Path stock, int replicates, int years, String scenarios)
            throws IOException {
        succeed("run", study(name, stock, replicates, years, scenarios), "--in-process", "--out", folder.resolve(name));
        return csv(folder.resolve(name).resolve("trajectories.csv"));
    }

    private static double[] column(List<CSVRecord> all, String scenario, String rule, String column) {
        return all.stream()
                .filter(row ->
                        row.get("scenario").equals(scenario) && row.get("rule").equals(rule))
                .mapToDouble(row -> number(row, column))
                .toArray();
    }

    private static double[] mortality(String scenario) {
        return column(rows, scenario, "closed", "natural_mortality");
    }

    @Test
    void eventsOnlyAddMortalityAsOftenAsTheirChanceSaysAndAllRulesMeetThem() {
        double[] heat = mortality("heat");

        assertThat(heat).containsOnly(M, 4 * M).containsExactly(column(rows, "heat", "fished", "natural_mortality"));
        // 1 - 0.9^2, and 0.1 in the first year. The standard error of 800 years is 0.02.
        assertThat(Arrays.stream(heat).filter(m -> m > M).count() / 800.0).isCloseTo(0.1855, within(0.05));
        for (int i = 0; i < heat.length - 1; i++) {
            if (heat[i] > M && i % 20 < 19 && (i % 20 == 0 || heat[i - 1] == M)) {
                assertThat(heat[i + 1]).isEqualTo(4 * M);
            }
        }
    }

    @Test
    void bmsyDoesNotFallInADieOff() {
        assertThat(column(rows, "heat", "closed", "b35_kt")).containsExactly(column(rows, "base", "closed", "b35_kt"));
    }

    @Test
    void theChanceFollowsTheYearAndTheEnvironment() {
        double[] rising = mortality("rising");
        double[] warm = mortality("warm");
        for (int i = 0; i < 800; i++) {
            int year = 2012 + i % 20;
            assertThat(rising[i]).isEqualTo(year >= 2022 ? 4 * M : M);
            assertThat(warm[i]).isEqualTo(year == 2013 || year == 2020 ? 4 * M : M);
        }
    }

    @Test
    void densityMultipliesTheOdds() {
        DieOffs events = new DieOffs(0.2, 4, 1, null, null, null, null, null, StrictMath.log(3), 2.0, null);

        // Odds of 1/4, times 3, times 2^2.
        assertThat(events.chance(2020, () -> 1, () -> 2)).isCloseTo(0.75, within(1e-12));
        assertThat(events.chance(2020, () -> 1, () -> 0)).isZero();
    }

    @Test
    void resamplingDrawsTheHistorysYearsAlike() {
        // The stock's mature crab have twice the M in two of these four years.
        assertThat(mortality("past")).containsOnly(M, 2 * M);
        assertThat(Arrays.stream(mortality("past")).average().orElseThrow()).isCloseTo(1.5 * M, within(0.015));
    }

    @Test
    void eventsStrikeOnlyTheirCrabInAPulseYear() throws IOException {
        strikeOnlyTheirCrab("pulse", Fixtures.SMALL_STOCK, 70, 2012);
    }

    @Test
    void eventsStrikeOnlyTheirCrabInSeasons() throws IOException {
        strikeOnlyTheirCrab("seasons", Fixtures.shared("data/gmacs/snow-2024"), 90, 2024);
    }

    /** Mating comes before the molt, so the losses of small and of large males add up to those of all. */
    private static void strikeOnlyTheirCrab(String name, Path stock, int sizeMm, int first) throws IOException {
        List<CSVRecord> found = run(name, stock, 1, 1, """
                  - {name: base}
                  - {name: known, mortality_change: {sex: male, factors: {%2$d: 2}}}
                  - {name: males, mortality_change: {sex: male, events: {probability: 1, factor: 2}}}
                  - {name: small, mortality_change: {events: {probability: 1, factor: 2, sex: male, to_mm: %1$d}}}
                  - {name: large, mortality_change: {events: {probability: 1, factor: 2, sex: male, from_mm: %1$d}}}
                  - {name: young, mortality_change: {events: {probability: 1, factor: 2, maturity: immature}}}
                  - {name: sparse, mortality_change: {events: {probability: 0.999, factor: 2, density_power: 20, density_at_kt: 900}}}
                """.formatted(sizeMm, first));
        ToDoubleFunction<String> lost = scenario -> column(found, "base", "closed", "mmb_mating_kt")[0]
                - column(found, scenario, "closed", "mmb_mating_kt")[0];

        assertThat(lost.applyAsDouble("males")).isPositive().isCloseTo(lost.applyAsDouble("known"), within(1e-9));
        assertThat(lost.applyAsDouble("small")).isPositive().isLessThan(lost.applyAsDouble("males"));
        assertThat(lost.applyAsDouble("small") + lost.applyAsDouble("large"))
                .isCloseTo(lost.applyAsDouble("males"), within(1e-9));
        assertThat(lost.applyAsDouble("young")).isCloseTo(0, within(1e-9));
        assertThat(lost.applyAsDouble("sparse")).isZero();
        assertThat(column(found, "males", "closed", "mfb_mating_kt"))
                .containsExactly(column(found, "base", "closed", "mfb_mating_kt"), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            events: {probability: 0.1, factor: 4, years: 2} | 0 | multiplies the M of all crab by 4 for 2 years
            noise: {sigma: 0.7} | 0 | use mortality_change.events
            events: {probability: 0.1, factor: 0.5} | 2 | factor
            events: {probability: 0.1, factor: 4, from_mm: 500} | 2 | no crab of this sex, maturity and size
            events: {probability: 0.1, factor: 4, environment_slope: 1} | 2 | no environmental index
            events: {probability: 0, factor: 4, density_power: 1} | 2 | a chance of exactly 0 or 1
            events: {probability: 0.1, factor: 4, probability_by_year: {10: 0.5}} | 2 | 10 is not a simulated year
            resample_years: 2008-2011 | 2 | the same M in all of 2008-2011
            """)
    void validateSaysWhatItRead(String keys, int status, String said) throws IOException {
        Commands.Result result = Commands.command(
                "validate",
                study("one", Fixtures.SMALL_STOCK, 1, 5, "  - {name: a, mortality_change: {" + keys + "}}"));

        assertThat(result.err()).contains(said);
        assertThat(result.status()).isEqualTo(status);
    }
}

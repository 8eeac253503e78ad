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
import org.apache.commons.csv.CSVRecord;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A rebuilding plan's tables, against the trajectories of rules that do what its twins do. */
class RebuildingPlanTest {
    @TempDir
    Path folder;

    private Path run(String name, Path stock, String more) throws IOException {
        Path study = Files.writeString(folder.resolve(name + ".yaml"), """
                name: plan
                stock: '%s'
                replicates: 8
                years: 14
                estimator: perfect
                scenarios:
                  - name: low
                    start: {status: 0.3}
                    recruitment: {type: beverton_holt, steepness: 0.8}
                    mortality_change: {events: {probability: 0.1, factor: 3, density_power: 1}}
                rules:
                  - {name: closed, type: formula, parameters: {tac_kt: 0}}
                  - {name: fished, type: formula, parameters: {tac_kt: 0.5 * ofl_retained_kt}}
                %s
                """.formatted(stock, more));
        succeed("run", study, "--in-process", "--out", folder.resolve(name));
        return folder.resolve(name);
    }

    private static List<CSVRecord> rows(Path run, String file, String rule) throws IOException {
        return csv(run.resolve(file)).stream()
                .filter(row -> row.get("rule").equals(rule))
                .toList();
    }

    private static double status(CSVRecord year) {
        return number(year, "spawning_kt") / number(year, "b35_kt");
    }

    @Test
    void theUnfishedTwinIsAClosedFisheryWithNoBycatch() throws IOException {
        Path alone = Files.writeString(
                folder.resolve("alone.yaml"),
                Files.readString(Fixtures.SMALL_STOCK)
                        .replace("log_rate: -4", "log_rate: -60")
                        .replace("log_rate: trawl_rate", "log_rate: -60"));
        Path run = run("no-bycatch", alone, "metrics: {rebuilding: {bmsy: each_year}}");
        List<CSVRecord> closed = rows(run, "trajectories.csv", "closed");
        List<CSVRecord> fished = rows(run, "trajectories.csv", "fished");

        for (int i = 0; i < closed.size(); i++) {
            assertThat(number(fished.get(i), "unfished_status")).isCloseTo(status(closed.get(i)), within(1e-9));
        }
    }

    @Test
    void theTablesAreThoseOfTheTrajectories() throws IOException {
        Path run = run(
                "plan",
                Fixtures.SMALL_STOCK,
                "metrics: {rebuilding: {years_running: 2, from_year: 2014, target_year: 2022, t_max: reduced_fishing}}");
        List<CSVRecord> years = rows(run, "trajectories.csv", "fished");
        List<CSVRecord> table = rows(run, "rebuilding-by-year.csv", "fished");

        double[] in = new double[14];
        double[] by = new double[14];
        for (int first = 0; first < years.size(); first += 14) {
            boolean rebuilt = false;
            for (int year = 3; year < 14; year++) {
                boolean now = Math.min(
                                number(years.get(first + year), "spawning_kt"),
                                number(years.get(first + year - 1), "spawning_kt"))
                        >= number(years.get(first + 2), "b35_kt");
                rebuilt |= now;
                in[year] += now ? 0.125 : 0;
                by[year] += rebuilt ? 0.125 : 0;
            }
            // Twins part from the trajectory only once the plan begins.
            assertThat(number(years.get(first + 1), "unfished_status")).isEqualTo(status(years.get(first + 1)));
            CSVRecord begun = years.get(first + 2);
            assertThat(number(begun, "unfished_status")).isGreaterThan(number(begun, "reduced_status"));
        }
        assertThat(by[13]).isPositive();
        assertThat(table.stream()
                        .mapToDouble(row -> number(row, "p_rebuilt_in"))
                        .toArray())
                .containsExactly(Arrays.copyOfRange(in, 2, 14));
        assertThat(table.stream()
                        .mapToDouble(row -> number(row, "p_rebuilt_by"))
                        .toArray())
                .containsExactly(Arrays.copyOfRange(by, 2, 14));
        assertThat(rows(run, "metrics.csv", "fished"))
                .filteredOn(row -> row.get("metric").equals("p_rebuilt_by_target"))
                .extracting(row -> number(row, "value"))
                .containsExactly(by[10]);

        Path plain = run("plain", Fixtures.SMALL_STOCK, "");
        assertThat(plain.resolve("rebuilding.csv")).doesNotExist();
        assertThat(rows(plain, "trajectories.csv", "fished"))
                .extracting(RebuildingPlanTest::status)
                .isEqualTo(years.stream().map(RebuildingPlanTest::status).toList());
    }
}

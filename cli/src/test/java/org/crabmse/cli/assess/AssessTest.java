package org.crabmse.cli.assess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crabmse.cli.Commands;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks of {@code assess}, from the command line to the files. */
class AssessTest {
    private static final Path STOCK = Fixtures.SMALL_STOCK;

    @TempDir
    static Path results;

    @TempDir
    Path folder;

    @BeforeAll
    static void assess() {
        assessWithEveryCheck(results);
    }

    static void assessWithEveryCheck(Path out) {
        succeed("assess", STOCK, "--jitter=2", "--retrospective=2", "--posterior=normal", "--draws=200", "--out", out);
    }

    @Test
    void eachOptionReachesItsFile() throws IOException {
        assertThat(csv(results.resolve("jitter.csv"))).hasSize(3);
        assertThat(csv(results.resolve("draws.csv"))).hasSize(200);
        assertThat(csv(results.resolve("retrospective.csv")).stream()
                        .map(row -> row.get("peel"))
                        .distinct())
                .containsExactly("0", "1", "2");
    }

    @Test
    void theFittedStockFileGivesTheFitAgain() throws IOException {
        succeed("assess", results.resolve("fitted.yaml"), "--no-fit", "--out", folder);

        assertThat(folder.resolve("series.csv")).hasSameTextualContentAs(results.resolve("series.csv"));
        assertThat(Fixtures.summary(folder).get("objective"))
                .isCloseTo(Fixtures.summary(results).get("objective"), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{percent: 50, abc_share: 0.6}", "{tier: 4, gamma: 0.7, years: 2010-2011}", "{tier: 5}"})
    void theAdviceIsThatOfTheStocksOwnTier(String federal) throws IOException {
        Path fit = folder.resolve("fit");
        succeed("assess", withFederal(federal), "--retrospective=2", "--out", fit);
        succeed("reference-points", fit.resolve("fitted.yaml"), "--tau=0.3", "--out", folder.resolve("points"));

        Map<String, Double> points = Fixtures.summary(folder.resolve("points"));
        for (String name : List.of("tier", "f35", "b35_kt", "ofl_kt", "abc_kt", "msst_kt")) {
            assertThat(Fixtures.summary(fit).get(name)).as(name).isCloseTo(points.get(name), within(1e-9));
        }
        assertThat(points.get("ofl_kt")).isNotCloseTo(Fixtures.summary(results).get("ofl_kt"), withinPercentage(1));
        assertThat(csv(fit.resolve("uncertainty.csv")))
                .filteredOn(row -> row.get("name").equals("ofl_kt"))
                .singleElement()
                .satisfies(row -> assertThat(number(row, "estimate")).isCloseTo(points.get("ofl_kt"), within(1e-6)));
        assertThat(Fixtures.summary(fit).get("mohn_rho_mmb")).isFinite();
    }

    @ParameterizedTest
    @ValueSource(strings = {"assess", "validate", "reference-points"})
    void aTierThatTheHistoryCannotServeIsRefused(String name) throws IOException {
        Commands.Result result = command(name, withFederal("{tier: 4, years: 1980-1990}"));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("reference_points.federal.years", "Choose years from 2000 to 2011");
    }

    private Path withFederal(String federal) throws IOException {
        return Files.writeString(
                folder.resolve("stock.yaml"),
                Files.readString(STOCK) + "reference_points: {federal: " + federal + "}\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --jitter=-1                  | --jitter: -1 is out of range
            --jitter=2 --jitter-share=2  | --jitter-share: 2 is out of range
            --jitter-share=0.2           | Add --jitter N
            --draws=10                   | Add --posterior
            --posterior=nuts             | Give mcmc or normal
            --posterior=mcmc --draws=0   | --draws: 0 is out of range
            --no-fit --retrospective=1   | Remove --no-fit
            --retrospective=12           | Give at most
            """)
    void aWrongOptionIsRefusedBeforeAnythingIsWritten(String options, String message) {
        Commands.Result result =
                command(Stream.concat(Stream.of("assess", STOCK, "--out", folder), Stream.of(options.split(" ", -1)))
                        .toArray());

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message).hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aStockThatMoltsAllItsLifeIsRefusedWithWhatToDoInstead() throws IOException {
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                name: king
                stock: red-king
                replicates: 2
                years: 5
                estimator: perfect
                parameter_uncertainty: {method: normal}
                rules: [{name: A, type: abc}]
                """);

        assertThat(command("assess", "red-king").err()).contains("needs a terminal molt", "reference-points");
        assertThat(command("assess", "golden-king").err())
                .contains("holds another assessment's estimates", "reference-points");
        assertThat(command("validate", study).err()).contains("needs a terminal molt", "Remove parameter_uncertainty");
    }

    @Test
    void eachReplicateOfAStudyStartsFromItsOwnDraw() throws IOException {
        Path study = Fixtures.smallStudy(folder, 3, 1);
        Files.writeString(study, "parameter_uncertainty: {method: normal, draws: 2}\n", StandardOpenOption.APPEND);

        succeed("run", study, "--in-process", "--rules=A", "--years=1", "--out", folder.resolve("run"));

        List<String> starts = csv(folder.resolve("run/trajectories.csv")).stream()
                .map(row -> row.get("mmb_july_kt"))
                .toList();
        assertThat(starts.get(0)).isNotEqualTo(starts.get(1)).isEqualTo(starts.get(2));
    }
}

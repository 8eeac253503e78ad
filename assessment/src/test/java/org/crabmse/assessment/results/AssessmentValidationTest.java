package org.crabmse.assessment.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.number;
import static org.crabmse.testing.Fixtures.shared;
import static org.crabmse.testing.Fixtures.summary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.assessment.ModelFamilies;
import org.crabmse.assessment.diagnostics.AssessmentPlan;
import org.crabmse.assessment.diagnostics.DataFit;
import org.crabmse.assessment.diagnostics.StockReferencePoints;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.assessment.model.ObjectiveComponent;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockReader;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against TCSAM02's own output for the Tanner crab assessments of 2018, 2021 and 2023. */
class AssessmentValidationTest {
    private static final Path HERE = Path.of("");

    @TempDir
    Path out;

    @ParameterizedTest
    @CsvSource({"tanner-2018, 2962.169273", "tanner-2021, 6089.24140916", "tanner-2023, 3142.76994447"})
    void theObjectiveSeriesAndReferencePointsAtThePin(String set, double objective) throws IOException {
        Path expected = shared("expected/" + set);
        evaluate(StockReader.read(shared("data/" + set).toString(), HERE)).write(out);
        Map<String, Double> summary = summary(out);
        assertThat(summary.get("objective")).isCloseTo(objective, within(1e-6));
        Map<String, String> names = Map.of(
                "B35",
                "b35_kt",
                "B100",
                "b100_kt",
                "F35",
                "f35",
                "FOFL",
                "f_ofl",
                "OFL",
                "ofl_kt",
                "MSY",
                "msy_kt",
                "projected_MMB",
                "projected_mmb_kt",
                "current_MMB",
                "mmb_july_kt",
                "average_recruitment",
                "mean_recruits_millions");
        for (CSVRecord row : csv(expected.resolve("ofl.csv"))) {
            if (names.containsKey(row.get("quantity"))) {
                assertThat(summary.get(names.get(row.get("quantity")))).isCloseTo(number(row, "value"), within(1e-6));
            }
        }
        assertThat(terms(out.resolve("components.csv"), "value"))
                .hasSizeGreaterThan(35)
                .containsExactly(
                        terms(expected.resolve("objective_components.csv"), "objective_contribution"), within(1e-6));
        assertSameColumn("series.csv", "mmb_mating_kt", expected.resolve("mature_biomass.csv"), "mmb_at_mating_kt");
        assertSameColumn("series.csv", "mfb_mating_kt", expected.resolve("mature_biomass.csv"), "mfb_at_mating_kt");
        assertSameColumn(
                "series.csv", "recruits_millions", expected.resolve("recruitment.csv"), "recruits_both_sexes_millions");
    }

    @Test
    void theCatchesAndNumbersAtSizeOf2018() throws IOException {
        Path expected = shared("expected/tanner-2018");
        evaluate(StockReader.read(shared("data/tanner-2018").toString(), HERE)).write(out);
        assertSameColumn("catches.csv", "captured_kt", expected.resolve("catch_predicted.csv"), "total_captured_kt");
        assertSameColumn("catches.csv", "retained_kt", expected.resolve("catch_predicted.csv"), "retained_kt");
        Map<String, Double> numbers = csv(out.resolve("numbers.csv")).stream()
                .collect(Collectors.toMap(
                        row -> row.get(0) + row.get(1) + row.get(2) + row.get(3) + " shell"
                                + (int) number(row, "size_mm"),
                        row -> number(row, "numbers_millions")));
        assertThat(csv(expected.resolve("numbers_at_size.csv")))
                .allSatisfy(row -> assertThat(
                                numbers.get(String.join("", row.toList().subList(0, 5))))
                        .isCloseTo(number(row, "numbers_millions"), within(1e-6)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tanner-2021", "tanner-2023"})
    void theOgivesOfALaterSetAndItsObjectiveOnceWrittenInEitherForm(String set) throws IOException {
        String folder = shared("data/" + set).toString();
        AssessmentResults results = evaluate(StockReader.read(folder, HERE));
        assertThat(DataFit.of(results.history()).ogives().get(0).rows().stream()
                        .mapToDouble(DataFit.MatureShare::predicted)
                        .toArray())
                .containsExactly(
                        csv(shared("expected/" + set + "/maturity_ogive_predicted.csv")).stream()
                                .mapToDouble(row -> number(row, "predicted"))
                                .toArray(),
                        within(1e-6));

        new FittedFiles(folder, results.history().stock(), out)
                .write(results.history().stock(), results.objective());
        assertThat(numbersIn(out.resolve("fitted.pin")))
                .containsExactly(numbersIn(Path.of(folder, "tcsam02.pin")), within(1e-6));
        assertThat(evaluate(StockReader.read(out.resolve("fitted.yaml").toString(), HERE))
                        .objective())
                .isEqualTo(results.objective());
    }

    /** The values are TCSAM02's at commit 5b6e267. One year of the red king crab fishery has old shell females only. */
    @Test
    void theOptionsOf2024PredictOnlyTheCrabThatRowsInUseName() throws IOException {
        Fixtures.copyShared("data/tanner-2023", out);
        Path options = out.resolve("MOs.2023.22_03b.inp");
        Fixtures.edit(options, "2023\\.03\\.07", "2024.08.07");
        Fixtures.edit(options, "(?m)^11\\s+#", "11 0 #");
        AssessmentModel model = ModelFamilies.modelOf(StockReader.read(out.toString(), HERE));

        assertThat(model.newObjective().value(model)).isCloseTo(3142.108641, within(1e-6));
        assertThat(model.newObjective().components(model).stream()
                        .filter(part -> part.name().startsWith("RKF captured sizes"))
                        .mapToDouble(ObjectiveComponent::value)
                        .sum())
                .isCloseTo(37.688970, within(1e-6));
    }

    @Test
    void anotherFolderAtAnotherParameterFile() throws IOException {
        Path folder = shared("data/tanner-2019-simulated");
        evaluate(StockReader.read(folder.toString(), HERE, folder.resolve("fitted.par")))
                .write(out);
        assertThat(summary(out).get("objective")).isCloseTo(2984.2920776, within(1e-6));
        assertThat(summary(out).get("parameters")).isEqualTo(363);
    }

    @Test
    void aFitFromTheStartValuesReachesTheOptimumAndWritesItForBothPrograms() throws IOException {
        String folder = shared("data/tanner-2018").toString();
        AssessmentResults results = AssessmentResults.fit(
                ModelFamilies.modelOf(StockReader.readAtStart(folder, HERE)),
                AssessmentPlan.ONE_FIT,
                new StockReferencePoints(),
                step -> {});
        results.write(out);
        new FittedFiles(folder, results.history().stock(), out)
                .write(results.history().stock(), results.objective());
        assertThat(results.converged()).isTrue();
        assertThat(summary(out).get("objective")).isCloseTo(2962.16927, within(1e-4));
        assertThat(summary(out).get("ofl_kt")).isCloseTo(20.867962, within(1e-3));

        // TCSAM02 reads a pin file by position, so ours must follow its own number for number.
        assertThat(numbersIn(out.resolve("fitted.pin")))
                .containsExactly(numbersIn(shared("data/tanner-2018/tcsam02.pin")), within(0.01));
        assertThat(List.of(
                        StockReader.read(folder, HERE, out.resolve("fitted.pin")),
                        StockReader.read(out.resolve("fitted.yaml").toString(), HERE)))
                .allSatisfy(
                        stock -> assertThat(evaluate(stock).objective()).isCloseTo(results.objective(), within(1e-6)));
    }

    private static AssessmentResults evaluate(Stock stock) {
        return AssessmentResults.evaluate(ModelFamilies.modelOf(stock), new StockReferencePoints());
    }

    private static double[] numbersIn(Path pin) throws IOException {
        return Stream.of(Files.readString(pin).replaceAll("#.*", "").strip().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** The two programs name their terms differently, so they are matched by size. */
    private static double[] terms(Path file, String column) throws IOException {
        return csv(file).stream()
                .mapToDouble(row -> number(row, column))
                .filter(value -> Math.abs(value) > 1e-7)
                .sorted()
                .toArray();
    }

    private void assertSameColumn(String file, String column, Path expected, String expectedColumn) throws IOException {
        assertThat(csv(out.resolve(file)).stream()
                        .mapToDouble(row -> number(row, column))
                        .toArray())
                .as(column)
                .containsExactly(
                        csv(expected).stream()
                                .mapToDouble(row -> number(row, expectedColumn))
                                .toArray(),
                        within(1e-6));
    }
}

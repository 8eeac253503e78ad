package org.crabmse.operatingmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.crabmse.events.Decision;
import org.crabmse.events.Observation;
import org.crabmse.events.Submission;
import org.crabmse.events.Trajectory;
import org.crabmse.study.Json;
import org.crabmse.study.Study;
import org.crabmse.study.StudyCheck;
import org.crabmse.study.StudyFile;
import org.crabmse.study.input.YamlFile;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockReader;
import org.crabmse.study.stock.TotalSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fault, against the data of the same replicate without it. The TAC is fixed, so both have the same true stock. */
class DataFaultsTest {
    private static final Stock TANNER = StockReader.read("tanner", Path.of(""));
    private static final String MALES = "NMFS index biomass mature male";
    private static final String FEMALES = "NMFS index biomass mature female";
    private static final String RETAINED = "TCF retained biomass male";
    private static final String CAPTURED = "TCF captured biomass male";
    private static final String EXACT = "noise: false";
    private static final int YEARS = 8;
    private static final Map<Integer, Observation> NOISY = run("");
    private static final Map<Integer, Observation> EXPECTED = run(EXACT);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "skips: [{probability: 0}, {keep_every: 1}]",
                "delays: {years_late: 0}",
                "catch_bias: {factor: 1, factors: {2020: 1}}",
                "unobserved_discards: {share: 0}",
                "catchability: {sex: male, factor: 1}",
                "hyperstability: {power: 1}",
                "extra_noise: {cv: 0}"
            })
    void aNeutralValueChangesNoByte(String fault) {
        assertThat(Json.bytes(run(fault))).isEqualTo(Json.bytes(NOISY));
    }

    /** Every row that the fault does not name keeps its draw, and so does every row before 2021's observation. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            skip_years: 2021-2022                                        | NMFS
            skips: {years: 2021-, probability: 0.5}                      | NMFS
            delays: {source: SCF, years: 2020-, years_late: 2}           | SCF
            catch_bias: {kind: retained, factors: {2020: 0.5}}           | TCF retained biomass
            unobserved_discards: {source: GTF, years: 2020-, share: 0.5} | GTF captured biomass
            catchability: {factors: {2021: 0.5}}                         | NMFS index biomass
            hyperstability: {years: 2021-, power: 0.5}                   | NMFS index biomass
            extra_noise: {years: 2021-, cv: 0.3}                         | NMFS index biomass
            """)
    void aFaultTouchesNothingElse(String fault, String touched) {
        Map<Integer, Observation> spoilt = run(fault);
        assertThat(Json.bytes(spoilt)).isNotEqualTo(Json.bytes(NOISY));
        spoilt.forEach((year, seen) -> {
            Predicate<String> kept = series -> year < 2021 || !series.startsWith(touched);
            assertThat(rows(seen, kept)).isEqualTo(rows(NOISY.get(year), kept));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            skip_years: [2020, 2023]                     | 2020 2023
            skips: {source: NMFS, years: 2024-}          | 2024 2025
            skips: {every: 3}                            | 2021 2024
            skips: {every: 3, years: 2019-}              | 2019 2022 2025
            skips: {keep_every: 3}                       | 2019 2020 2022 2023 2025
            skips: {probability: 1, years: "2019, 2022"} | 2019 2022
            """)
    void skippedYearsHaveNoSurvey(String fault, String years) {
        assertThat(run(fault).values().stream()
                        .filter(seen ->
                                rows(seen, series -> series.startsWith("NMFS")).isEmpty())
                        .map(seen -> "" + seen.year()))
                .containsExactly(years.split(" "));
    }

    @Test
    void surveysAreSkippedWithTheirChance() {
        long skipped = run("skips: {probability: 0.3}", "", 400).values().stream()
                .filter(seen -> rows(seen, MALES::equals).isEmpty())
                .count();
        assertThat(skipped / 399.0).isCloseTo(0.3, within(0.06));
    }

    @Test
    void lateRowsAreThoseOfEarlierYears() {
        Map<Integer, Observation> late = run("delays: [{years_late: 2}, {form: total, kind: retained, years_late: 0}]");
        assertThat(rows(late.get(2020), series -> series.startsWith("NMFS") || series.contains("sizes")))
                .isEmpty();
        assertThat(late.get(2023).totals())
                .contains(new Observation.TotalDatum(MALES, value(NOISY, 2021, MALES), 0.104, 2));
        assertThat(late.get(2023).sizes()).zipSatisfy(NOISY.get(2021).sizes(), (row, prompt) -> {
            assertThat(row.counts()).isEqualTo(prompt.counts());
            assertThat(row.yearsLate()).isEqualTo(2);
        });
    }

    @Test
    void aLateCatchIsStoodInForByTheLatestReport() {
        Map<Integer, Observation> late = run(EXACT + ", delays: {years_late: 2}");
        String bycatch = "GTF captured biomass all";
        assertThat(value(late, 2019, RETAINED)).as("the TAC").isCloseTo(2, within(1e-4));
        assertThat(late.get(2023).totals())
                .filteredOn(row -> row.series().equals(bycatch))
                .containsExactly(
                        new Observation.TotalDatum(bycatch, value(EXPECTED, 2021, bycatch), 0.2, 2),
                        new Observation.TotalDatum(bycatch, value(EXPECTED, 2021, bycatch), 0.2));
    }

    @Test
    void aBiasMultipliesTheReportedCatch() {
        Map<Integer, Observation> biased =
                run(EXACT + ", catch_bias: {kind: retained, factor: 0.8, factors: {2018: 1, 2022: 0.5}}");
        assertThat(value(biased, 2019, RETAINED)).isEqualTo(0.8 * 2);
        assertThat(value(biased, 2021, RETAINED)).isCloseTo(0.8 * 0.75 * 2, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 1})
    void unobservedDiscardsLeaveTheRetainedCatchWhole(double share) {
        Map<Integer, Observation> seen = run(EXACT + ", unobserved_discards: {share: " + share + "}");

        assertThat(value(seen, 2020, RETAINED)).isEqualTo(2);
        assertThat(value(seen, 2020, CAPTURED))
                .isCloseTo(2 + (1 - share) * (value(EXPECTED, 2020, CAPTURED) - 2), within(1e-4));
        if (share < 1) {
            assertThat(ratio(seen, EXPECTED, 2020, "GTF captured biomass all")).isCloseTo(1 - share, within(1e-4));
        } else {
            assertThat(seen.get(2020).closedFleets()).containsExactly("SCF", "RKF", "GTF");
            assertThat(seen.get(2020).totals())
                    .extracting(Observation.TotalDatum::series)
                    .containsExactly(MALES, FEMALES, RETAINED, CAPTURED);
        }
        assertThat(rows(seen.get(2020), series -> series.contains("captured sizes"))
                        .isEmpty())
                .isEqualTo(share == 1);
    }

    @Test
    void catchabilityDriftsForOneSexInItsIndexAndItsSizes() {
        Map<Integer, Observation> seen = run("catchability: {sex: female, factors: {2020: 1, 2024: 0.6}}");
        assertThat(ratio(seen, NOISY, 2022, FEMALES)).isCloseTo(0.8, within(1e-4));
        assertThat(ratio(seen, NOISY, 2025, FEMALES)).isCloseTo(0.6, within(1e-4));
        assertThat(ratio(seen, NOISY, 2025, MALES)).isEqualTo(1);
        double[] drawn = NOISY.get(2025).sizes().get(0).counts();
        assertThat(seen.get(2025).sizes().get(0).counts())
                .containsExactly(
                        IntStream.range(0, drawn.length)
                                .mapToDouble(cell -> drawn[cell] * (cell < drawn.length / 2 ? 1 : 0.6))
                                .toArray(),
                        within(1e-6));
    }

    @Test
    void catchabilityFollowsTheIndexOfTheSurveysYear() {
        Map<Integer, Observation> seen = run(
                "catchability: {environment_slope: 0.693147181}",
                ", recruitment: {driver: {centre: 1, sd: 0, mean: 1, values: {2021: 2, 2025: 0}}}",
                YEARS);
        assertThat(IntStream.rangeClosed(2019, 2025)
                        .mapToDouble(year -> ratio(seen, NOISY, year, MALES))
                        .toArray())
                .containsExactly(new double[] {1, 1, 2, 1, 1, 1, 0.5}, within(1e-4));
    }

    @Test
    void aHyperstableIndexTurnsAboutTheMeanOfItsHistory() {
        double mean = TANNER.data().totals().get(0).rows().stream()
                .mapToDouble(TotalSeries.Total::value)
                .average()
                .orElseThrow();
        assertThat(value(run(EXACT + ", hyperstability: {power: 0.5}"), 2024, MALES))
                .isCloseTo(Math.sqrt(mean * value(EXPECTED, 2024, MALES)), withinPercentage(1e-3));
    }

    @Test
    void extraNoiseHasItsCvWhichIsNotStated() {
        Map<Integer, Observation> plain = run(EXACT, "", 400);
        Map<Integer, Observation> seen = run(EXACT + ", extra_noise: {cv: 0.3}", "", 400);
        SummaryStatistics logs = new SummaryStatistics();
        seen.keySet()
                .forEach(year -> List.of(MALES, FEMALES)
                        .forEach(series -> logs.addValue(Math.log(ratio(seen, plain, year, series)))));
        assertThat(logs.getMean()).isCloseTo(0, within(0.03));
        assertThat(logs.getStandardDeviation()).isCloseTo(Math.sqrt(Math.log(1.09)), within(0.02));
        assertThat(seen.get(2020).totals().get(0).cv()).isEqualTo(0.104);
    }

    /** The bins are 5 mm wide, so each takes the catchability of the one below. */
    @Test
    void aSurveysSelectivityMovesAlongTheSizes() {
        Map<Integer, Observation> seen =
                run(EXACT, ", selectivity_change: {source: NMFS, sex: male, shift_mm: {2021: 5}}", YEARS);
        assertThat(Json.bytes(seen.get(2020))).isEqualTo(Json.bytes(EXPECTED.get(2020)));
        assertThat(ratio(seen, EXPECTED, 2021, FEMALES)).isEqualTo(1);
        double[] curve = new History(TANNER).model().catchability(0, 0, 2018);
        double[] moved = seen.get(2021).sizes().get(0).counts();
        double[] usual = EXPECTED.get(2021).sizes().get(0).counts();
        assertThat(moved[2] / usual[2] / (moved[8] / usual[8]))
                .isCloseTo(curve[1] / curve[2] / (curve[7] / curve[8]), withinPercentage(0.05));
    }

    private static List<String> rows(Observation seen, Predicate<String> series) {
        return Stream.<Object>concat(
                        seen.totals().stream().filter(row -> series.test(row.series())),
                        seen.sizes().stream().filter(row -> series.test(row.series())))
                .map(row -> new String(Json.bytes(row), StandardCharsets.UTF_8))
                .toList();
    }

    private static double ratio(
            Map<Integer, Observation> seen, Map<Integer, Observation> plain, int year, String series) {
        return value(seen, year, series) / value(plain, year, series);
    }

    private static double value(Map<Integer, Observation> seen, int year, String series) {
        return seen.get(year).totals().stream()
                .filter(row -> row.series().equals(series))
                .findFirst()
                .orElseThrow()
                .value();
    }

    private static Map<Integer, Observation> run(String sampling) {
        return run(sampling, "", YEARS);
    }

    /** By year, with a TAC of 2 kt. */
    private static Map<Integer, Observation> run(String sampling, String otherKeys, int years) {
        StudyFile settings = new YamlFile(
                        "test",
                        "name: t\nstock: tanner\nreplicates: 1\nestimator: survey\nyears: " + years
                                + "\nrules: [{name: r, type: abc}]\nscenarios: [{name: a, sampling: {" + sampling + "}"
                                + otherKeys + "}]")
                .bind(StudyFile.class, 1);
        Study study = new Study(settings, TANNER);
        StudyCheck.check(study);
        OperatingModelStage stage = new OperatingModelStage();
        stage.accept(new Submission("s", "", 1, study), message -> {});
        Map<Integer, Observation> seen = new TreeMap<>();
        for (int year = study.firstYear(); year < study.lastYear(); year++) {
            stage.accept(
                    new Decision(new Trajectory("s", 0, "a", "r", 1), year, 2.0, "", null, List.of(), null, null, null),
                    message -> {
                        if (message instanceof Observation observation) {
                            assertThat(observation.truth()).isNull();
                            seen.put(observation.year(), observation);
                        }
                    });
        }
        return seen;
    }
}

package org.crabmse.cli.run;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crabmse.cli.Commands.study;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.example;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The golden king crab, snow crab and rebuilding studies, with fewer replicates than the papers'. */
class PapersTest {
    private static final double SNOW_HISTORY_MILLIONS = 2872;

    @TempDir
    Path folder;

    @Test
    void goldenKingCrabFollowsTables4And5() throws IOException {
        run("golden-king", "--scenarios=base-healthy", "--replicates=150");

        assertThat(values("mean_catch_kt")).hasSize(5).startsWith(0.0);
        assertThat(values("p_catch_above_abc_estimate")).containsOnly(0.0);
        assertThat(number(csv(folder.resolve("out/trajectories.csv")).get(29), "b35_kt"))
                .isCloseTo(6.602, withinPercentage(0.5));
        double[][] paper = {
            {1.508, 47.4, 0, 0.049},
            {1.732, 36.7, 0.001, 0.052},
            {1.735, 36.4, 0.001, 0.055},
            {1.770, 33.0, 0.016, 0.052}
        };
        for (int rule = 0; rule < paper.length; rule++) {
            assertThat(values("mean_catch_kt").get(rule + 1)).isCloseTo(paper[rule][0], withinPercentage(10));
            assertThat(values("mean_cpue").get(rule + 1)).isCloseTo(paper[rule][1], withinPercentage(10));
            assertThat(values("p_mmb_below_bmsy").get(rule + 1)).isCloseTo(paper[rule][2], within(0.04));
            assertThat(values("catch_aar").get(rule + 1)).isCloseTo(paper[rule][3], within(0.01));
        }
        // The paper's catch never exceeds the ABC, and varies by 0.049 to 0.052 from year to year.
        assertThat(values("p_catch_above_abc_estimate")).containsOnly(0.0);
        assertThat(values("catch_aar").subList(1, 5))
                .allSatisfy(each -> assertThat(each).isCloseTo(0.05, within(0.012)));
    }

    @Test
    void theGoldenKingGridHas53ScenariosForEachStart() {
        assertThat(study("golden-king", "golden-king", List.of(), 1, 30, "shortcut")
                        .settings()
                        .scenarios())
                .hasSize(106)
                .filteredOn(scenario -> scenario.name().endsWith("healthy"))
                .hasSize(53);
    }

    @Test
    void snowCrabGivesMostUnderTheStatusQuoAndRegimesMisleadItsTarget() throws IOException {
        run("snow", "--rules=status-quo", "--replicates=8");

        List<Double> catches = values("median_catch_kt");
        assertThat(catches.subList(1, 3)).allMatch(each -> each < catches.get(0));
        // Szuwalski and Punt (2013): oscillating control leaves 20.2 kt of 40.6. BMSY has a MARE of 0.07 under the
        // status quo, and an MMRE of 0.67 under oscillating control.
        assertThat(catches.get(2) / catches.get(0)).isCloseTo(20.2 / 40.6, within(0.1));
        double steadyMare =
                medianErrorsInBmsy("status-quo", (years, year) -> 1, Math::abs).getPercentile(50);
        assertThat(steadyMare).isCloseTo(0.07, within(0.03));
        assertThat(medianErrorsInBmsy("oscillating", PapersTest::phaseFactor, Math::abs)
                        .getPercentile(50))
                .isGreaterThan(3 * steadyMare);
        DescriptiveStatistics bias = medianErrorsInBmsy("oscillating", PapersTest::phaseFactor, error -> error);
        double standardError = bias.getStandardDeviation() / Math.sqrt((double) bias.getN());
        assertThat(standardError)
                .as("an error this large would let anything pass")
                .isLessThan(0.15);
        assertThat(bias.getMean()).isCloseTo(0.67, within(2 * standardError));
        // Our catches are above the paper's, so they are held to our own 65 replicates in the manual.
        double[] documentedKt = {47.3, 43.1, 27.9};
        for (int scenario = 0; scenario < documentedKt.length; scenario++) {
            assertThat(catches.get(scenario)).isCloseTo(documentedKt[scenario], withinPercentage(15));
        }
        assertThat(csv(folder.resolve("out/incidents.csv"))).isEmpty();
    }

    @Test
    void rebuildingHasOneTargetAndOverfishesOnlyWhenClosed() throws IOException {
        run(
                "rebuilding",
                "--scenarios=beverton-holt",
                "--rules=F50-alpha0.1-beta0.25,tier4-gamma0.4",
                "--replicates=40");

        List<CSVRecord> years = csv(folder.resolve("out/trajectories.csv"));
        assertThat(years).hasSize(2 * 40 * 100).allSatisfy(year -> {
            assertThat(number(year, "b35_kt")).isCloseTo(23.6, withinPercentage(0.1));
            assertThat(number(year, "b35_estimate_kt")).isCloseTo(23.6, withinPercentage(0.1));
        });
        assertThat(years)
                .filteredOn(year -> number(year, "tac_kt") > 0)
                .isNotEmpty()
                .allMatch(year -> number(year, "total_mortality_kt") < 1.000001 * number(year, "ofl_kt"));
        double generationYears = values("generation_years").get(0);
        assertThat(generationYears).as("the review's 14.2").isCloseTo(14.2, withinPercentage(10));
        // A scarce stock grows by at most 1 / tau in a generation, and has to quadruple.
        List<Double> meanYears = values("rebuilding_years_mean");
        assertThat(meanYears.get(1)).isGreaterThan(generationYears * Math.log(4) / Math.log(1 / 0.3));
        // The review's times are not reproduced, so ours are held to the 100 replicates in the manual.
        assertThat(meanYears.get(0)).isCloseTo(55, withinPercentage(15));
        assertThat(meanYears.get(1)).isCloseTo(30, withinPercentage(15));
    }

    @ParameterizedTest
    @CsvSource({"red-king, .39", "pribilof-blue-king, .37", "st-matthew-blue-king, .47"})
    void clarksRateUnderRandomRecruitmentFollowsTheReview(String stock, double rate) throws IOException {
        succeed("reference-points", stock, "--system=review", "--out", folder);

        assertThat(csv(folder.resolve("summary.csv")))
                .filteredOn(row -> row.get("quantity").equals("f_clark_stochastic"))
                .singleElement()
                .satisfies(row -> assertThat(number(row, "value")).isCloseTo(rate, withinPercentage(18)));
    }

    private void run(String study, String... options) {
        succeed(Stream.concat(
                        Stream.of("run", example(study), "--in-process", "--out", folder.resolve("out")),
                        Stream.of(options))
                .toArray());
    }

    /** By replicate. The paper's true BMSY is the first year's, times the regime's mean recruits over the history's. */
    private DescriptiveStatistics medianErrorsInBmsy(
            String scenario, ToDoubleBiFunction<List<CSVRecord>, Integer> regimeFactor, DoubleUnaryOperator size)
            throws IOException {
        return new DescriptiveStatistics(csv(folder.resolve("out/trajectories.csv")).stream()
                .filter(row -> row.get("scenario").equals(scenario))
                .collect(groupingBy(row -> row.get("replicate")))
                .values()
                .stream()
                .mapToDouble(years -> new Median()
                        .evaluate(scored(years)
                                .mapToDouble(year -> {
                                    double trueKt =
                                            number(years.get(0), "b35_kt") * regimeFactor.applyAsDouble(years, year);
                                    return number(years.get(year), "b35_estimate_kt") / trueKt - 1;
                                })
                                .map(size)
                                .toArray()))
                .toArray());
    }

    private static double phaseFactor(List<CSVRecord> years, int year) {
        return scored(years)
                        .filter(each -> warm(years, each) == warm(years, year))
                        .mapToDouble(each -> number(years.get(each), "recruits_millions"))
                        .average()
                        .orElseThrow()
                / SNOW_HISTORY_MILLIONS;
    }

    private static boolean warm(List<CSVRecord> years, int year) {
        return years.subList(year - 9, year + 1).stream().collect(averagingDouble(row -> number(row, "environment")))
                > 0.44;
    }

    private static IntStream scored(List<CSVRecord> years) {
        return IntStream.range(10, years.size());
    }

    private List<Double> values(String metric) throws IOException {
        return csv(folder.resolve("out/metrics.csv")).stream()
                .filter(row -> row.get("metric").equals(metric))
                .map(row -> row.get("value").isEmpty() ? Double.NaN : number(row, "value"))
                .toList();
    }
}

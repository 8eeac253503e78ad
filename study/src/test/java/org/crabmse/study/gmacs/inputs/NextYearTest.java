package org.crabmse.study.gmacs.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crabmse.study.gmacs.files.GmacsRun;
import org.crabmse.study.gmacs.files.GmacsWriter;
import org.crabmse.study.gmacs.files.InputFiles;
import org.crabmse.study.gmacs.inputs.GmacsInputs.JoiningRule;
import org.crabmse.study.gmacs.inputs.ObservedData.SizeRow;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Years added to real runs, and taken from them. */
class NextYearTest {
    private static final Map<String, GmacsInputs> READ = new HashMap<>();

    private static GmacsInputs inputs(String stock) {
        return READ.computeIfAbsent(
                stock,
                name -> GmacsRun.open(Fixtures.shared("data/gmacs/" + name)).inputs(null));
    }

    private static NextYear open(GmacsInputs inputs) {
        return new NextYear(inputs, ContinuingSeries.of(inputs), fleet -> false);
    }

    private static long estimated(GmacsInputs inputs) {
        return new ParameterList(inputs)
                .entries().stream().filter(ParameterList.Entry::estimated).count();
    }

    /** SMBKC and snow crab end in a closure, after which the directed fleet's series must go on. */
    @ParameterizedTest
    @CsvSource({"SMBKC, 4, 1, 2, 4, 3", "EAG, 3, 1, 2, 3, 2", "BBRKC, 5, 2, 6, 6, 4", "snow, 4, 2, 9, 5, 3"})
    void aYearBringsItsParametersAndAClosureNoF(
            String stock, int catches, int indices, int sizes, int whenOpen, int whenClosed) {
        GmacsInputs real = inputs(stock);
        ContinuingSeries series = ContinuingSeries.of(real);
        assertThat(List.of(
                        series.catches().size(),
                        series.indices().size(),
                        series.sizes().size()))
                .containsExactly(catches, indices, sizes);
        assertThat(estimated(open(real).inputs()) - estimated(real)).isEqualTo(whenOpen);
        assertThat(estimated(new NextYear(real, series, fleet -> fleet == 0).inputs()) - estimated(real))
                .isEqualTo(whenClosed);
    }

    @Test
    void openBlocksMoveOnAndClosedOnesStay() {
        assertThat(open(inputs("BBRKC")).inputs().controls().blocks().groups())
                .containsExactly(
                        List.of(new YearSpan(1980, 1984)),
                        List.of(new YearSpan(1983, 1993), new YearSpan(1994, 2024)),
                        List.of(new YearSpan(1980, 2024)),
                        List.of(new YearSpan(2005, 2020)),
                        List.of(new YearSpan(1982, 2025)),
                        List.of(new YearSpan(2005, 2025)));
    }

    @Test
    void newYearsMatureAsTheYearOfGrowthDoesAndStillReadAsFiles() {
        GmacsInputs snow = inputs("snow");
        GmacsInputs real = new GmacsInputs(
                snow.revision(),
                snow.joining(),
                snow.run(),
                snow.dimensions(),
                snow.data(),
                snow.controls(),
                snow.projection().allIn(2021));
        GmacsInputs later = real;
        for (int year = 0; year < 3; year++) {
            later = new NextYear(later, ContinuingSeries.of(real), fleet -> false).inputs();
        }
        GmacsWriter files = new GmacsWriter(later);
        GmacsInputs read = InputFiles.of("", files.index(), files.data(), files.control(), files.projection())
                .read(real.revision());
        assertThat(maturing(real, real.projection().growthYear())).isNotEqualTo(maturing(real, 1982));
        for (int year = 1982; year <= 2025; year++) {
            assertThat(maturing(read, year))
                    .isEqualTo(maturing(
                            real, year <= 2022 ? year : real.projection().growthYear()));
        }
    }

    private static double[] maturing(GmacsInputs inputs, int year) {
        Biology.Growth males = inputs.controls().biology().growth().get(0);
        return males.maturing()
                .get(inputs.controls()
                        .blocks()
                        .tableOfEachYear(
                                males.maturingBlockGroup(), inputs.dimensions().years())[year - 1982]);
    }

    /** The share of males is worked out from the rows as each version of GMACS joins them. */
    @ParameterizedTest
    @CsvSource({
        "VALUES, 3, 1",
        "SCALED_TO_SAMPLE_SIZE, 3, 1",
        "TIMES_SAMPLE_SIZE, 3, 1",
        "VALUES, 3, 0",
        "SCALED_TO_SAMPLE_SIZE, 3, 0",
        "TIMES_SAMPLE_SIZE, 3, 0"
    })
    void aJoinedSampleKeepsItsSexRatioAndItsSize(JoiningRule rule, double males, double females) {
        GmacsInputs real = inputs("BBRKC").withJoining(rule);
        ContinuingSeries.Sizes survey = ContinuingSeries.of(real).sizes().get(5);
        double[] counts = new double[survey.cells()];
        counts[0] = males;
        counts[counts.length - 1] = females;
        NextYear next = open(real);
        next.add(survey, 200, counts, 0);
        List<SizeRow> rows = next.inputs().data().sizes().subList(survey.firstTable(), survey.firstTable() + 2).stream()
                .map(table -> table.get(table.size() - 1))
                .toList();
        double[] parts = rows.stream()
                .mapToDouble(row -> switch (rule) {
                    case VALUES -> Arrays.stream(row.values()).sum();
                    case SCALED_TO_SAMPLE_SIZE -> row.sampleSize();
                    case TIMES_SAMPLE_SIZE -> Arrays.stream(row.values()).sum() * row.sampleSize();
                })
                .toArray();
        assertThat(parts[0] / (parts[0] + parts[1])).isCloseTo(males / (males + females), within(1e-12));
        assertThat(rows.get(0).sampleSize() + rows.get(1).sampleSize()).isEqualTo(200);
        assertThat(rows)
                .allMatch(
                        row -> row.year() == 2025 && Arrays.stream(row.values()).sum() > 0);
    }

    @Test
    void aLateCatchFillsTheYearThatItBelongsTo() {
        ContinuingSeries series = ContinuingSeries.of(inputs("EAG"));
        NextYear second = new NextYear(open(inputs("EAG")).inputs(), series, fleet -> false);
        second.add(series.catches().get(0), 1500, 0.05, 1);
        assertThat(second.inputs().data().catches().get(0))
                .filteredOn(row -> row.year() > 2023)
                .extracting(row -> row.year() + " " + row.value())
                .containsExactly("2024 1500.0", "2025 0.0");
    }

    @Test
    void aPeelDropsYearsAndFixesWhatNoDataReach() {
        GmacsInputs peeled = EarlierYear.of(inputs("EAG"), 20);
        assertThat(peeled.dimensions().lastYear()).isEqualTo(2003);
        assertThat(peeled.data().indices()).allMatch(row -> row.year() <= 2003);
        assertThat(new ParameterList(peeled).entries())
                .noneMatch(entry -> entry.name().contains(".2004"))
                .filteredOn(entry ->
                        entry.name().contains("from_2005") || entry.name().equals("catchability.index_2"))
                .hasSize(3)
                .noneMatch(ParameterList.Entry::estimated);
        assertThatThrownBy(() -> EarlierYear.of(inputs("EAG"), 62)).hasMessageContaining("too few years");
    }
}

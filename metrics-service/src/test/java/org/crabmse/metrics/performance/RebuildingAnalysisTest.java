package org.crabmse.metrics.performance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crabmse.study.RebuildingPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Courses that are short enough to be scored by hand. */
class RebuildingAnalysisTest {
    private static final RebuildingPlan TWO_YEARS =
            new RebuildingPlan(2, null, null, RebuildingPlan.LongestTime.GENERATION, RebuildingPlan.Target.FIRST_YEAR);

    private static RebuildingAnalysis of(RebuildingCourse... courses) {
        return new RebuildingAnalysis(TWO_YEARS, Arrays.asList(courses), courses.length, 7.5);
    }

    @Test
    void chancesCountEveryReplicateThatDidNotFail() {
        RebuildingAnalysis analysis = of(
                new RebuildingCourse("oAAAAA", 1, null),
                new RebuildingCourse("AbAAbo", 2, null),
                new RebuildingCourse("bbbbAA", 4, null),
                new RebuildingCourse("AoAoAb", null, null),
                null);

        assertThat(IntStream.range(0, 6)
                        .mapToDouble(year -> analysis.rebuiltIn(year).value()))
                .containsExactly(0.0, 0.0, 0.25, 0.5, 0.25, 0.5);
        assertThat(IntStream.range(0, 6)
                        .mapToDouble(year -> analysis.rebuiltBy(year).value()))
                .containsExactly(0.0, 0.0, 0.25, 0.5, 0.5, 0.75);
        assertThat(analysis.everRebuilt()).isEqualTo(new Metric.Summary(0.75, 0.25, 4));
        assertThat(analysis.medianYears()).isEqualTo(3);
        assertThat(analysis.leastYears()).isEqualTo(2);
        assertThat(analysis.longestYears()).isEqualTo(10);
        assertThat(analysis.rebuiltBy(10).value()).isNaN();
        // The third is rebuilt too late to fall back.
        assertThat(analysis.fallsBack(true)).isEqualTo(new Metric.Summary(0.5, 0.5, 2));
    }

    @Test
    void replicatesThatNeverRebuildGiveNoTime() {
        RebuildingCourse never = new RebuildingCourse("oobb", null, null);
        RebuildingAnalysis analysis = of(never, never, new RebuildingCourse("AAbb", 1, null));

        assertThat(List.of(analysis.medianYears(), analysis.leastYears(), analysis.longestYears()))
                .containsOnly(Double.NaN);
        assertThat(analysis.fallsBack(false).value()).isEqualTo(1);
        assertThat(analysis.fallsBack(true).value()).isZero();
        assertThat(of(new RebuildingCourse("A", null, null)).everRebuilt().value())
                .isNaN();
    }

    /** 50 CFR 600.310(j)(3)(i)(B), with a generation of 7.5 years and 19 years at reduced fishing. */
    @ParameterizedTest
    @CsvSource({"TWICE, 10, 10", "GENERATION, 11, 18.5", "TWICE, 11, 22", "REDUCED_FISHING, 11, 19"})
    void tMaxIsTenYearsUnlessTMinIsLonger(RebuildingPlan.LongestTime method, double least, double longest) {
        assertThat(new RebuildingPlan(1, null, null, method, RebuildingPlan.Target.FIRST_YEAR)
                        .longestYears(least, 7.5, 19))
                .isEqualTo(longest);
    }
}

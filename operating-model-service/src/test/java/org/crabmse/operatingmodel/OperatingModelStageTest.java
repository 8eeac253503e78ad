package org.crabmse.operatingmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.crabmse.events.Decision;
import org.crabmse.events.Estimates;
import org.crabmse.events.Failure;
import org.crabmse.events.Message;
import org.crabmse.events.Observation;
import org.crabmse.events.Outcome;
import org.crabmse.events.Submission;
import org.crabmse.events.Trajectory;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.input.YamlFile;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockReader;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OperatingModelStageTest {
    private static final Stock TANNER = StockReader.read("tanner", Path.of(""));

    private final OperatingModelStage stage = new OperatingModelStage();

    @Test
    void theTacIsTakenAndManagersGetDataButNoTruth() {
        submit("");
        List<Message> out = decide(1, 2018, 5.0, 100);
        assertThat(((Outcome) out.get(0)).harvest().retainedKt()).isCloseTo(5, within(1e-9));
        Observation seen = (Observation) out.get(1);
        assertThat(seen.truth()).isNull();
        assertThat(seen.totals()).hasSize(10);
        assertThat(seen.sizes()).hasSize(9);
    }

    @Test
    void aRepeatedYearIsDropped() {
        submit("");
        assertThat(decide(1, 2018, 5.0, 100)).hasSize(2);
        assertThat(decide(1, 2018, 5.0, 100)).isEmpty();
        assertThat(decide(1, 2019, 5.0, 100)).hasSize(2);
    }

    /** The answer to 2019 carries that year's estimates, so with the year 2018 it is no repeat. */
    @ParameterizedTest
    @ValueSource(ints = {0, 2018, 2020, 9999})
    void anAnswerForAnotherYearFailsItsTrajectoryAtOnce(int year) {
        submit("");
        decide(1, 2018, 5.0, 100);

        assertThat(decide(1, year, 5.0, 90)).singleElement().isInstanceOfSatisfying(Failure.class, failure -> {
            assertThat(failure.year()).isEqualTo(2019);
            assertThat(failure.problem()).contains("asked for the year 2019, and answered for " + year);
        });
        assertThat(decide(1, 2019, 5.0, 90)).isEmpty();
        assertThat(decide(2, 2018, 5.0, 100)).hasSize(2);
    }

    @Test
    void anAnswerThatNamesAnotherReplicateIsNotFishedWithItsDraws() {
        submit("");
        List<Message> out = new ArrayList<>();
        Trajectory wrong = new Trajectory("s", 0, "base", "r", 2);
        stage.acceptOrFail(new Decision(wrong, 2018, 1.0, "", null, List.of(), null, null, null), out::add);

        assertThat(out).singleElement().isInstanceOf(Failure.class);
    }

    @Test
    void anImpossiblyLargeTacIsInvalid() {
        submit("");
        decide(1, 2018, 3.0, 100);
        assertThat(((Outcome) decide(1, 2019, 1e308, 100).get(0)).quota())
                .isEqualTo(new Outcome.Quota(3, Outcome.Source.INVALID_TAC, "", null, 1e308));
    }

    @Test
    void aClosedFleetGivesNoData() {
        submit("");
        Observation seen = (Observation) decide(1, 2018, 0.0, 100).get(1);
        assertThat(seen.closedFleets()).containsExactly("TCF");
        assertThat(seen.lastSeason().closed()).isTrue();
        assertThat(seen.totals()).hasSize(7).noneMatch(datum -> datum.series().startsWith("TCF"));
    }

    @Test
    void deathsStopAtTheOflUnlessTheCatchIsFixed() {
        submit("scenarios: [{name: base, fishery: {fixed_catch_kt: {2019: 7}}}]");
        Outcome.Harvest limited = harvest(decide(1, 2018, 20.0, 6));
        assertThat(limited.totalMortalityKt()).isCloseTo(6, within(1e-8));
        assertThat(limited.limit()).isEqualTo(Outcome.Limit.OFL);
        assertThat(harvest(decide(1, 2019, 1.0, 2)).retainedKt()).isCloseTo(7, within(1e-8));
    }

    @Test
    void aCatchThatCannotBeTakenIsMarked() {
        submit("");
        Outcome.Harvest harvest = harvest(decide(1, 2018, 5000.0, 1e6));
        assertThat(harvest.limit()).isEqualTo(Outcome.Limit.HIGHEST_RATE);
        assertThat(harvest.retainedKt()).isStrictlyBetween(20.0, 100.0);
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.NullSource
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void anInvalidTacLeavesLastYearsStanding(Double tacKt) {
        submit("");
        decide(1, 2018, 3.0, 100);
        assertThat(((Outcome) decide(1, 2019, tacKt, 100).get(0)).quota())
                .isEqualTo(new Outcome.Quota(3, Outcome.Source.INVALID_TAC, "", null));
    }

    @Test
    void theFallbackCanStopTheTrajectory() {
        submit("fallback: stop");
        assertThat(decide(1, 2018, null, 100)).singleElement().isInstanceOf(Failure.class);
    }

    @Test
    void noiseHasTheStatedCvAndSampleSize() {
        submit("scenarios: [{name: base, sampling: {precision: [{kind: retained, cv: 0.1}, {sample_size: 70}]}}]");
        SummaryStatistics retained = new SummaryStatistics();
        for (int replicate = 1; replicate <= 1000; replicate++) {
            Observation seen = (Observation) decide(replicate, 2018, 5.0, 100).get(1);
            retained.addValue(seen.totals().stream()
                    .filter(datum -> datum.series().contains("retained"))
                    .findFirst()
                    .orElseThrow()
                    .value());
            assertThat(Arrays.stream(seen.sizes().get(0).counts()).sum()).isEqualTo(70);
        }
        assertThat(retained.getMean()).isCloseTo(5, withinPercentage(1));
        assertThat(retained.getStandardDeviation()).isCloseTo(0.5, withinPercentage(7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"resample", "lognormal", "drifting_lognormal"})
    void recruitsFollowThePast(String type) {
        submit("scenarios: [{name: base, recruitment: {type: " + type + ", years: 1982-2017}}]");
        SummaryStatistics logs = new SummaryStatistics();
        for (int replicate = 1; replicate <= 1000; replicate++) {
            logs.addValue(Math.log(
                    ((Outcome) decide(replicate, 2018, 0.0, 100).get(0)).stock().recruitsMillions()));
        }
        assertThat(logs.getMean()).isCloseTo(4.995, within(0.1));
        assertThat(logs.getStandardDeviation()).isCloseTo(0.978, within(0.07));
    }

    /** The 2021 files have no survey in their last year, and their directed fishery is closed in it. */
    @Test
    void aYearOfThe2021AssessmentContinuesItsTrawlSurveyOgiveAndFisheries() {
        submit("", real("tanner-2021"));
        Observation seen = (Observation) decide(1, 2020, 2.0, 100).get(1);

        assertThat(seen.sizes())
                .extracting(Observation.SizeDatum::series)
                .contains(
                        "NMFS_M index sizes male",
                        "NMFS_M ogive male",
                        "TCF retained sizes male",
                        "RKF captured sizes male")
                .noneMatch(series -> series.startsWith("SBS") || series.equals("RKF captured sizes female"));
        assertThat(seen.totals())
                .filteredOn(datum -> datum.series().contains("captured"))
                .hasSize(8)
                .allSatisfy(datum -> assertThat(datum.cv()).isEqualTo(Math.max(0.2, 0.01 / datum.value())));
        assertThat(seen.totals())
                .filteredOn(datum -> datum.series().contains("retained"))
                .extracting(Observation.TotalDatum::cv)
                .singleElement()
                .satisfies(cv -> assertThat(cv).isCloseTo(0.01, within(1e-12)));
    }

    /** The snow crab fishery last opened in 2021, and the red king crab fishery in 2020. */
    @ParameterizedTest
    @CsvSource({
        "bycatch_years: 1, ''",
        "'bycatch_years: 2, closed_bycatch: mean', RKF",
        "closed_bycatch: closed, SCF RKF"
    })
    void aBycatchFleetThatIsClosedIn2022ReturnsUnlessTheScenarioSaysOtherwise(String fishery, String closed) {
        submit("scenarios: [{name: base, fishery: {" + fishery + "}}]", real("tanner-2023"));
        Observation seen = (Observation) decide(1, 2023, 2.0, 100).get(1);

        assertThat(String.join(" ", seen.closedFleets())).isEqualTo(closed);
    }

    private static Stock real(String set) {
        return StockReader.read(Fixtures.shared("data/" + set).toString(), Path.of(""));
    }

    private void submit(String more) {
        submit(more, TANNER);
    }

    private void submit(String more, Stock stock) {
        StudyFile settings = new YamlFile(
                        "test",
                        "name: t\nstock: tanner\nreplicates: 1000\nyears: 5\nrules: [{name: r, type: abc}]\n" + more)
                .bind(StudyFile.class, 1);
        stage.accept(new Submission("s", "", 1, new Study(settings, stock)), message -> {});
    }

    private List<Message> decide(int replicate, int year, Double tacKt, double oflKt) {
        List<Message> out = new ArrayList<>();
        Estimates estimates = new Estimates(1, 1, 1, 1, 1, 1, 1, oflKt, 1, 1, 1, 1, 1, 1);
        stage.acceptOrFail(
                new Decision(
                        new Trajectory("s", replicate - 1, "base", "r", replicate),
                        year,
                        tacKt,
                        "",
                        null,
                        List.of(),
                        null,
                        estimates,
                        null),
                out::add);
        return out;
    }

    private static Outcome.Harvest harvest(List<Message> out) {
        return ((Outcome) out.get(0)).harvest();
    }
}

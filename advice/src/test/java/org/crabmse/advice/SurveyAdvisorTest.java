package org.crabmse.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.crabmse.events.Estimates;
import org.crabmse.events.LastSeason;
import org.crabmse.events.Observation;
import org.crabmse.events.StockDetail;
import org.crabmse.events.Trajectory;
import org.crabmse.population.Maturity;
import org.crabmse.population.Mean;
import org.crabmse.population.Numbers;
import org.crabmse.population.Sex;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.input.YamlFile;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockReader;
import org.crabmse.study.stock.TotalSeries;
import org.junit.jupiter.api.Test;

/** The survey estimator, against the stock's own rows and a sample small enough to work by hand. */
class SurveyAdvisorTest {
    private static final Stock TANNER = StockReader.read("tanner", Path.of(""));
    private static final History HISTORY = new History(TANNER);
    private static final TotalSeries MALES = TANNER.data().totals().get(0);
    private static final TotalSeries FEMALES = TANNER.data().totals().get(1);
    private static final int BINS = TANNER.bins().count();

    @Test
    void theFirstReadingAndTheAveragesAreTheHistorysOwnIndices() {
        SurveyAdvisor advisor = advisor("{catchability: 0.5, female_catchability: 0.25, smooth_years: 3}");
        Estimates stock = advisor.advise(advisor.recordUpTo(2018), null);
        assertThat(stock.mmbKt()).isCloseTo(2 * mean(MALES, 2016, 2018), withinPercentage(1e-9));
        assertThat(stock.mfbKt()).isCloseTo(4 * mean(FEMALES, 2016, 2018), withinPercentage(1e-9));
        assertThat(stock.mmbAverageKt()).isCloseTo(2 * mean(MALES, 1982, 2017), withinPercentage(1e-9));
        assertThat(stock.mfbAverageKt()).isCloseTo(4 * mean(FEMALES, 1982, 2017), withinPercentage(1e-9));
        assertThat(stock.modelled()).isFalse();
    }

    /** The bundled history has no error, so its surveys are the true crab times catchability. */
    @Test
    void aPastSurveysSizesGiveBackTheCrabThatItSaw() {
        SurveyAdvisor advisor = advisor("{}");
        Numbers seen = HISTORY.counted(MALES, 2005).get(0);
        StockDetail detail = advisor.advise(advisor.recordUpTo(2005), null).requireDetail();
        assertThat(detail.mmaMillions()).isCloseTo(seen.total(Maturity.MATURE), withinPercentage(0.01));
        assertThat(detail.mmaOldShellJulyMillions())
                .isCloseTo(Mean.of(seen.matureOld()).sum(), withinPercentage(0.01));
    }

    @Test
    void theIndexScalesTheSampleUpToTheStock() {
        SurveyAdvisor advisor = advisor("{}");
        SurveyRecord surveys = advisor.recordUpTo(2018);
        double[] kg = HISTORY.model().weights(Sex.MALE).matureKg();
        // Mature males: 3 small new shell, and 1 new shell and 2 old shell that are legal. The index makes each 10
        // million.
        double[] counts = new double[8 * BINS];
        counts[2 * BINS + 10] = 3;
        counts[2 * BINS + 25] = 1;
        counts[3 * BINS + 25] = 2;
        surveys.add(year(
                2019,
                List.of(
                        new Observation.TotalDatum(MALES.label(), 30 * (kg[10] + kg[25]), 0.1),
                        new Observation.TotalDatum(FEMALES.label(), 7, 0.3)),
                List.of(new Observation.SizeDatum("NMFS numbers at size", 6, counts))));
        Estimates stock = advisor.advise(surveys, null);
        assertThat(stock.requireDetail().mmaMillions()).isCloseTo(60, within(1e-9));
        assertThat(stock.requireDetail().legalMillions()).isCloseTo(30, within(1e-9));
        assertThat(stock.requireDetail().retainedKg()).isCloseTo(kg[25], within(1e-9));
        assertThat(stock.exploitableLegalKt()).isCloseTo((10 + 0.4 * 20) * kg[25], within(1e-9));
        assertThat(stock.mfbKt())
                .as("a sample with no females keeps their last sizes")
                .isCloseTo(7, within(1e-9));
        assertThat(stock.requireDetail().femaleCv()).isEqualTo(0.3);
    }

    @Test
    void theLastReadingStandsAndALateOneGoesToItsOwnYear() {
        SurveyAdvisor advisor = advisor("{smooth_years: 2}");
        SurveyRecord surveys = advisor.recordUpTo(2018);
        Estimates first = advisor.advise(surveys, null);
        surveys.add(year(2019, List.of(), List.of()));
        assertThat(advisor.advise(surveys, null)).isEqualTo(first);
        surveys.add(year(2021, List.of(new Observation.TotalDatum(MALES.label(), 50, 0.1)), List.of()));
        assertThat(advisor.advise(surveys, null).mmbKt()).isCloseTo(50, within(1e-9));
        surveys.add(year(2022, List.of(new Observation.TotalDatum(MALES.label(), 30, 0.1, 2)), List.of()));
        assertThat(advisor.advise(surveys, null).mmbKt()).isCloseTo(40, within(1e-9));
    }

    private static Observation year(int year, List<Observation.TotalDatum> totals, List<Observation.SizeDatum> sizes) {
        return new Observation(
                new Trajectory("s", 0, "base", "r", 1),
                year,
                new LastSeason(false, 1.0, null),
                List.of(),
                totals,
                sizes,
                null);
    }

    private static double mean(TotalSeries series, int first, int last) {
        return series.rows().stream()
                .filter(row -> row.year() >= first && row.year() <= last)
                .mapToDouble(TotalSeries.Total::value)
                .average()
                .orElseThrow();
    }

    private static SurveyAdvisor advisor(String survey) {
        StudyFile settings = new YamlFile(
                        "test",
                        "name: t\nstock: tanner\nreplicates: 1\nyears: 5\nestimator: survey\nrules: [{name: r, type: abc}]\n"
                                + "management: {average_years: 1982-2017, survey: " + survey + "}")
                .bind(StudyFile.class, 1);
        return new SurveyAdvisor(new Study(settings, TANNER), HISTORY);
    }
}

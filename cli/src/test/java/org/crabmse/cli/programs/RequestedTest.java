package org.crabmse.cli.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.crabmse.cli.Commands;
import org.crabmse.cli.hosting.InProcessLoop;
import org.crabmse.events.Assessment;
import org.crabmse.events.Failure;
import org.crabmse.events.Message;
import org.crabmse.events.Observation;
import org.crabmse.events.Outcome;
import org.crabmse.events.Requested;
import org.crabmse.events.Submission;
import org.crabmse.events.Topic;
import org.crabmse.events.TrajectoryMessage;
import org.crabmse.events.runtime.Stage;
import org.crabmse.hcr.RuleStage;
import org.crabmse.hcr.RuleTypes;
import org.crabmse.hcr.Ruling;
import org.crabmse.population.Numbers;
import org.crabmse.study.Json;
import org.crabmse.study.Overrides;
import org.crabmse.study.Study;
import org.crabmse.study.StudyReader;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.TotalSeries;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a rule asks for agrees with the estimates and the data that the loop sent. */
class RequestedTest {
    @TempDir
    Path folder;

    private final List<Message> messages = new ArrayList<>();
    private Study study;

    @ParameterizedTest
    @ValueSource(strings = {"assessment", "survey", "survey_and_assessment"})
    void theNumbersAtSizeWeighWhatTheEstimatesSayAndNotWhatIsTrue(String estimator) throws Exception {
        for (Assessment year : run(estimator, "numbers_at_size", "")) {
            Requested.OneSex males = year.requested().numbersAtSize().males();
            double kt = new History(study.stock())
                    .expected()
                    .weights()
                    .get(0)
                    .matureBiomassKt(new Numbers(
                            males.immatureNewMillions(),
                            males.immatureOldMillions(),
                            males.matureNewMillions(),
                            males.matureOldMillions()));
            assertThat(kt).isCloseTo(year.estimates().mmbJulyKt(), withinPercentage(1e-9));
            assertThat(sent(Outcome.class, "asks").stream()
                            .map(outcome -> outcome.stock().mmbJulyKt()))
                    .doesNotContain(kt);
            assertThat(year.requested().timeSeries()).isNull();
            assertThat(year.requested().data()).isNull();
        }
        assertThat(sent(Assessment.class, "plain")).hasSize(4).allMatch(year -> year.requested() == null);
    }

    @Test
    void theTimeSeriesEndsInLastSeasonAndStandsBetweenAssessments() throws Exception {
        List<Assessment> years = run("assessment", "time_series", "management: {assess_every_years: 2}");

        for (Assessment year : years) {
            Requested.TimeSeries series = year.requested().timeSeries();
            assertThat(series.years()).startsWith(study.stock().firstYear()).endsWith(year.year() / 2 * 2 - 1);
            assertThat(series.mmbMatingKt()[series.years().length - 1])
                    .isCloseTo(year.estimates().detail().lastSpawningKt(), withinPercentage(1e-9));
        }
        assertThat(years.get(2).requested().timeSeries().recruitsMillions()[5])
                .as("a past year is estimated anew")
                .isNotEqualTo(years.get(0).requested().timeSeries().recruitsMillions()[5]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"perfect", "shortcut", "survey", "assessment"})
    void theDataAreTheHistorysAndThenTheObservations(String estimator) throws Exception {
        Requested.DataSoFar data = run(estimator, "data", "").get(3).requested().data();

        Observation last = sent(Observation.class, "asks").get(3);
        assertThat(data.totals()).hasSameSizeAs(last.totals()).isNotEmpty();
        for (Requested.Totals totals : data.totals()) {
            TotalSeries past = study.stock().data().totals().stream()
                    .filter(series -> series.label().equals(totals.series()))
                    .findFirst()
                    .orElseThrow();
            assertThat(totals.values())
                    .hasSize(past.rows().size() + 3)
                    .startsWith(past.rows().get(0).value())
                    .endsWith(last.totals().stream()
                            .filter(row -> row.series().equals(totals.series()))
                            .findFirst()
                            .orElseThrow()
                            .value());
            assertThat(totals.years()).endsWith(totals.kind() == Series.Kind.INDEX ? 2015 : 2014);
        }
        assertThat(data.sizes()).isNotEmpty().allSatisfy(sample -> {
            assertThat(sample.year()).isGreaterThanOrEqualTo(2014);
            assertThat(DoubleStream.of(sample.shares()).sum()).isCloseTo(1, withinPercentage(1e-9));
        });
        assertThat(sent(Observation.class, "plain").get(3).totals().isEmpty())
                .as("only the rule that asks pays")
                .isEqualTo(estimator.matches("perfect|shortcut"));
    }

    @Test
    void aSkippedSurveyIsMissingFromTheData() throws Exception {
        Requested.DataSoFar data = run("shortcut", "data", "scenarios: [{name: base, sampling: {skip_years: [2014]}}]")
                .get(3)
                .requested()
                .data();

        assertThat(data.totals())
                .filteredOn(totals -> totals.kind() == Series.Kind.INDEX)
                .isNotEmpty()
                .allSatisfy(index -> assertThat(index.years()).endsWith(2013, 2015));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            perfect    | own       | numbers_at_size | rule 'asks' asks for numbers_at_size, and the estimator perfect
            shortcut   | own       | numbers_at_size | which no rule may see
            survey     | own       | time_series     | fits no assessment
            assessment | msy_catch | data            | has a built-in type
            assessment | own       | truth           | numbers_at_size
            """)
    void whatCannotBeGivenIsRefusedByName(String estimator, String type, String request, String why)
            throws IOException {
        Path file = write(estimator, request, "");
        Fixtures.edit(file, "asks, type: own", "asks, type: " + type);

        Commands.Result result = Commands.command("validate", file, "--outside-rules");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("asks_for", why);
    }

    private Path write(String estimator, String request, String more) throws IOException {
        Path file = Fixtures.smallStudy(folder, 1, 1);
        Fixtures.edit(file, "(?s)years: 10.*", """
                years: 4
                estimator: %s
                %s
                rules:
                  - {name: plain, type: own}
                  - {name: asks, type: own, asks_for: [%s]}
                """.formatted(estimator, more, request));
        return file;
    }

    /** The assessments of the rule that asks, as they read after the trip through JSON. */
    private List<Assessment> run(String estimator, String request, String more) throws Exception {
        study = StudyReader.read(write(estimator, request, more), Overrides.NONE, read -> RuleTypes.check(read, true));
        Stage fixed = new Stage() {
            @Override
            public String name() {
                return "own";
            }

            @Override
            public void accept(Message message, Consumer<Message> out) {
                out.accept(new RuleStage()
                        .decision((Assessment) message, () -> new Ruling(0.5, "fixed", null, List.of())));
            }
        };
        InProcessLoop.withoutReport(folder).withRules(fixed).run(Submission.of(study, 1), 1, messages::add);
        assertThat(sent(Assessment.class, "asks"))
                .as("%s", sent(Failure.class, "asks"))
                .hasSize(4);
        return sent(Assessment.class, "asks").stream()
                .map(sent ->
                        (Assessment) Topic.ASSESSMENTS.tryRead(Json.bytes(sent)).orElseThrow())
                .toList();
    }

    private <T extends TrajectoryMessage> List<T> sent(Class<T> type, String rule) {
        return messages.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .filter(message -> message.trajectory().rule().equals(rule))
                .toList();
    }
}

package org.crabmse.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crabmse.events.Failure;
import org.crabmse.events.Message;
import org.crabmse.events.Outcome;
import org.crabmse.events.Progress;
import org.crabmse.events.Start;
import org.crabmse.events.Submission;
import org.crabmse.events.Trajectory;
import org.crabmse.events.TrajectoryMessage;
import org.crabmse.metrics.admission.ServiceLimits;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.metrics.results.Scoreboard;
import org.crabmse.metrics.results.TrajectoryJournal;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.input.YamlFile;
import org.crabmse.study.stock.StockReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MetricsStageTest {
    private static final Study STUDY = new Study(
            new YamlFile(
                            "test",
                            "{name: t, stock: tanner, replicates: 3, years: 4, burn_in_years: 1, rules: [{name: r, type: abc}]}")
                    .bind(StudyFile.class, 1),
            StockReader.read("tanner", Path.of("")));
    private static final double[][] TACS = {{9, 2, 3, 0}, {9, 0, 4, 5}, {9, 6, 6, 6}};

    @TempDir
    Path folder;

    private final List<Message> sent = new ArrayList<>();

    @Test
    void workedValuesAndErrors() throws IOException {
        feed(folder, 3, outcomes());
        assertThat(line("mean_tac_kt").value()).isCloseTo((5 + 9 + 18) / 9.0, within(1e-12));
        assertThat(line("p_closure").value()).isCloseTo(2 / 9.0, within(1e-12));
        assertThat(line("p_closure").mcSe()).isCloseTo(1 / 9.0, within(1e-12));
        assertThat(line("tac_aav").value()).isCloseTo((0.75 + 0.25 + 0) / 3, within(1e-12));
        assertThat(line("p_tac_above_10mlb").value()).isCloseTo(4 / 9.0, within(1e-12));
        assertThat(line("median_mmb_kt").value()).isEqualTo(40);
        assertThat(line("median_mmb_kt").mcSe()).isPositive();
    }

    @Test
    void resultsDoNotDependOnTheOrderOfOutcomesOrOnRepeats() throws IOException {
        feed(folder.resolve("in order"), 3, outcomes());
        feed(
                folder.resolve("mixed"),
                3,
                outcomes().stream()
                        .sorted(Comparator.comparing(TrajectoryMessage::year)
                                .thenComparing(outcome -> -outcome.trajectory().number()))
                        .flatMap(outcome -> Stream.of(outcome, outcome))
                        .toList());
        assertSameResults(folder.resolve("in order"), folder.resolve("mixed"));
    }

    @Test
    void onlyAWindowOfTrajectoriesIsInFlight() {
        feed(folder, 1, outcomes().subList(0, 5));
        assertThat(sent)
                .filteredOn(Start.class::isInstance)
                .extracting(Message::key)
                .containsExactly("s/0", "s/1");
    }

    @Test
    void aFailureWaitsForItsEarlierYearsAndIsLeftOutOfTheMetrics() throws IOException {
        List<TrajectoryMessage> messages = new ArrayList<>(outcomes().subList(0, 10));
        messages.add(0, new Failure(Trajectory.of("s", STUDY.settings(), 2), 2020, "hcr", "broken"));
        feed(folder, 3, messages);
        assertThat(line("mean_tac_kt").replicates()).isEqualTo(2);
        assertThat(Files.readAllLines(folder.resolve(ResultFiles.TRAJECTORIES))).hasSize(11);
        assertThat(folder.resolve(ResultFiles.INCIDENTS))
                .content()
                .contains("base,r,3,2020,failed_trajectory,hcr: broken");
    }

    @Test
    void aRestartKeepsTheEndedTrajectoriesAndDropsATornOne() throws IOException {
        feed(folder.resolve("whole"), 3, outcomes());
        Path cut = folder.resolve("cut");
        feed(cut, 3, outcomes().subList(0, 8));
        byte[] stored = Files.readAllBytes(cut.resolve(ResultFiles.UNFINISHED));
        Files.write(cut.resolve(ResultFiles.UNFINISHED), Arrays.copyOf(stored, stored.length - 9));
        assertThat(TrajectoryJournal.scores(cut, STUDY).lines().get(0).replicates())
                .isEqualTo(1);
        sent.clear();
        feed(cut, 3, outcomes().subList(4, 12));
        assertThat(sent)
                .filteredOn(Start.class::isInstance)
                .extracting(Message::key)
                .containsExactly("s/1", "s/2");
        assertSameResults(folder.resolve("whole"), cut);
    }

    @Test
    void aFolderThatCannotBeWrittenFailsTheStudy() throws IOException {
        feed(Files.createFile(folder.resolve("file")).resolve("run"), 3, List.of());
        assertThat(((Progress) sent.get(0)).state()).isEqualTo(Progress.State.FAILED);
    }

    @Test
    void aFailureThatNamesTooLateAYearIsCorrectedOnRecord() {
        MetricsStage stage = deployed(new Submission("s", "hash", 3, STUDY));
        outcomes().subList(0, 9).forEach(message -> stage.accept(message, sent::add));
        stage.accept(new Failure(Trajectory.of("s", STUDY.settings(), 2), 2020, "mine", "broken"), sent::add);
        sent.clear();

        stage.keepingUp(sent::add);
        assertThat(sent).isEmpty();
        stage.keepingUp(sent::add);
        stage.accept(sent.get(0), sent::add);

        assertThat(folder.resolve("s").resolve(ResultFiles.INCIDENTS))
                .content()
                .contains("base,r,3,2019,failed_trajectory", "mine: broken (its failure names the year 2020");
        assertThat(((Progress) sent.get(sent.size() - 1)).firstFailure()).startsWith("rule 'r': mine: broken");
    }

    @Test
    void aQueuedStudyHasItsNameAndPlaceAndStartsWhenAnotherEnds() {
        MetricsStage stage = deployed(new Submission("s", "hash", 1, STUDY), new Submission("t", "hash", 1, STUDY));
        assertThat(starts()).containsExactly("s/0");
        assertThat(Manifest.read(folder.resolve("t")).study().settings().name()).isEqualTo("t");
        stage.tick(sent::add);
        assertThat(sent)
                .anyMatch(message -> message instanceof Progress progress
                        && progress.studyId().equals("t")
                        && Objects.equals(progress.queuePosition(), 1));

        stage.accept(Progress.ending("s", Progress.State.CANCELLED, ""), sent::add);
        assertThat(starts()).containsExactly("s/0", "t/0");
    }

    /** The window is narrower than what was in flight, as a share of the memory may be. */
    @Test
    void aRestartKeepsWhatIsInFlightAndTheTimeOfTheStart() {
        deployed(new Submission("s", "hash", 1, STUDY));
        String started = Manifest.read(folder.resolve("s")).started();
        sent.clear();

        MetricsStage stage = deployed(
                new Progress("s", Progress.State.RUNNING, 0, 12, 0, List.of(), null).detailed(2, null, null),
                new Submission("s", "hash", 1, STUDY));
        assertThat(starts()).containsExactly("s/0", "s/1");
        // The third had been started, and not yet announced.
        outcomes().subList(8, 12).forEach(message -> stage.accept(message, sent::add));
        outcomes().subList(0, 8).forEach(message -> stage.accept(message, sent::add));

        assertThat(Manifest.read(folder.resolve("s")).state()).isEqualTo(Progress.State.DONE);
        assertThat(Manifest.read(folder.resolve("s")).started()).isEqualTo(started);
    }

    /** A deployment's stage that has found these messages on the broker. */
    private MetricsStage deployed(Message... found) {
        Duration day = Duration.ofDays(1);
        MetricsStage stage = new MetricsStage(
                folder::resolve, new ServiceLimits(100, 1, 1, 1L << 30, 100, day, day, true), progress -> {});
        List.of(found).forEach(message -> stage.accept(message, sent::add));
        stage.caughtUp(sent::add);
        return stage;
    }

    private List<String> starts() {
        return sent.stream().filter(Start.class::isInstance).map(Message::key).toList();
    }

    private static void assertSameResults(Path a, Path b) {
        for (String name : List.of(ResultFiles.METRICS, ResultFiles.TRAJECTORIES)) {
            assertThat(a.resolve(name)).hasSameBinaryContentAs(b.resolve(name));
        }
    }

    private void feed(Path into, int window, List<TrajectoryMessage> messages) {
        MetricsStage stage = new MetricsStage(id -> into);
        stage.accept(new Submission("s", "hash", window, STUDY), sent::add);
        messages.forEach(message -> stage.accept(message, sent::add));
    }

    private Scoreboard.Line line(String metric) throws IOException {
        return ResultFiles.readMetrics(folder).stream()
                .filter(line -> line.metric().equals(metric))
                .findFirst()
                .orElseThrow();
    }

    private static List<TrajectoryMessage> outcomes() {
        List<TrajectoryMessage> outcomes = new ArrayList<>();
        for (int number = 0; number < 3; number++) {
            for (int year = 0; year < 4; year++) {
                double tac = TACS[number][year];
                outcomes.add(new Outcome(
                        Trajectory.of("s", STUDY.settings(), number),
                        2018 + year,
                        new Outcome.Quota(tac, Outcome.Source.RULE, "open", null),
                        new Outcome.Harvest(0.1, Outcome.Limit.NONE, tac, 1, tac + 1),
                        new Outcome.TrueState(50, 10 * tac, 50, 20, 20, 100, 30, 0.7, 6, 6),
                        null,
                        null));
            }
        }
        return outcomes;
    }
}

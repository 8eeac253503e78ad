package org.crabmse.cli.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.testing.Fixtures.SMALL_STOCK;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.edit;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.cli.Commands.Result;
import org.crabmse.cli.hosting.InProcessLoop;
import org.crabmse.events.Observation;
import org.crabmse.events.Submission;
import org.crabmse.metrics.circumstances.Finding;
import org.crabmse.metrics.circumstances.Future;
import org.crabmse.metrics.circumstances.NewEvidence;
import org.crabmse.metrics.circumstances.NewSeries;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.metrics.results.TrajectoryTable;
import org.crabmse.operatingmodel.RepeatedSampling;
import org.crabmse.study.Overrides;
import org.crabmse.study.Study;
import org.crabmse.study.StudyReader;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockReader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandIT {
    private static final int REPLICATES = 400;

    @TempDir
    static Path folder;

    private static Path run;
    private static Study study;

    @BeforeAll
    static void runAHindcast() throws IOException {
        run = folder.resolve("run");
        succeed("run", study("perfect", REPLICATES, "hindcast_from: 2010"), "--in-process", "--out", run);
        study = Manifest.read(run).study();
    }

    @Test
    void aHindcastHasNoDataFromAfterItsYear() {
        assertThat(study.firstYear()).isEqualTo(2010);
        assertThat(study.stock().data().totals())
                .allSatisfy(series -> assertThat(
                                series.rows().get(series.rows().size() - 1).year())
                        .isEqualTo(series.source().equals("summer") ? 2010 : 2009));
    }

    @Test
    void theStocksOwnLaterYearsLeaveTheEvaluationStanding() throws IOException {
        Result result = command("check", run, SMALL_STOCK, "--out", folder.resolve("own"));

        assertThat(result.status()).as(result.out() + result.err()).isZero();
        assertThat(result.out()).contains("The evaluation still stands");
        List<CSVRecord> rows = csv(folder.resolve("own/check.csv"));
        assertThat(rows).extracting(row -> row.get("kind")).contains("index", "catch", "estimate");
        assertThat(rows)
                .allMatch(row -> row.get("counted").equals("" + row.get("kind").equals("index")));
        CSVRecord recruits = rows.stream()
                .filter(row -> row.get("series").equals("recruits"))
                .findFirst()
                .orElseThrow();
        long lower = csv(run.resolve("trajectories.csv")).stream()
                .filter(row ->
                        row.get("year").equals("2010") && number(row, "recruits_millions") < number(recruits, "value"))
                .count();
        assertThat(number(recruits, "percentile")).isCloseTo(100.0 * lower / REPLICATES, within(1e-9));
    }

    @Test
    void aDieOffRaisesTheAlarm() throws IOException {
        Path newer = changed(
                "died.yaml",
                "  - \\{years: 2005-2006",
                "  - {years: 2010-2011, per_year: [m, 6]}\n  - {years: 2005-2006");

        Result result = command("check", run, newer, "--out", folder.resolve("died"));

        assertThat(result.status()).as(result.err()).isEqualTo(1);
        assertThat(result.out()).contains("no longer stands");
    }

    @Test
    void aSurveyOnAnotherScaleIsComparedOnTheRuns() throws IOException {
        Path halved = changed("halved.yaml", "q: \\{value: 0.7", "q: {value: 0.35");

        NewSeries same = NewEvidence.of(study, read(SMALL_STOCK)).series().get(0);
        NewSeries rescaled = NewEvidence.of(study, read(halved)).series().get(0);

        assertThat(rescaled.scale()).isCloseTo(2, within(1e-4));
        assertThat(rescaled.values().get(2012)).isCloseTo(same.values().get(2012), within(1e-4));
    }

    @Test
    void futuresOfTheRunsOwnScenarioRaiseAnAlarmOneTimeInTwenty() throws IOException {
        List<NewSeries> series = NewEvidence.of(study, read(SMALL_STOCK)).series();
        List<Future> futures = RunFutures.read(run, study, 2012, rule -> true).get(0);

        long alarms = IntStream.range(19, REPLICATES)
                .filter(record -> Finding.of(
                                "",
                                "",
                                series.stream()
                                        .map(each -> asIn(futures.get(record), each))
                                        .toList(),
                                futures.subList(record - 19, record),
                                EnumSet.allOf(NewSeries.Kind.class))
                        .outside(0.05))
                .count();

        // 381 trials give 19 alarms, with a binomial SD of 4.3.
        assertThat(alarms).isBetween(10L, 28L);
    }

    @Test
    void theDataAreThoseThatTheRunsManagersGot() throws IOException, InterruptedException {
        Study refitted = StudyReader.read(study("assessment", 1, ""), Overrides.NONE, unused -> {});
        Path results = Files.createDirectory(folder.resolve("refitted"));
        List<Observation.TotalDatum> sent = new ArrayList<>();
        InProcessLoop.withoutReport(results).run(Submission.of(refitted, 1), 1, message -> {
            if (message instanceof Observation observation) {
                sent.addAll(observation.totals());
            }
        });

        List<Observation.TotalDatum> again = new ArrayList<>();
        TrajectoryTable.read(
                results,
                refitted,
                1,
                (cell, years) -> new RepeatedSampling(refitted)
                        .after(years)
                        .orElseThrow()
                        .forEach(observation -> again.addAll(observation.totals())));

        assertThat(again).isNotEmpty().isEqualTo(sent);
    }

    @Test
    void whatCannotBeJudgedIsRefused() throws IOException {
        Path few = folder.resolve("few");
        succeed("run", study("perfect", 5, ""), "--in-process", "--out", few);

        assertRefused(command("check", few, SMALL_STOCK), "holds nothing new");
        assertRefused(command("check", few, "tanner"), "at least 19 replicates");
        assertRefused(command("check", run, "tanner"), "cannot be judged");
        assertRefused(command("check", run, SMALL_STOCK, "--rule=B"), "--rule");
        assertRefused(command("validate", study("perfect", 5, "hindcast_from: 2015")), "hindcast_from");
    }

    private static void assertRefused(Result result, String cause) {
        assertThat(result.status()).as(result.err()).isEqualTo(2);
        assertThat(result.err()).contains(cause);
    }

    private static NewSeries asIn(Future future, NewSeries series) {
        TreeMap<Integer, Double> values = new TreeMap<>(series.values());
        values.replaceAll((year, value) -> future.value(series.label(), year));
        return new NewSeries(series.label(), series.kind(), series.unit(), 1, values);
    }

    private static Stock read(Path file) {
        return StockReader.read(file.toString(), folder);
    }

    private static Path changed(String name, String pattern, String replacement) throws IOException {
        Path file = Files.copy(SMALL_STOCK, folder.resolve(name));
        edit(file, pattern, replacement);
        return file;
    }

    private static Path study(String estimator, int replicates, String more) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "study", ".yaml"), """
                name: small
                stock: '%s'
                replicates: %d
                years: 3
                estimator: %s
                rules:
                  - {name: A, type: legal_share, parameters: {share: 0.3}, limits: {max_change: 0.1}}
                %s
                """.formatted(
                        SMALL_STOCK, replicates, estimator, more));
    }
}

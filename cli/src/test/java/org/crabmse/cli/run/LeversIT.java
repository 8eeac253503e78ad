package org.crabmse.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crabmse.cli.run.SmallRuns.column;
import static org.crabmse.cli.run.SmallRuns.where;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.events.Decision;
import org.crabmse.events.Message;
import org.crabmse.events.Observation;
import org.crabmse.events.Submission;
import org.crabmse.events.Trajectory;
import org.crabmse.events.runtime.Stage;
import org.crabmse.operatingmodel.OperatingModelStage;
import org.crabmse.population.RateAverage;
import org.crabmse.population.StockYear;
import org.crabmse.study.LegalSize;
import org.crabmse.study.Levers;
import org.crabmse.study.Management;
import org.crabmse.study.Overrides;
import org.crabmse.study.RuleGear;
import org.crabmse.study.Study;
import org.crabmse.study.StudyReader;
import org.crabmse.study.stock.Fleet;
import org.crabmse.study.stock.HistoricalState;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.SeriesHistory;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockReader;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A rule's levers, against mass balance, sums made here, and scenarios that change the same gear. */
class LeversIT {
    private static final String FIXED = "type: formula, parameters: {tac_kt: '0.5'}";
    private static final String CLOSED = "type: formula, parameters: {tac_kt: '0'}";

    @TempDir
    Path folder;

    private SmallRuns runs;

    @BeforeEach
    void start() {
        runs = new SmallRuns(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tanner", "BBRKC"})
    void withNoBycatchDeathsAreTheCatchAndTheStatedShareOfDiscards(String name) throws IOException {
        String levers =
                "{handling_mortality: 0.1, bycatch: {" + bycatch(name, "{multiplier: 0}", "{multiplier: 0}") + "}}";
        assertThat(runs.run(stock(name), 3, "rules: [{name: a, " + FIXED + ", levers: " + levers + "}]"))
                .allSatisfy(year -> {
                    assertThat(number(year, "discarded_kt")).isGreaterThan(0.01);
                    assertThat(number(year, "total_mortality_kt"))
                            .isCloseTo(0.5 + 0.1 * number(year, "discarded_kt"), within(1e-8));
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"tanner", "BBRKC"})
    void aLimitHoldsOnlyWhereItWouldBePassed(String name) throws IOException {
        String rule = "{name: %s, " + CLOSED + ", levers: {bycatch: {%s}}}";
        List<CSVRecord> rows = runs.run(
                stock(name),
                2,
                "rules: ["
                        + String.join(
                                ", ",
                                rule.formatted("free", bycatch(name, "{}", "{multiplier: 0}")),
                                rule.formatted("half", bycatch(name, "{multiplier: 0.5}", "{multiplier: 0}")),
                                rule.formatted("loose", bycatch(name, "{limit_kt: 100}", "{limit_kt: 0}")),
                                rule.formatted("tight", bycatch(name, "{limit_kt: 0.001}", "{limit_kt: 0}")))
                        + "]");
        double[] free = column(where(rows, "rule", "free"), "total_mortality_kt");
        assertThat(column(where(rows, "rule", "half"), "total_mortality_kt")[0])
                .isCloseTo(free[0] / 2, withinPercentage(2));
        assertThat(column(where(rows, "rule", "loose"), "total_mortality_kt")).containsExactly(free, within(1e-12));
        assertThat(column(where(rows, "rule", "tight"), "total_mortality_kt"))
                .containsOnly(new double[] {0.001}, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tanner", "BBRKC"})
    void aShiftedGearFishesAsTheSameShiftInAScenario(String name) throws IOException {
        Stock stock = StockReader.read(stock(name), folder);
        List<CSVRecord> byRule =
                runs.run(stock(name), 3, "rules: [{name: a, " + FIXED + ", levers: {selectivity_shift_mm: 10}}]");
        List<CSVRecord> byScenario = runs.run(
                stock(name),
                3,
                "rules: [{name: a, " + FIXED + "}]",
                "scenarios: [{name: base, selectivity_change: [{source: ['"
                        + stock.fleets().get(0).name() + "'], shift_mm: {" + stock.assessmentYear() + ": 10}}]}]");
        for (String column : List.of("directed_rate", "discarded_kt", "mmb_next_july_kt")) {
            assertThat(column(byRule, column)).as(column).containsExactly(column(byScenario, column), within(1e-7));
        }
    }

    /** Two bins higher, each bin keeps what the one 10 mm below it kept. */
    @Test
    void aLegalSizeMovesRetention() {
        History history = new History(StockReader.read("tanner", folder));
        StockYear year = new HistoricalState(history, RateAverage.MEAN).referenceYear();
        double nowMm = RuleGear.halfRetainedMm(history.model());
        assertThat(nowMm)
                .isCloseTo(LegalSize.of(Management.USUAL, history.model()).retentionMm(), within(2.5));
        double[] before = year.directedGear(1).retention();
        double[] after = new RuleGear(history, new Levers(nowMm + 10, null, null, null))
                .applied(year)
                .directedGear(1)
                .retention();
        assertThat(Arrays.copyOfRange(after, 2, after.length))
                .containsExactly(Arrays.copyOf(before, before.length - 2), within(1e-12));
    }

    @Test
    void rulesWithOtherLegalSizesShareTheirStartAndBmsy() throws IOException {
        List<CSVRecord> rows = runs.run(
                "tanner",
                1,
                "scenarios: [{name: a, start: {status: 1}}]",
                "rules: [{name: a, " + FIXED + ", levers: {legal_size_mm: [125, 145]}}]");
        for (String same : List.of("mmb_july_kt", "b35_kt", "retained_kt")) {
            assertThat(number(rows.get(1), same)).as(same).isCloseTo(number(rows.get(0), same), withinPercentage(1e-7));
        }
        assertThat(number(rows.get(1), "discarded_kt")).isGreaterThan(number(rows.get(0), "discarded_kt"));
        assertThat(number(rows.get(1), "exploitable_legal_estimate_kt"))
                .isLessThan(number(rows.get(0), "exploitable_legal_estimate_kt") / 1.5);
    }

    /** GMACS's series are predicted from curves of their own, which must move with the fleet's. */
    @Test
    void theDataShowTheCatchThatTheChangedGearTook() throws IOException {
        Path file = runs.study(
                stock("BBRKC"),
                2,
                "estimator: assessment",
                "scenarios: [{name: a, sampling: {noise: false}}]",
                "rules: [{name: a, " + FIXED + ", levers: {legal_size_mm: 150, selectivity_shift_mm: 5}}]");
        List<String> warnings = new ArrayList<>();
        Study study = StudyReader.read(file, Overrides.NONE, any -> {}, warnings::add);
        assertThat(warnings).anyMatch(text -> text.contains("legal_size_mm") && text.contains("the refit is not told"));
        Stage truth = new OperatingModelStage();
        List<Message> sent = new ArrayList<>();
        truth.accept(new Submission("a", study.hash(), 1, study), sent::add);
        truth.accept(
                new Decision(
                        Trajectory.of("a", study.settings(), 0),
                        study.firstYear(),
                        0.5,
                        "",
                        null,
                        List.of(),
                        null,
                        null,
                        null),
                sent::add);
        String retained = SeriesHistory.of(study.stock()).series().stream()
                .filter(series -> series.kind() == Series.Kind.RETAINED && series.form() == SampledSeries.Form.TOTAL)
                .findFirst()
                .orElseThrow()
                .label();
        assertThat(((Observation) sent.get(sent.size() - 1)).totals())
                .filteredOn(total -> total.series().equals(retained))
                .singleElement()
                .satisfies(total -> assertThat(total.value()).isCloseTo(0.5, withinPercentage(0.1)));
    }

    @Test
    void whatCannotBeMeantIsRefused() throws IOException {
        String rule = "rules: [{name: a, type: abc, levers: %s}]";
        assertThat(runs.refusal("tanner", rule.formatted("{legal_size_mm: 5.5}")))
                .contains("legal_size_mm", "outside the sizes");
        assertThat(runs.refusal("tanner", rule.formatted("{bycatch: {nobody: {multiplier: 0}}}")))
                .contains("nobody", "fleet");
        assertThat(runs.refusal("tanner", rule.formatted("{handling_mortality: 30}")))
                .contains("handling_mortality");
    }

    private static String stock(String name) {
        return name.equals("tanner")
                ? name
                : Fixtures.shared("data/gmacs/" + name).toString();
    }

    /** Keys for the first bycatch fleet, and for all the others. */
    private String bycatch(String name, String first, String others) {
        List<Fleet> fleets = StockReader.read(stock(name), folder).fleets();
        return IntStream.range(1, fleets.size())
                .mapToObj(fleet -> "'" + fleets.get(fleet).name() + "': " + (fleet == 1 ? first : others))
                .collect(Collectors.joining(", "));
    }
}

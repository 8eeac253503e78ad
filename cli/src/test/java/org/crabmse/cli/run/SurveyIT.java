package org.crabmse.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.cli.Commands;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Managers who read the survey, and data that go wrong, from the study file to the results. The small stock's first year is 2012. */
class SurveyIT {
    private static final String SHARE = "rules: [{name: a, type: formula, parameters: {tac_kt: 0.05 * mmb_kt}}]";
    private static final String FIXED = "rules: [{name: a, type: formula, parameters: {tac_kt: 0.1}}]";

    @TempDir
    Path folder;

    private int runs;

    @ParameterizedTest
    @ValueSource(strings = {"survey", "assessment", "survey_and_assessment"})
    void aSkippedYearsTacIsTheFirstToFeelIt(String estimator) throws IOException {
        Map<String, List<CSVRecord>> years =
                run(estimator, SHARE, "scenarios: [{name: base}, {name: lost, sampling: {skip_years: 2015}}]");
        List<String> base = column(years.get("base"), "tac_kt");
        List<String> lost = column(years.get("lost"), "tac_kt");
        assertThat(lost.subList(0, 3)).isEqualTo(base.subList(0, 3));
        assertThat(lost.get(3)).isNotEqualTo(base.get(3));
        assertThat(lost.get(3).equals(lost.get(2))).isEqualTo(estimator.startsWith("survey"));
    }

    @Test
    void onceLateDataHaveComeTheAssessmentIsThatOfPromptOnes() throws IOException {
        Map<String, List<CSVRecord>> years = run(
                "assessment",
                FIXED,
                "scenarios: [{name: base}, {name: late, sampling: {delays: {years: 2013-2014, years_late: 2}}}]");
        IntToDoubleFunction gap = year -> Math.abs(number(years.get("late").get(year - 2012), "mmb_estimate_kt")
                        / number(years.get("base").get(year - 2012), "mmb_estimate_kt")
                - 1);
        assertThat(gap.applyAsDouble(2014)).isGreaterThan(5e-3);
        assertThat(gap.applyAsDouble(2017)).isLessThan(3e-4);
        assertThat(column(years.get("late"), "fit")).doesNotContain("failed");
    }

    @Test
    void togetherTheSurveySetsTheTacEveryYearAndTheAssessmentTheOfl() throws IOException {
        String biennial = "management: {assess_every_years: 2}";
        List<CSVRecord> both = run("survey_and_assessment", FIXED, biennial).get("base");
        List<CSVRecord> model = run("assessment", FIXED, biennial).get("base");
        List<CSVRecord> survey = run("survey", FIXED).get("base");
        for (String federal : List.of("ofl_estimate_kt", "b35_estimate_kt", "last_spawning_estimate_kt", "fit")) {
            assertThat(column(both, federal)).isEqualTo(column(model, federal));
            assertThat(column(survey, federal)).containsOnly("");
        }
        for (String state :
                List.of("mmb_estimate_kt", "mfb_average_estimate_kt", "exploitable_legal_estimate_kt", "retained_kt")) {
            assertThat(column(both, state)).isEqualTo(column(survey, state));
        }
        assertThat(csv(folder.resolve("run3/metrics.csv")))
                .filteredOn(row -> row.get("metric")
                        .matches("m.re_(ofl|.msy)|p_overfish.*_(declared|missed)|p_catch_above_abc_estimate"))
                .hasSize(11)
                .allMatch(row -> row.get("value").isEmpty());
    }

    @Test
    void aRuleMayReadTheAssessmentWhileOthersReadTheSurvey() throws IOException {
        String rule =
                "rules: [{name: a, type: formula, parameters: {tac_kt: 0.1 * mmb_kt / b35_kt}, estimates_from: assessment}]";
        assertThat(run("survey_and_assessment", rule).get("base"))
                .zipSatisfy(
                        run("assessment", rule).get("base"),
                        (both, model) -> assertThat(both.toList()).isEqualTo(model.toList()));
    }

    @Test
    void adviceIsTheFirstYearOfARun() throws IOException {
        CSVRecord first = run("survey", SHARE).get("base").get(0);
        succeed("advise", folder.resolve("1.yaml"), "--past", "--out", folder.resolve("advice"));
        CSVRecord advice = csv(folder.resolve("advice/advice.csv")).get(0);
        assertThat(number(advice, "tac_kt")).isCloseTo(number(first, "tac_kt"), withinPercentage(1e-9));
        assertThat(advice.get("ofl_kt")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            survey                | rules: [{name: a, type: msy_catch}]                                     | reads msy_catch_kt
            survey                | rules: [{name: a, type: formula, parameters: {tac_kt: status}}]         | survey_and_assessment
            survey                | rules: [{name: a, type: legal_share, parameters: {share: 0.1}, limits: {abc_cap: whole}}] | limits.abc_cap
            survey_and_assessment | rules: [{name: a, type: formula, parameters: {tac_kt: mmb_kt / b35_kt}}] | management.survey.catchability
            survey                | rules: [{name: a, type: abc, estimates_from: assessment}]               | runs none
            assessment            | rules: [{name: a, type: abc, estimates_from: survey}]                   | reads no survey
            survey                | management: {survey: {source: winter}}                                  | summer
            survey                | management: {average_years: 2000}                                       | has none of these years
            perfect               | scenarios: [{name: a, sampling: {skip_years: 2014}}]                    | skip_years): the estimator is perfect
            shortcut              | scenarios: [{name: a, sampling: {extra_noise: {cv: 0.1}}}]              | extra_noise
            assessment            | scenarios: [{name: a, sampling: {skip_years: 2012}}]                    | from 2013 on
            assessment            | scenarios: [{name: a, sampling: {skips: {source: summer}}}]             | does not say which surveys
            assessment            | scenarios: [{name: a, sampling: {catch_bias: {source: summer}}}]        | pots
            assessment            | scenarios: [{name: a, sampling: {catchability: {environment_slope: 1}}}] | recruitment.driver
            """)
    void whatCannotWorkIsRefusedByName(String estimator, String keys, String message) throws IOException {
        Commands.Result result = command("validate", study(estimator, keys, keys.startsWith("rules") ? "" : SHARE));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
    }

    private static List<String> column(List<CSVRecord> years, String name) {
        return years.stream().map(row -> row.get(name)).toList();
    }

    private Path study(String estimator, String... lines) throws IOException {
        return Files.writeString(
                folder.resolve(++runs + ".yaml"),
                "name: a\nstock: " + Fixtures.SMALL_STOCK + "\nreplicates: 1\nyears: 6\nestimator: " + estimator + "\n"
                        + String.join("\n", lines));
    }

    private Map<String, List<CSVRecord>> run(String estimator, String... lines) throws IOException {
        Path file = study(estimator, lines);
        succeed("run", file, "--in-process", "--out", folder.resolve("run" + runs));
        return csv(folder.resolve("run" + runs + "/trajectories.csv")).stream()
                .collect(Collectors.groupingBy(row -> row.get("scenario")));
    }
}

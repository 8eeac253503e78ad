package org.crabmse.metrics.assumptions;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.crabmse.metrics.assumptions.Assumptions.Assumption;
import org.crabmse.study.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssumptionsTest {

    private static final Assumptions SHORTCUT = of("""
            estimator: shortcut
            scenarios:
              - {name: plain}
              - name: everything
                weight: 2
                recruitment: {type: ricker, steepness: 0.8, regimes: [{years: 1, factor: 2}, {years: 5, factor: 0.5}]}
                natural_mortality: [{maturity: mature, sex: male, per_year: 0.35}]
                mortality_change:
                  factors: {2020: 1, 2021: 4}
                  noise: {sigma: 0.1}
                  events: {probability: 0.1, factor: 4}
                start: {status: 0.5, sigma: 0.3}
                shortcut:
                  biomass: {sigma: 0.5, bias: 1.2}
                  abundance: {sigma: 0.1}
                  females: {sigma: 0.3}
                  reference: {bias: 0.9}
                  enters: status
                implementation: {bias: 1.1, cv: 0.05}
                assess_every_years: 3
                fishery: {fixed_catch_kt: {2018: 1.1}, ofl_penalty_weight: 5}
                growth_change: [{sex: male, factors: {2025: 0.9}}]
            rules:
              - {name: a, type: ramp, parameters: {highest_rate: 0.2}}
              - {name: b, type: ramp, parameters: {highest_rate: 0.2, cap_share: 0.5}, limits: {max_change: 0.15}, federal: {tier: 4}}
            """);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            depend on the spawners, by a Ricker curve
            multiplied by 2 for a year, then by 0.5 for 5 years
            natural mortality of mature male crab is 0.35 a year
            all crab is multiplied by 1 in 2020, 4 in 2021
            varies each year by a random error of about 10%
            A die-off begins with a yearly chance of 0.1
            rescaled to start at 50% of BMSY
            differ between futures by a random error of about 31%
            status by a bias of 20% upwards and a random error of about 53% (sigma 0.5)
            The errors choose the harvest rate
            number of mature males by a random error
            misjudge the females
            long-term averages by a bias of 10% downwards and no random error
            takes 110% of the catch allowed, give or take 5%
            every 3 years
            the catch is 1.1 thousand tonnes in 2018
            it may be passed
            sex male, factors 0.9 in 2025
            a weight of 2
            """)
    void aSettingIsToldOnlyOfTheScenarioThatHasIt(String words) {
        assertThat(text(SHORTCUT.scenarios().get(1))).contains(words);
        assertThat(text(SHORTCUT.scenarios().get(0))).doesNotContain(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            those of a random year of 19
            no rule is credited for protecting future recruits
            with no die-offs
            Every future starts from the same stock
            size by a random error of about 20% (sigma 0.2, autocorrelation 0.7)
            The fleet stops short of the TAC
            """)
    void aDefaultIsToldOnlyWhereItHolds(String words) {
        assertThat(text(SHORTCUT.scenarios().get(0))).contains(words);
        assertThat(text(SHORTCUT.scenarios().get(1))).doesNotContain(words);
    }

    @Test
    void theShortcutsErrorIsNotToldOfOtherEstimators() {
        Assumptions survey = of("""
                estimator: survey
                fallback: close
                scenarios: [{name: gap, sampling: {skip_years: 2020}}]
                rules: [{name: a, type: legal_share, parameters: {share: 0.2}}]
                """);
        assertThat(text(survey.scenarios().get(0)))
                .contains("with no model", "no overfishing limit", ": 2020.")
                .doesNotContain("misjudge", "refit", "stops short");
        assertThat(text(survey.study())).contains("the fishery is closed").doesNotContain("TAC stands");
        assertThat(text(of("estimator: perfect\nrules: [{name: a, type: abc}]")
                        .scenarios()
                        .get(0)))
                .contains("know the true stock")
                .doesNotContain("misjudge");
    }

    @Test
    void aRuleHasItsDefaultsAndItsLimitsButNoRawKey() {
        assertThat(String.join(" ", SHORTCUT.rules().get(0)))
                .containsPattern("Threshold .*: 0.25\\.")
                .doesNotContain("Cap share", "Max change", "Tier");
        assertThat(String.join(" ", SHORTCUT.rules().get(1))).contains("Cap share", "Max change", "Tier");
        assertThat(text(SHORTCUT.scenarios().get(1)) + SHORTCUT.rules()).doesNotContain("_", "`", "](");
    }

    private static Assumptions of(String keys) {
        String text = "name: test\nstock: tanner\nreplicates: 2\nyears: 10\n" + keys;
        return Assumptions.of(StudyReader.readAlone("test", text.getBytes(StandardCharsets.UTF_8)));
    }

    private static String text(List<Assumption> assumptions) {
        return assumptions.stream().map(Assumption::text).collect(Collectors.joining(" "));
    }
}

package org.crabmse.hcr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.crabmse.advice.Advisor;
import org.crabmse.events.Assessment;
import org.crabmse.events.Decision;
import org.crabmse.events.Estimates;
import org.crabmse.events.Message;
import org.crabmse.events.Trajectory;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Study;
import org.crabmse.study.StudyReader;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.HistoricalState;
import org.crabmse.study.stock.History;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityCheckTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "golden-king|ramp|driver: female, highest_rate: 0.2|female_ratio|has no females",
                "golden-king|female_dimmer|highest_rate: 0.2|female_ratio|has no females",
                "golden-king|female_steps|steps: []|female_ratio|has no females",
                "golden-king|female_stairs|steps: [{from_kt: 1, rate: 0.1}]|mfb_kt|has no females",
                "golden-king|msy_catch|share: 0.9|female_ratio|female_threshold",
                "golden-king|error_band|female_cv: 0.2|female_ratio|has no females",
                "golden-king|total_biomass_ramp|share: 0.75|tmb_july_kt|has no females",
                "golden-king|spawner_steps|steps: [{from_kt: 1, rate: 0.1}], measure: mmb, least_females_millions: 1|mfa_millions|has no females",
                "golden-king|formula|tac_kt: part, let: {part: 0.1 * mfb_kt}|mfb_kt|has no females",
                "golden-king|formula|tac_kt: legal_kt - legal_old_shell_kt|legal_old_shell_kt|old shell",
                "red-king|error_band|level: 0.95|female_cv|no survey index",
                "red-king|formula|tac_kt: 0.1 * projected_mmb_kt|projected_mmb_kt|projected_spawning_kt",
                "red-king|formula|tac_kt: mmb_kt / b35_kt|MMB against BMSY|spawning_kt",
                "red-king|spawner_steps|steps: [{from_kt: 1, rate: 0.1}], measure: total_esb|total_esb_kt|both sexes",
                "tanner|spawner_steps|steps: [{from_kt: 1, rate: 0.1}]|female_esb_kt|mating_ratio",
                "tanner|formula|tac_kt: 0.1 * female_esb_kt|female_esb_kt|does not define"
            })
    void aRuleIsRefusedByNameBeforeARunAndByTheService(
            String stock, String type, String parameters, String quantity, String why) {
        Study study = study(stock, "{name: mine, type: " + type + ", parameters: {" + parameters + "}}");
        assertThatThrownBy(() -> RuleTypes.check(study))
                .isInstanceOf(InvalidSetting.class)
                .hasMessageContainingAll("'mine'", stock, quantity, why);
        assertThatThrownBy(() -> decide(study)).hasMessageContainingAll("'mine'", quantity, why);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "golden-king|ramp|highest_rate: 0.2",
                "golden-king|msy_catch|female_threshold: 0",
                "golden-king|spawner_steps|steps: [{from_kt: 1, rate: 0.1}], measure: mmb",
                "red-king|error_band|female_cv: 0.2",
                "red-king|spawner_steps|steps: [{from_kt: 1, rate: 0.1}]",
                "red-king|formula|tac_kt: 0.1 * mmb_kt * projected_spawning_kt / b35_kt",
                "tanner|error_band|level: 0.95",
                "tanner|female_stairs|steps: [{from_kt: 1, rate: 0.1}]",
                "tanner|spawner_steps|steps: [{from_kt: 1, rate: 0.1}], mating_ratio: 3",
                "tanner|formula|tac_kt: projected_mmb_kt * mmb_kt / b35_kt"
            })
    void eachCureOpensTheFishery(String stock, String type, String parameters) {
        Study study = study(stock, "{name: mine, type: " + type + ", parameters: {" + parameters + "}}");
        RuleTypes.check(study);
        assertThat(decide(study).tacKt()).isPositive();
    }

    @Test
    void aRuleThatIsLeftOutNeedNotSuitTheStock() {
        Study study = study("golden-king", "{name: a, type: abc}, {name: b, type: error_band}");
        assertThatCode(() -> RuleTypes.check(study, false, List.of("a"))).doesNotThrowAnyException();
        assertThatThrownBy(() -> RuleTypes.check(study, false, List.of("b"))).hasMessageContaining("rule 'b'");
    }

    private static Decision decide(Study study) {
        RuleSpec rule = study.rule("mine");
        History history = new History(study.stock());
        Estimates estimates = Advisor.of(study, history, rule)
                .advise(
                        new HistoricalState(
                                history,
                                study.firstYear(),
                                study.settings().management().rateAverage()),
                        0.2);
        List<Message> out = new ArrayList<>();
        new RuleStage()
                .accept(
                        new Assessment(
                                Trajectory.ofKey("s/0"), study.firstYear(), rule, RuleFixtures.OPEN, estimates, null),
                        out::add);
        return (Decision) out.get(0);
    }

    private static Study study(String stock, String rules) {
        String text =
                "{name: t, stock: " + stock + ", replicates: 1, years: 1, estimator: perfect, rules: [" + rules + "]}";
        return StudyReader.readAlone("test", text.getBytes(StandardCharsets.UTF_8));
    }
}

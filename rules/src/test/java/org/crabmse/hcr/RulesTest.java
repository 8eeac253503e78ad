package org.crabmse.hcr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.crabmse.hcr.RuleFixtures.OPEN;
import static org.crabmse.hcr.RuleFixtures.spec;
import static org.crabmse.hcr.RuleFixtures.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.crabmse.advice.TacLimiter;
import org.crabmse.events.Assessment;
import org.crabmse.events.Decision;
import org.crabmse.events.LastSeason;
import org.crabmse.events.Message;
import org.crabmse.events.Trajectory;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.YamlFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ramp|highest_rate: 0.2|0.24|1|0",
                "ramp|highest_rate: 0.2|0.25|1|0.625",
                "ramp|highest_rate: 0.2|0.5|0|2.5",
                "ramp|driver: female, highest_rate: 0.2|0.1|0.5|0.5",
                "ramp|highest_rate: 0.2, cap_share: 0.3|2|1|12",
                "female_dimmer|highest_rate: 0.2|1|0.1|2.5",
                "female_dimmer|highest_rate: 0.2|0.625|0.625|2.734375",
                "female_steps|steps: [{from: 0.7, rate: 0.2}]|1|1.1|10",
                "female_steps|steps: [{from: 0.7, rate: 0.2}], rate_above_average: 0.05|1|1.1|2.5",
                "msy_catch|share: 0.9|1|0.39|0",
                "msy_catch|share: 0.9|2|1|18",
                "msy_catch|male_scaling: unlimited|2|1|36",
                "abc|portion: whole|1|1|8",
                "msy_catch|selected_cap_share: 0.25|1|1|6",
                "female_stairs|steps: [{from_kt: 9, rate: 0.1}, {from_kt: 18, rate: 0.2}]|1|0.44|0",
                "female_stairs|steps: [{from_kt: 9, rate: 0.1}, {from_kt: 18, rate: 0.2}], counted: biomass|1|0.5|3.3",
                "female_stairs|steps: [{from_kt: 9, rate: 0.1}, {from_kt: 18, rate: 0.2}], counted: biomass|1|1|6.6",
                // 10% of 30 + 0.15 x 20 million males, at 2 kg each; then half of 10 + 0.32 x 5 million legal males
                "female_stairs|steps: [{from_kt: 9, rate: 0.1}, {from_kt: 18, rate: 0.2}]|1|0.5|6.6",
                "female_stairs|steps: [{from_kt: 9, rate: 0.1}, {from_kt: 18, rate: 0.2}]|1|1|11.6",
                "abc|share: 1|1|1|6.4",
                "abc|portion: legal_males|1|1|6",
                // 0.9 times a catch at FMSY of 20 and of 30, however many males there are
                "error_band|level: 0.95|2|1|18",
                "error_band|level: 0.95|3|0.5|27",
                "error_band|highest_male_ratio: 9, selected_cap_share: 1|2|1|36",
                "abundance_ramp|highest_rate: 0.1, counted_at: july|1|1|10",
                "total_biomass_ramp|msy_proxy: f35|1|1|31.5",
                // 20 kt of females, of which 40 million males mate 20 million of the 60 million
                "spawner_steps|steps: [{from_kt: 6.6, rate: 0.1}, {from_kt: 6.7, rate: 0.2}], mating_ratio: 0.5|1|1|10",
                "spawner_steps|steps: [{from_kt: 20, rate: 0.1}, {from_kt: 21, rate: 0.2}], mating_ratio: 3|1|1|10",
                "spawner_steps|steps: [{from_kt: 20, rate: 0.1}, {from_kt: 21, rate: 0.2}], measure: mfb|1|1|10",
                "spawner_steps|steps: [{from_kt: 20, rate: 0.1}, {from_kt: 21, rate: 0.2}], measure: mmb|1|1|20",
                "error_band|level: 0.95|1|0.26|0",
                "error_band|level: 0.95|1|0.5|0",
                "error_band|level: 0.95|1.5|0.5|7.5",
                "error_band|level: 0.95|1|0.6|9",
                "abundance_ramp|highest_rate: 0.1, after_catch: false|0.5|1|2",
                "abundance_ramp|highest_rate: 0.25|1|1|16",
                "abundance_ramp|highest_rate: 0.25, cap_share: 0.2|1|1|6",
                "total_biomass_ramp|target_kt: 360, msy_rate: 0.3|1|1|6",
                "total_biomass_ramp|target_kt: 361, msy_rate: 0.3|1|1|0",
                "total_biomass_ramp|share: 0.75|1|1|9",
                "spawner_steps|steps: [{from_kt: 20, rate: 0.1}, {from_kt: 50, rate: 0.15}]|1|1|15",
                "spawner_steps|steps: [{from_kt: 20, rate: 0.1}], least_females_millions: 61|1|1|0",
                "formula|tac_kt: '-2 ^ 2 + max(1, legal_millions / part, 2)', let: {part: 1.5}|1|1|6"
            })
    void workedCases(String type, String parameters, double males, double females, double tacKt) {
        assertThat(RuleTypes.build(spec(type, parameters))
                        .decide(stock(males, females), OPEN)
                        .tacKt())
                .isCloseTo(tacKt, within(1e-12));
    }

    @Test
    void aReopenedFisheryGetsHalf() {
        assertThat(RuleTypes.build(spec("msy_catch", ""))
                        .decide(stock(1, 1), new LastSeason(true, 0.0, null))
                        .tacKt())
                .isEqualTo(4.5);
    }

    @Test
    void aCapThatNeverBindsChangesNothing() {
        assertThat(RuleTypes.build(spec("ramp", "highest_rate: 0.2, cap_share: 99"))
                        .decide(stock(1, 1), OPEN))
                .isEqualTo(RuleTypes.build(spec("ramp", "highest_rate: 0.2")).decide(stock(1, 1), OPEN));
    }

    @Test
    void aTypeServedElsewhereIsLeftUnanswered() {
        List<Message> out = new ArrayList<>();
        new RuleStage()
                .accept(
                        new Assessment(Trajectory.ofKey("s/0"), 2018, spec("outside", ""), OPEN, stock(1, 1), null),
                        out::add);
        assertThat(out).isEmpty();
    }

    @Test
    void theRuleOf2017GivesHalfOnlyAfterTheFemalesClosedIt() {
        HarvestRule rule = RuleTypes.build(spec("error_band", ""));
        for (double[] before : new double[][] {{1, 0.1, 4.5}, {0.1, 1, 9}}) {
            Ruling closed = rule.decide(stock(before[0], before[1]), OPEN);
            assertThat(closed.tacKt()).isZero();
            assertThat(rule.decide(stock(1, 1), new LastSeason(true, 0.0, closed.memory()))
                            .tacKt())
                    .isEqualTo(before[2]);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "tac_kt: '0.1 * mbb_kt'|character 7|no quantity named 'mbb_kt'",
                "tac_kt: '0.1 * * mmb_kt'|character 7|operator",
                "tac_kt: 'min(1, mmb_kt'|character|brace",
                "tac_kt: 'random()'|character 1|no function named 'random'",
                "tac_kt: 'if(1, 2)'|character 1|takes 3",
                "tac_kt: 'mmb_kt.class'|character|formula",
                "tac_kt: 'mmb_kt mfb_kt'|character|formula",
                "tac_kt: '1 +'|character|formula",
                "tac_kt: '()'|character|formula",
                "tac_kt: a, let: {a: b, b: a}|character 1|depends on itself",
                "tac_kt: 1, let: {mmb_kt: 2}|taken|name"
            })
    void aWrongFormulaIsRefusedWithItsPosition(String parameters, String where, String why) {
        assertThatThrownBy(() -> RuleTypes.build(spec("formula", parameters)))
                .isInstanceOf(InvalidSetting.class)
                .hasMessageContaining(where)
                .hasMessageContaining(why);
    }

    @Test
    void noStringOfTokensCrashesTheFormulaParser() {
        List<String> tokens = List.of(
                "1", "2.5", "mmb_kt", "min", "if", "(", ")", "(", ")", ",", "+", "-", "*", "^", "<", "&&", "!", "%",
                ".", "e", "\"", "[", "0x1");
        Random random = new Random(1);
        int accepted = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            String text = random.ints(1 + random.nextInt(7), 0, tokens.size())
                    .mapToObj(tokens::get)
                    .collect(Collectors.joining(random.nextBoolean() ? " " : ""));
            try {
                RuleTypes.build(new RuleSpec("r", "formula", Map.of("tac_kt", text)))
                        .decide(stock(1, 1), OPEN);
                accepted++;
            } catch (InvalidSetting e) {
                assertThat(e).as(text).hasMessageContaining("at character");
            }
        }
        assertThat(accepted).isBetween(100, 10_000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "max_change: 0.1|20|18|yearly change",
                "max_change: 0.1|5|5.5|yearly change",
                "max_change: 0.1|0|10|",
                "abc_cap: retained|1|6.4|ABC",
                "abc_cap: whole, max_change: 0.1|20|8|ABC",
                "minimum_tac_kt: 10.5|1|0|minimum TAC",
                "minimum_tac_kt: 10|1|10|"
            })
    void anyRuleTakesLimits(String limits, double lastKt, double tacKt, String cap) {
        RuleSpec rule = new YamlFile(
                        "test", "{name: r, type: legal_share, parameters: {share: 0.5}, limits: {" + limits + "}}")
                .bind(RuleSpec.class, 1);
        List<Message> out = new ArrayList<>();
        new RuleStage()
                .accept(
                        new Assessment(
                                Trajectory.ofKey("s/0"),
                                2018,
                                rule,
                                new LastSeason(lastKt == 0, lastKt, null),
                                stock(1, 1),
                                null),
                        out::add);
        Decision decision = (Decision) out.get(0);
        assertThat(decision.tacKt()).isCloseTo(tacKt, within(1e-12));
        assertThat(decision.cap()).isEqualTo(cap);
        assertThat(TacLimiter.apply(decision, rule.boundLimits(), lastKt).tacKt())
                .isEqualTo(decision.tacKt());
    }
}

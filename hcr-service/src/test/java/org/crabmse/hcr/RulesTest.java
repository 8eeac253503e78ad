package org.crabmse.hcr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crabmse.events.Assessment;
import org.crabmse.events.Estimates;
import org.crabmse.events.LastSeason;
import org.crabmse.events.Message;
import org.crabmse.events.Trajectory;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.input.YamlFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RulesTest {
    private static final LastSeason OPEN = new LastSeason(false, 1.0, null);

    static Stream<RuleSpec> everyType() {
        return Stream.of(
                spec("ramp", "highest_rate: 0.2"),
                spec("ramp", "driver: female, highest_rate: 0.2"),
                spec("female_dimmer", "highest_rate: 0.2"),
                spec("female_steps", "steps: [{from: 0.3, rate: 0.1}, {from: 0.7, rate: 0.2}]"),
                spec("abc", ""),
                spec("legal_share", "share: 0.3"),
                spec("msy_catch", ""));
    }

    @Test
    void theContractCoversEveryType() {
        assertThat(everyType().map(RuleSpec::type).distinct())
                .containsExactlyInAnyOrderElementsOf(RuleTypes.ALL.keySet());
    }

    @ParameterizedTest
    @MethodSource("everyType")
    void aTacIsFiniteExplainedAndNeverFallsAsTheStockGrows(RuleSpec spec) {
        HarvestRule rule = RuleTypes.build(spec);
        double last = 0;
        for (int percent = 0; percent <= 200; percent++) {
            Ruling ruling = rule.decide(stock(percent / 100.0, percent / 100.0), OPEN);
            assertThat(ruling.tacKt()).isFinite().isGreaterThanOrEqualTo(last);
            assertThat(ruling.reasons()).isNotEmpty();
            assertThat(ruling.branch()).isNotBlank();
            last = ruling.tacKt();
        }
        assertThat(last).isPositive();
    }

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
                "abc|portion: whole|1|1|8"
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

    private static RuleSpec spec(String type, String parameters) {
        return new YamlFile("test", "{name: r, type: " + type + ", parameters: {" + parameters + "}}")
                .bind(RuleSpec.class, 1);
    }

    private static Estimates stock(double males, double females) {
        return new Estimates(
                50 * males,
                20 * females,
                50,
                20,
                20 * males,
                10 * males,
                60 * males,
                10 * males,
                8 * males,
                6 * males,
                30,
                0.7,
                0.7,
                40 * males);
    }
}

package org.crabmse.hcr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crabmse.hcr.RuleFixtures.OPEN;
import static org.crabmse.hcr.RuleFixtures.spec;
import static org.crabmse.hcr.RuleFixtures.stock;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.crabmse.advice.StockFeature;
import org.crabmse.events.Estimates;
import org.crabmse.study.Json;
import org.crabmse.study.RuleFamilies;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.input.InvalidSetting;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every rule type must do. A new type is tested here through its {@link Example}. */
class RuleContractTest {
    static Stream<RuleSpec> everyType() {
        return RuleTypes.ALL.entrySet().stream().flatMap(type -> {
            Example example = type.getValue().getAnnotation(Example.class);
            assertThat(example).as("@Example on %s", type.getValue()).isNotNull();
            return Stream.of(example.value()).map(parameters -> spec(type.getKey(), parameters));
        });
    }

    @ParameterizedTest
    @MethodSource("everyType")
    void aTacIsFiniteExplainedAndNeverFallsAsTheStockGrows(RuleSpec spec) {
        HarvestRule rule = RuleTypes.build(spec);
        double last = 0;
        for (int percent = 0; percent <= 200; percent++) {
            Ruling ruling = rule.decide(stock(percent / 100.0, percent / 100.0), OPEN);
            assertThat(ruling.tacKt()).isFinite().isGreaterThanOrEqualTo(last);
            assertThat(ruling.reasons()).isNotEmpty().allMatch(reason -> Double.isFinite(reason.value()));
            assertThat(ruling.branch()).isNotBlank();
            last = ruling.tacKt();
        }
        assertThat(last).isPositive();
    }

    /** Spoils each estimate that some stocks lack. If the TAC moves, the rule must say that it reads such an estimate. */
    @ParameterizedTest
    @MethodSource("everyType")
    void aRuleSaysWhatItReads(RuleSpec spec) throws IOException {
        HarvestRule rule = RuleTypes.build(spec);
        List<StockFeature> declared = rule instanceof ReadsQuantities says
                ? says.reads().stream()
                        .flatMap(name -> Quantities.needs(name).stream())
                        .toList()
                : List.of();
        if (rule instanceof ReadsQuantities says) {
            assertThat(Quantities.ALL.keySet()).containsAll(says.reads());
        }
        for (String name : Quantities.ALL.keySet()) {
            for (double spoilt : new double[] {1e-3, 1e3}) {
                ObjectNode tree = Json.MAPPER.valueToTree(stock(1, 1));
                tree.findParents(name).forEach(part -> ((ObjectNode) part).put(name, spoilt));
                double tacKt = rule.decide(Json.MAPPER.treeToValue(tree, Estimates.class), OPEN)
                        .tacKt();
                if (tacKt != rule.decide(stock(1, 1), OPEN).tacKt()) {
                    assertThat(declared).as("it reads %s", name).containsAll(Quantities.needs(name));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("everyType")
    void aRuleKeepsNoState(RuleSpec spec) {
        HarvestRule used = RuleTypes.build(spec);
        used.decide(stock(0.1, 0.1), OPEN);
        assertThat(used.decide(stock(1, 1), OPEN))
                .isEqualTo(RuleTypes.build(spec).decide(stock(1, 1), OPEN));
    }

    @ParameterizedTest
    @MethodSource("everyType")
    void anUnknownParameterIsRefusedByName(RuleSpec spec) {
        assertThatThrownBy(() -> RuleTypes.build(spec.with("r", "colour", 1.0)))
                .isInstanceOf(InvalidSetting.class)
                .hasMessageContaining("colour");
    }

    @ParameterizedTest
    @MethodSource("everyType")
    void noParameterIsAPlainListWhichWouldMakeAFamily(RuleSpec spec) {
        assertThat(RuleFamilies.expand(List.of(spec))).containsExactly(spec);
        assertThat(RuleTypes.ALL.get(spec.type()).getRecordComponents())
                .noneMatch(parameter -> parameter.getType().isArray()
                        || parameter.getGenericType().getTypeName().startsWith("java.util.List<java.lang."));
    }
}

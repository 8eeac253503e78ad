package org.crabmse.advice.tuning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Trees;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InvalidSetting;

/**
 * One numeric setting of a rule, and the values that the rule allows it.
 *
 * @param check throws {@link InvalidSetting} if the rule's type refuses its parameters
 */
public record TunableParameter(RuleSpec rule, String key, Consumer<RuleSpec> check) {
    private static final int BISECTIONS = 30;
    private static final int MOST_NAMED = 6;

    /** With no range of its own, a setting is searched up to this many times its value. */
    private static final double REACH = 4;

    /**
     * The setting of the rule with this name, or of the family whose rules differ in nothing else. Throws {@link
     * InvalidSetting} if there is neither.
     */
    public static TunableParameter of(List<RuleSpec> rules, String name, String key, Consumer<RuleSpec> check) {
        return of(rules, name, key, key, check);
    }

    /** The same, where the family's rules may also differ in another setting that is tuned. */
    public static TunableParameter of(
            List<RuleSpec> rules, String name, String key, String other, Consumer<RuleSpec> check) {
        InvalidSetting.requireOneOf(
                name,
                rules.stream()
                        .flatMap(rule -> Stream.concat(Stream.ofNullable(rule.family()), Stream.of(rule.name())))
                        .distinct()
                        .toList(),
                "",
                "rule");
        boolean single = rules.stream().anyMatch(rule -> rule.name().equals(name));
        List<TunableParameter> members = rules.stream()
                .filter(rule -> name.equals(single ? rule.name() : rule.family()))
                .map(rule -> of(rule, key, check))
                .toList();
        InvalidSetting.require(
                members.stream()
                                .map(member -> of(member.at(1), other, check).at(1))
                                .distinct()
                                .count()
                        == 1,
                "",
                "the rules of the family '" + name + "' differ in a setting other than " + key,
                "Name one of them: "
                        + members.stream()
                                .limit(MOST_NAMED)
                                .map(member -> member.rule.name())
                                .collect(Collectors.joining(", "))
                        + (members.size() > MOST_NAMED ? " and so on" : ""));
        return members.stream()
                .max(Comparator.comparingDouble(member -> Math.abs(member.given())))
                .orElseThrow();
    }

    /** A formula's named numbers may go without their "let.". */
    private static TunableParameter of(RuleSpec rule, String key, Consumer<RuleSpec> check) {
        String plain = key.replaceFirst("^parameters\\.", "");
        return new TunableParameter(
                rule,
                rule.parameters().get("let") instanceof Map<?, ?> parts && parts.containsKey(plain)
                        ? "let." + plain
                        : plain,
                check);
    }

    /** This setting of the rule in which another has this value. */
    public TunableParameter beside(TunableParameter other, double value) {
        return new TunableParameter(rule.with(rule.name(), other.key, value), key, check);
    }

    RuleSpec at(double value) {
        return rule.with(key + "=" + Decimals.plain(value), key, value);
    }

    /** Empty if the rule takes this value. */
    public Optional<InvalidSetting> fault(double value) {
        try {
            RuleSpec set = at(value);
            check.accept(set);
            set.boundLimits();
            set.boundFederal();
            return Optional.empty();
        } catch (InvalidSetting e) {
            return Optional.of(e);
        }
    }

    /** From 0 to four times the value in the study, as far as the rule allows. */
    public double[] usualRange() {
        double given = given();
        double inside = DoubleStream.of(given, 0.25, 1, 25)
                .filter(value -> value != 0 && fault(value).isEmpty())
                .findFirst()
                .orElseThrow(() -> fault(1).orElseThrow().at("option --parameter, rule '" + rule.name() + "'"));
        double far = given == 0 && inside <= 1 ? 2 : REACH * inside;
        return DoubleStream.of(edge(inside, 0), edge(inside, far)).sorted().toArray();
    }

    /** To five digits, so that the value that is printed is the value that was run. */
    static double tidy(double value) {
        return Double.parseDouble(
                new BigDecimal(value).round(new MathContext(5)).toString());
    }

    /** The value in the study; 0 if it gives none. */
    private double given() {
        Object found = Trees.merged(
                rule.parameters(),
                Map.of(
                        "limits",
                        Objects.requireNonNullElse(rule.limits(), Map.of()),
                        "federal",
                        Objects.requireNonNullElse(rule.federal(), Map.of()),
                        "levers",
                        Objects.requireNonNullElse(rule.levers(), Map.of())));
        for (String part : key.split("\\.", -1)) {
            found = found instanceof Map<?, ?> section ? section.get(part) : null;
        }
        return Decimals.parse(String.valueOf(found)).orElse(0);
    }

    /** The value nearest the far one that the rule takes, to five digits. */
    private double edge(double inside, double far) {
        double allowed = fault(far).isEmpty() ? far : inside;
        double refused = far;
        for (int step = 0; step < BISECTIONS && allowed != refused; step++) {
            double middle = tidy((allowed + refused) / 2);
            if (fault(middle).isEmpty()) {
                allowed = middle;
            } else {
                refused = middle;
            }
        }
        return allowed;
    }
}

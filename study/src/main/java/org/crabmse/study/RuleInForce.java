package org.crabmse.study;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crabmse.study.input.InvalidSetting;
import org.jspecify.annotations.Nullable;

/** Checks the key that names the rule used today. It changes no result, only what the pages compare with. */
final class RuleInForce {
    static final String KEY = "rule_in_force";

    private RuleInForce() {}

    /** Throws {@link InvalidSetting} unless the name is one rule's. Families must have been expanded. */
    static void check(@Nullable String name, List<RuleSpec> rules) {
        List<String> names = rules.stream().map(RuleSpec::name).toList();
        if (name == null || names.contains(name)) {
            return;
        }
        for (RuleSpec rule : rules) {
            InvalidSetting.require(
                    !name.equals(rule.family()),
                    KEY,
                    "'" + name + "' is a family of rules, and only one rule can be in force",
                    "Name one of its members, such as '" + rule.name() + "'");
        }
        InvalidSetting.requireOneOf(name, names, KEY, "rule");
    }

    /** The same for a resolved study, from which {@code --rules} may have left it out. */
    static void check(Study study) {
        List<RuleSpec> spare = Objects.requireNonNullElse(study.spareRules(), List.of());
        try {
            check(
                    study.settings().ruleInForce(),
                    Stream.concat(study.settings().rules().stream(), spare.stream())
                            .toList());
        } catch (InvalidSetting e) {
            throw e.under("settings");
        }
    }

    /** A warning, if the chosen rules lack it. */
    static Optional<String> leftOut(@Nullable String name, List<RuleSpec> chosen) {
        return name == null
                        || chosen.size() < 2
                        || chosen.stream().anyMatch(rule -> rule.name().equals(name))
                ? Optional.empty()
                : Optional.of(
                        "--rules leaves out the rule in force, '" + name + "', so the other rules are compared with '"
                                + chosen.get(0).name() + "'. Add it to --rules to compare them with it.");
    }
}

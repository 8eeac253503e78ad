package org.crabmse.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.crabmse.study.input.InvalidSetting;

/** Checks that some rule gives each value that a study asks to have recorded. */
final class RecordedLetCheck {
    private static final String PATH = "metrics.record_let";

    private RecordedLetCheck() {}

    static void check(Study study) {
        List<RuleSpec> rules = Stream.concat(
                        study.settings().rules().stream(),
                        Stream.ofNullable(study.spareRules()).flatMap(List::stream))
                .toList();
        List<String> known = new ArrayList<>();
        for (RuleSpec rule : rules) {
            if (rule.parameters().get("let") instanceof Map<?, ?> let) {
                let.keySet().forEach(name -> known.add(String.valueOf(name).toLowerCase(Locale.ROOT)));
            }
        }
        // A program or service may give a reason of any name.
        boolean outside = rules.stream().anyMatch(rule -> !RuleFamilies.BUILT_IN_TYPES.contains(rule.type()));
        for (String name : study.settings().metrics().recordedNames()) {
            InvalidSetting.require(
                    name.matches("[a-z_][a-z0-9_]*"),
                    PATH,
                    "'" + name + "' is not a plain word",
                    "Give a name from a formula's let");
            if (!outside) {
                InvalidSetting.require(
                        !known.isEmpty(),
                        PATH,
                        "no rule is a formula with a let",
                        "Name the value under a formula's let, or remove the key");
                InvalidSetting.requireOneOf(name, known.stream().distinct().toList(), PATH, "let name");
            }
        }
    }
}

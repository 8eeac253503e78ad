package org.crabmse.hcr;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crabmse.study.Json;
import org.crabmse.study.RuleFamilies;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Study;
import org.crabmse.study.StudyCheck;
import org.crabmse.study.StudyReader;
import org.crabmse.study.input.Binder;
import org.crabmse.study.input.EditorSchema;
import org.crabmse.study.input.InvalidSetting;

/**
 * The rule types that this service serves. They are listed once, in {@link RuleFamilies#BUILT_IN_TYPES}, because every
 * reader of a study needs their names. The type {@code legal_share} is the class {@code rules.LegalShare}.
 */
public final class RuleTypes {
    public static final Map<String, Class<? extends HarvestRule>> ALL = all();

    private RuleTypes() {}

    private static Map<String, Class<? extends HarvestRule>> all() {
        Map<String, Class<? extends HarvestRule>> all = new TreeMap<>();
        for (String type : RuleFamilies.BUILT_IN_TYPES) {
            String name = RuleTypes.class.getPackageName() + ".rules."
                    + Stream.of(type.split("_"))
                            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                            .collect(Collectors.joining());
            try {
                all.put(type, Class.forName(name).asSubclass(HarvestRule.class));
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException("the rule type '" + type + "' needs the class " + name, e);
            }
        }
        return Collections.unmodifiableMap(all);
    }

    /** Throws {@link InvalidSetting} if the type is unknown or its parameters are wrong. */
    public static HarvestRule build(RuleSpec spec) {
        InvalidSetting.requireOneOf(spec.type(), ALL.keySet(), "type", "rule type");
        try {
            return Binder.bind(spec.parameters(), Objects.requireNonNull(ALL.get(spec.type())))
                    .prepared();
        } catch (InvalidSetting e) {
            throw e.under("parameters");
        }
    }

    public static void check(Study study) {
        check(study, false);
    }

    /** Where outside services may answer, an unknown type and its parameters are left to them. */
    public static void check(Study study, boolean outsideServices) {
        check(study, outsideServices, List.of());
    }

    /** Only the chosen rules or families, if any are, must suit the stock. */
    public static void check(Study study, boolean outsideServices, List<String> chosen) {
        check(study, outside(outsideServices), chosen);
    }

    /** The check of a type that is not built in: to let it pass, or to refuse it. */
    public static Consumer<RuleSpec> outside(boolean outsideServices) {
        return outsideServices ? rule -> {} : rule -> requireAmong(ALL.keySet(), rule);
    }

    /** The same, with a check of one's own for each rule whose type is not built in. */
    public static void check(Study study, Consumer<RuleSpec> outside, List<String> chosen) {
        QuantityCheck quantities = QuantityCheck.of(study);
        Set<RuleSpec> running =
                Set.copyOf(StudyReader.chosenRules(study.settings().rules(), chosen));
        StudyCheck.eachRule(study.settings().rules(), rule -> {
            if (!ALL.containsKey(rule.type())) {
                outside.accept(rule);
            } else if (running.contains(rule)) {
                quantities.check(rule);
            } else {
                build(rule);
            }
            if (running.contains(rule)) {
                quantities.requireModelFor(rule, rule.boundLimits());
                RequestCheck.check(study, rule);
            }
        });
    }

    /** Throws {@link InvalidSetting} unless the rule has one of these types. */
    public static void requireAmong(Collection<String> types, RuleSpec rule) {
        try {
            InvalidSetting.requireOneOf(rule.type(), types, "type", "rule type");
        } catch (InvalidSetting e) {
            throw e.or(
                    "For a program of your own, give --rule-program TYPE=COMMAND. If a service of your own answers it, see docs/tasks/rule-services.md");
        }
    }

    /** The JSON Schema of each type's parameters. */
    public static Map<String, Map<String, Object>> schemas() {
        Map<String, Map<String, Object>> schemas = new TreeMap<>();
        ALL.forEach((type, record) -> schemas.put(
                type,
                Json.MAPPER.convertValue(EditorSchema.of(record, type), new TypeReference<Map<String, Object>>() {})));
        return schemas;
    }
}

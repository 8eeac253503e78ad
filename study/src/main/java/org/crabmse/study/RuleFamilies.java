package org.crabmse.study;

import static org.crabmse.study.input.InvalidSetting.item;
import static org.crabmse.study.input.InvalidSetting.require;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Limits;

/** Turns each rule that has a list of values for a setting into one rule for each combination of them. */
public final class RuleFamilies {
    /**
     * The one list of the rule types that hcr-service answers. None takes a plain list. Another service's type may, so
     * only {@code vary} makes a family of it.
     */
    public static final Set<String> BUILT_IN_TYPES = Set.of(
            "abc",
            "abundance_ramp",
            "error_band",
            "female_dimmer",
            "female_stairs",
            "female_steps",
            "formula",
            "legal_share",
            "msy_catch",
            "ramp",
            "spawner_steps",
            "total_biomass_ramp");

    public static final int MOST_RULES = 10_000;

    private RuleFamilies() {}

    /** Throws {@link InvalidSetting} if a list is empty, or there would be too many rules. */
    public static List<RuleSpec> expand(List<RuleSpec> rules) {
        List<RuleSpec> all = new ArrayList<>();
        for (int i = 0; i < rules.size(); i++) {
            RuleSpec rule = rules.get(i);
            require(
                    lists(rule).size() <= Limits.CROSSED,
                    item("rules", i),
                    "over " + Limits.CROSSED + " lists are crossed",
                    "Write a single value without a list");
            List<RuleSpec> members = List.of(rule);
            for (Map.Entry<String, List<?>> list : lists(rule).entrySet()) {
                String key = list.getKey();
                require(
                        !list.getValue().isEmpty()
                                && all.size()
                                                + (long) members.size()
                                                        * list.getValue().size()
                                        <= MOST_RULES,
                        item("rules", i),
                        "the list for " + key + " is empty, or makes over " + MOST_RULES + " rules",
                        "Give it at least one value, and keep the family smaller");
                members = members.stream()
                        .flatMap(member -> list.getValue().stream()
                                .map(value -> member.with(
                                        member.name() + "-" + key.substring(key.lastIndexOf('.') + 1)
                                                + (value instanceof Double number
                                                        ? Decimals.plain(number)
                                                        : "_" + value),
                                        key,
                                        value)))
                        .toList();
            }
            all.addAll(members);
        }
        return all;
    }

    private static Map<String, List<?>> lists(RuleSpec rule) {
        Map<String, List<?>> found = new LinkedHashMap<>();
        if (BUILT_IN_TYPES.contains(rule.type())) {
            gather(rule.parameters(), "", found);
            found.values().removeIf(List::isEmpty);
        }
        gather(Objects.requireNonNullElse(rule.limits(), Map.of()), "limits", found);
        gather(Objects.requireNonNullElse(rule.federal(), Map.of()), "federal", found);
        gather(Objects.requireNonNullElse(rule.levers(), Map.of()), "levers", found);
        // These two are lists in their own right.
        found.keySet().removeAll(Set.of("federal.steepness", "federal.years"));
        if (rule.vary() != null) {
            found.putAll(rule.vary());
        }
        return found;
    }

    private static void gather(Map<?, ?> tree, String path, Map<String, List<?>> found) {
        tree.forEach((key, value) -> {
            String place = InvalidSetting.child(path, key.toString());
            if (value instanceof Map<?, ?> inner) {
                gather(inner, place, found);
            } else if (value instanceof List<?> list
                    && list.stream().noneMatch(each -> each instanceof Map<?, ?> || each instanceof List<?>)) {
                found.put(place, list);
            }
        });
    }
}

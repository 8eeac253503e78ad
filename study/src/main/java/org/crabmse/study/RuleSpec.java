package org.crabmse.study;

import java.util.Map;
import org.crabmse.study.input.Setting;

/** A named rule. Its type says which service applies it, and only that service knows its parameters. */
public record RuleSpec(
        @Setting("Name shown in results") String name,
        @Setting("The rule type") String type,

        @Setting(value = "The type's parameters", otherwise = "{}")
        Map<String, Object> parameters) {}

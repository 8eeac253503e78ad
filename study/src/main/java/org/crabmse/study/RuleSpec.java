package org.crabmse.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.crabmse.study.input.Binder;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Setting;
import org.crabmse.study.stock.Federal;
import org.jspecify.annotations.Nullable;

/** A named rule. Its type says which service applies it, and only that service knows its parameters. */
public record RuleSpec(
        @Setting("The rule's name, as the results show it") String name,

        @Setting("One of [the built-in types](reference/rules.md), or a type that your own program or service provides")
        String type,

        @Setting(
                value =
                        "The [parameters of that type](reference/rule-keys.md). For a built-in type, a list of values makes one rule for each value",
                otherwise = "{}")
        Map<String, Object> parameters,

        @Setting(
                "[Limits on the TAC](reference/rule-keys.md#limits) that the rule gives, such as a largest yearly change")
        @Nullable
        Map<String, Object> limits,

        @Setting(
                "Keys of `management.federal` that differ for this rule. They change the estimates that the rule is given, but not the true reference points by which it is scored")
        @Nullable
        Map<String, Object> federal,

        @Setting(
                "A list of values for each of some parameters, which makes one rule for each combination. It works for your own types too")
        @Nullable
        Map<String, List<Object>> vary,

        @Setting("The name shared by the rules that one list of values made. `--rules` accepts it for all of them")
        @Nullable
        String family,

        @Setting(
                "With the estimator `survey_and_assessment`, where this rule's biomass estimates come from. The default is the `survey`")
        @Nullable
        Source estimatesFrom,

        @Setting(
                "The [further data](tasks/rule-programs.md#more-to-decide-on) that your own program or service is sent, besides the estimates")
        @Nullable
        List<Request> asksFor,

        @Setting("What the rule sets besides the TAC: [the legal size, the gear and bycatch](tasks/levers.md)")
        @Nullable
        Map<String, Object> levers) {

    public RuleSpec(
            String name,
            String type,
            Map<String, Object> parameters,
            @Nullable Map<String, Object> limits,
            @Nullable Map<String, Object> federal,
            @Nullable Map<String, List<Object>> vary,
            @Nullable String family,
            @Nullable Source estimatesFrom,
            @Nullable List<Request> asksFor) {
        this(name, type, parameters, limits, federal, vary, family, estimatesFrom, asksFor, null);
    }

    /** What a rule may ask for. */
    public enum Request {
        NUMBERS_AT_SIZE,
        TIME_SERIES,
        DATA
    }

    /** Where a rule's biomass and numbers come from. */
    public enum Source {
        SURVEY,
        ASSESSMENT
    }

    public RuleSpec(
            String name,
            String type,
            Map<String, Object> parameters,
            @Nullable Map<String, Object> limits,
            @Nullable Map<String, Object> federal,
            @Nullable Map<String, List<Object>> vary,
            @Nullable String family) {
        this(name, type, parameters, limits, federal, vary, family, null, null);
    }

    public RuleSpec(String name, String type, Map<String, Object> parameters) {
        this(name, type, parameters, null, null, null, null);
    }

    public List<Request> requests() {
        return Objects.requireNonNullElse(asksFor, List.of());
    }

    public boolean asks(Request request) {
        return requests().contains(request);
    }

    /** Throws {@link InvalidSetting} if they are wrong. */
    public @Nullable TacLimits boundLimits() {
        return bound(limits, TacLimits.class, "limits");
    }

    /** Throws {@link InvalidSetting} if they are wrong. */
    public @Nullable Federal boundFederal() {
        return bound(federal, Federal.class, "federal");
    }

    /** Throws {@link InvalidSetting} if they are wrong. */
    public Levers boundLevers() {
        return Objects.requireNonNullElse(bound(levers, Levers.class, "levers"), Levers.NONE);
    }

    /** Whether its biomass and numbers are the survey's under this estimator. */
    public boolean readsSurvey(StudyFile.Estimator estimator) {
        return estimator.needs(StudyFile.Estimator.Need.SURVEY_NUMBERS) && estimatesFrom != Source.ASSESSMENT;
    }

    /** What shapes its estimates. Rules that agree in this may share them. */
    public List<Object> estimation() {
        return List.of(
                Objects.requireNonNullElse(federal, Map.of()), estimatesFrom == Source.ASSESSMENT, boundLevers());
    }

    /** With another name, and another value for a parameter, or for a key like {@code federal.alpha} or {@code limits.max_change}. */
    public RuleSpec with(String newName, String key, Object value) {
        Map<String, Object> change =
                Trees.at(key.startsWith("parameters.") ? key.substring("parameters.".length()) : key, value);
        return new RuleSpec(
                newName,
                type,
                change.containsKey("limits") || change.containsKey("federal") || change.containsKey("levers")
                        ? parameters
                        : Trees.merged(parameters, change),
                changed(limits, change.get("limits")),
                changed(federal, change.get("federal")),
                null,
                Objects.requireNonNullElse(family, name),
                estimatesFrom,
                asksFor,
                changed(levers, change.get("levers")));
    }

    private static @Nullable Map<String, Object> changed(
            @Nullable Map<String, Object> section, @Nullable Object change) {
        return change instanceof Map<?, ?> keys ? Trees.merged(section == null ? Map.of() : section, keys) : section;
    }

    private static <T> @Nullable T bound(@Nullable Map<String, Object> section, Class<T> record, String path) {
        try {
            return section == null ? null : Binder.bind(section, record);
        } catch (InvalidSetting e) {
            throw e.under(path);
        }
    }
}

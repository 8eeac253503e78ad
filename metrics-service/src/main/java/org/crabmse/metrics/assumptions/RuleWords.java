package org.crabmse.metrics.assumptions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.crabmse.hcr.RuleTypes;
import org.crabmse.study.RuleSpec;

/** A rule in words: its kind, and then each of its settings. */
final class RuleWords {
    /** A type that is not here is called by its name. */
    private static final Map<String, String> KINDS = Map.ofEntries(
            Map.entry("abc", "The TAC follows the acceptable biological catch (ABC)."),
            Map.entry(
                    "abundance_ramp", "Takes a share of the number of mature males, less when they are below average."),
            Map.entry(
                    "error_band",
                    "Takes the catch at FMSY, scaled by the males, and less while the females may be below their threshold."),
            Map.entry(
                    "female_dimmer", "The harvest rate rises with the males, and the females set how high it can go."),
            Map.entry("female_stairs", "Takes a share of the molting mature males, in steps of female biomass."),
            Map.entry(
                    "female_steps", "The harvest rate rises with the males, to a top that steps up with the females."),
            Map.entry("formula", "The TAC follows a formula that the study gives."),
            Map.entry("legal_share", "Takes a fixed share of the exploitable legal males, with no threshold."),
            Map.entry("msy_catch", "Takes the catch at FMSY, scaled by the males, with thresholds on both sexes."),
            Map.entry("ramp", "The harvest rate on mature males rises with the biomass of one sex."),
            Map.entry("spawner_steps", "Takes a share of the number of mature males, in steps of spawning biomass."),
            Map.entry("total_biomass_ramp", "The harvest rate on mature males rises with the biomass of both sexes."));

    private RuleWords() {}

    static List<String> of(RuleSpec rule) {
        Class<?> builtIn = RuleTypes.ALL.get(rule.type());
        List<String> sentences = new ArrayList<>();
        sentences.add(KINDS.getOrDefault(rule.type(), "A rule of the type ‘" + rule.type() + "’."));
        if (builtIn != null) {
            sentences.addAll(KeyWords.all(builtIn, rule.parameters()));
        } else if (!rule.parameters().isEmpty()) {
            sentences.add("Parameters: " + KeyWords.asGiven(rule.parameters()) + ".");
        }
        Stream.concat(
                        Stream.concat(Stream.ofNullable(rule.boundLimits()), Stream.ofNullable(rule.boundFederal())),
                        Stream.of(rule.boundLevers()))
                .forEach(settings -> sentences.addAll(KeyWords.changed(settings, Set.of())));
        sentences.addAll(KeyWords.changed(
                rule, Set.of("name", "type", "parameters", "limits", "federal", "levers", "vary", "family")));
        return sentences;
    }
}

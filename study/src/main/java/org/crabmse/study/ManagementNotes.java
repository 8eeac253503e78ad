package org.crabmse.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crabmse.study.stock.Currency;
import org.crabmse.study.stock.StockModel;
import org.jspecify.annotations.Nullable;

/** Where a study's rules or scenarios depart from its stock's own management, for the terminal and the report. */
public final class ManagementNotes {
    private ManagementNotes() {}

    /** Sentences, with no capital and no full stop. */
    public static List<String> of(Study study) {
        return Stream.of(hindcast(study), PStar.notes(study), currencies(study), rivals(study), levers(study))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    private static Stream<String> hindcast(Study study) {
        return Stream.ofNullable(study.settings().hindcastFrom())
                .map(year -> "this is a hindcast, from the assessment fitted to the data known in " + year);
    }

    private static Stream<String> levers(Study study) {
        List<RuleSpec> rules = study.settings().rules();
        Stream<String> set = rules.stream()
                .filter(rule -> rule.levers() != null && !rule.levers().isEmpty())
                .map(rule -> "rule '" + StudySlips.written(rule) + "' also sets "
                        + String.join(
                                ", ",
                                new TreeSet<>(
                                        Objects.requireNonNull(rule.levers()).keySet())));
        return rules.stream().allMatch(rule -> rule.boundLevers().legalSizeMm() == null)
                ? set
                : Stream.concat(
                        set,
                        Stream.of(String.format(
                                Locale.ROOT,
                                "a rule's legal size moves the retention curve, which without it reaches half its height at %.1f mm",
                                RuleGear.halfRetainedMm(new StockModel(study.stock())))));
    }

    private static Stream<String> rivals(Study study) {
        Map<String, List<String>> scenarios = new LinkedHashMap<>();
        for (Scenario scenario : study.settings().scenarios()) {
            if (scenario.stock() != null) {
                String managers = !study.settings().estimator().needs(StudyFile.Estimator.Need.SAMPLED_DATA)
                        ? "see it, since they assess nothing"
                        : study.managedRival(scenario) == null
                                ? "assess it as the study's stock"
                                : "assess it as that stock";
                scenarios
                        .computeIfAbsent(
                                "the truth is stock '" + scenario.stock() + "', with a "
                                        + (study.on(scenario.stock()).stock().realHistory() ? "real" : "simulated")
                                        + " history, and managers " + managers,
                                key -> new ArrayList<>())
                        .add(scenario.name());
            }
        }
        return Stream.concat(
                scenarios.entrySet().stream()
                        .map(each -> "in scenario '" + each.getValue().get(0) + "'"
                                + (each.getValue().size() > 1
                                        ? " and " + (each.getValue().size() - 1) + " more"
                                        : "") + ", " + each.getKey()),
                study.rivals().stream()
                        .flatMap(rival -> StockNotes.of(study.on(rival)).warnings().stream()
                                .map(warning -> "for stock '" + rival + "', " + warning.replaceFirst("\\.$", ""))));
    }

    private static Stream<String> currencies(Study study) {
        Double ofStudy =
                Currency.fromMm(study.stock(), study.settings().management().federal());
        return Stream.of(
                        Stream.ofNullable(ofStudy).map(mm -> "BMSY, FMSY, the status and the OFL count " + counted(mm)),
                        study.settings().rules().stream()
                                .filter(rule ->
                                        rule.federal() != null && !Objects.equals(study.currencyFromMm(rule), ofStudy))
                                .map(rule -> "rule '" + rule.name() + "' counts " + counted(study.currencyFromMm(rule))
                                        + ", and is scored like every rule by " + counted(ofStudy)),
                        LargeMales.of(study).stream()
                                .map(large -> "the large males of the results are " + large.describe()))
                .flatMap(Function.identity());
    }

    private static String counted(@Nullable Double fromMm) {
        return fromMm == null ? "the stock's own spawning biomass" : new LargeMales(fromMm).describe();
    }
}

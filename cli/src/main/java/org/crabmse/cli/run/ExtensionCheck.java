package org.crabmse.cli.run;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crabmse.metrics.explain.Difference;
import org.crabmse.metrics.performance.Metric;
import org.crabmse.metrics.performance.Metrics;
import org.crabmse.metrics.results.StudyExtension;
import org.crabmse.metrics.results.TrajectoryColumns;
import org.crabmse.study.Json;
import org.crabmse.study.LargeMales;
import org.crabmse.study.Study;
import org.crabmse.study.input.InvalidSetting;

/**
 * Refuses a larger study under which an old trajectory, or its scores, would be other than the run has them. Every key
 * must be as it was, but for the few that are known to touch neither.
 */
final class ExtensionCheck {
    private static final String CURE =
            "Give it the run's value, in the file or by an option, or run the study from the start";

    /** Each is free, or is checked apart. */
    private static final Set<String> NOT_COMPARED = Set.of(
            "name",
            "replicates",
            "rules",
            "rule_in_force",
            "scenarios",
            "metrics.shown",
            "metrics.decision_matrix",
            "metrics.most_rows",
            "parameter_uncertainty.draws",
            "settings",
            "spare_rules",
            "scenario_stocks",
            "draws");

    /** These place a scenario among the others. */
    private static final Set<String> FREE_IN_A_SCENARIO = Set.of("weight", "levels");

    private ExtensionCheck() {}

    /** Throws {@link InvalidSetting}. It leaves out the draws, which may take minutes to make. */
    static void check(Study old, Study larger) {
        StudyExtension extension = new StudyExtension(old, larger);
        same("", old.settings(), larger.settings(), NOT_COMPARED);
        old.settings()
                .rules()
                .forEach(rule -> same("rule '" + rule.name() + "': ", rule, larger.rule(rule.name()), Set.of()));
        old.settings()
                .scenarios()
                .forEach(scenario -> same(
                        "scenario '" + scenario.name() + "': ",
                        scenario,
                        larger.scenario(scenario.name()),
                        FREE_IN_A_SCENARIO));
        same("", old, larger, NOT_COMPARED);
        InvalidSetting.require(
                LargeMales.of(old).equals(LargeMales.of(larger)),
                "",
                "a new rule's currency_from_mm would change which large males the results show",
                "Leave it out, or run the study from the start with metrics.large_males_from_mm");
        sameNames(
                "metrics", study -> Metrics.of(study).stream().map(Metric::name).toList(), extension);
        sameNames(
                "columns",
                study -> List.of(TrajectoryColumns.of(study).header().strip().split(",")),
                extension);
        InvalidSetting.require(
                Math.min(old.settings().replicates(), larger.recordedReplicates()) <= old.recordedReplicates(),
                "",
                "metrics.most_rows asks for the years of replicates that the run did not keep",
                CURE);
    }

    /** Throws {@link InvalidSetting} if an old replicate would have other true parameters. */
    static void checkDraws(Study old, Study larger) {
        List<Map<String, double[]>> before = old.draws();
        List<Map<String, double[]>> now = larger.draws();
        for (int i = 0;
                before != null && now != null && i < Math.min(old.settings().replicates(), before.size() + now.size());
                i++) {
            InvalidSetting.require(
                    Json.MAPPER
                            .valueToTree(before.get(i % before.size()))
                            .equals(Json.MAPPER.valueToTree(now.get(i % now.size()))),
                    "",
                    "with " + now.size() + " parameter_uncertainty.draws in place of " + before.size() + ", replicate "
                            + (i + 1) + " would have other true parameters",
                    CURE);
        }
    }

    private static void same(String whose, Object old, Object now, Set<String> free) {
        Difference.first(
                        "",
                        Json.MAPPER.valueToTree(old),
                        Json.MAPPER.valueToTree(now),
                        (path, one, other) -> free.contains(path))
                .ifPresent(place -> {
                    throw new InvalidSetting(
                            "",
                            whose + place.path() + " is " + place.one() + " in the run and " + place.other()
                                    + " here, which would alter the run's trajectories or their scores",
                            whose.isEmpty() ? CURE : "Leave it as it was, and add the changed one under a new name");
                });
    }

    private static void sameNames(String what, Function<Study, List<String>> names, StudyExtension extension) {
        List<String> old = names.apply(extension.smaller());
        List<String> now = names.apply(extension.larger());
        InvalidSetting.require(
                old.equals(now),
                "",
                "the results would have other " + what + " than the run's: "
                        + Stream.concat(now.stream(), old.stream())
                                .filter(name -> old.indexOf(name) != now.indexOf(name))
                                .distinct()
                                .limit(3)
                                .collect(Collectors.joining(", ")),
                "Leave out what changes them, or run the study from the start");
    }
}

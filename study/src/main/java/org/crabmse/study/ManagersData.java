package org.crabmse.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crabmse.study.input.Names;

/** What a study's managers read, and what its scenarios hide from them, in a reader's words. */
public final class ManagersData {
    private ManagersData() {}

    public static List<String> notes(Study study) {
        Map<String, List<String>> scenarios = new LinkedHashMap<>();
        for (Scenario scenario : study.settings().scenarios()) {
            Stream.concat(
                            scenario.sampling().faults().keySet().stream().map(path -> "sampling." + path),
                            ShiftCheck.schedules(scenario).stream().map(ShiftCheck.Schedule::path))
                    .map(path -> path.replaceFirst("\\[.*", ""))
                    .distinct()
                    .forEach(key -> scenarios
                            .computeIfAbsent(key, each -> new ArrayList<>())
                            .add(scenario.name()));
        }
        return Stream.concat(
                        Stream.concat(survey(study).stream(), requests(study)),
                        scenarios.entrySet().stream()
                                .map(each -> each.getKey() + " is set in "
                                        + (each.getValue().size() > 3
                                                ? each.getValue().size() + " scenarios"
                                                : each.getValue().stream()
                                                        .map(name -> "'" + name + "'")
                                                        .collect(Collectors.joining(", ")))))
                .toList();
    }

    private static Stream<String> requests(Study study) {
        return study.settings().rules().stream()
                .filter(rule -> !rule.requests().isEmpty())
                .map(rule -> "rule '" + Objects.requireNonNullElse(rule.family(), rule.name()) + "' also reads "
                        + rule.requests().stream().map(Names::of).collect(Collectors.joining(", ")))
                .distinct();
    }

    /** Empty unless they read the survey. */
    public static Optional<String> survey(Study study) {
        StudyFile.Estimator estimator = study.settings().estimator();
        if (!estimator.needs(StudyFile.Estimator.Need.SURVEY_NUMBERS)) {
            return Optional.empty();
        }
        return Optional.of("rules read the survey: " + SurveyDesign.of(study).describe()
                + (estimator.needs(StudyFile.Estimator.Need.REFIT)
                        ? ". The assessment gives the OFL, the ABC and the reference points"
                                + (study.settings().rules().stream().allMatch(rule -> rule.readsSurvey(estimator))
                                        ? ""
                                        : ", and all else to the rules with 'estimates_from: assessment'")
                        : ". With no assessment, no OFL limits the catch"));
    }
}

package org.crabmse.metrics.assumptions;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.Uncertainty;

/**
 * A study's settings in words. No setting that differs from its default is left out.
 *
 * @param scenarios in the study's order
 * @param rules in the study's order: what kind of rule it is, and then each of its settings
 */
public record Assumptions(List<Assumption> study, List<List<Assumption>> scenarios, List<List<String>> rules) {
    /**
     * One or more whole sentences.
     *
     * @param main false for what only a specialist needs
     */
    public record Assumption(String topic, String text, boolean main) {}

    public static Assumptions of(Study study) {
        StudyFile settings = study.settings();
        return new Assumptions(
                ofStudy(settings),
                settings.scenarios().stream()
                        .map(scenario -> ScenarioWords.of(study, scenario))
                        .toList(),
                settings.rules().stream().map(RuleWords::of).toList());
    }

    private static List<Assumption> ofStudy(StudyFile settings) {
        List<Assumption> all = new ArrayList<>();
        Uncertainty drawn = settings.parameterUncertainty();
        all.add(new Assumption(
                "The assessment’s uncertainty",
                drawn == null
                        ? "The stock’s parameters are taken as known."
                        : "Each future takes the stock’s parameters from one of " + drawn.draws()
                                + " draws from the assessment’s posterior"
                                + (drawn.method() == Uncertainty.Method.NORMAL
                                        ? ", by its normal approximation."
                                        : "."),
                drawn != null));
        all.add(new Assumption(
                "With no usable advice",
                "If an assessment fails, or a rule gives no usable TAC, "
                        + switch (settings.fallback()) {
                            case LAST_TAC -> "last year’s TAC stands.";
                            case CLOSE -> "the fishery is closed for the year.";
                            case STOP -> "that future is left out.";
                        },
                false));
        KeyWords.changed(settings.management(), Set.of("legal_size_mm", "assess_every_years"))
                .forEach(text -> all.add(new Assumption("Management", text, false)));
        KeyWords.changed(
                        settings.metrics(), Set.of("shown", "most_rows", "record_let", "rebuilding", "decision_matrix"))
                .forEach(text -> all.add(new Assumption("Scoring", text, false)));
        settings.metrics()
                .recordedNames()
                .forEach(name -> all.add(new Assumption(
                        "Recorded values",
                        "trajectories.csv has each year’s “" + name + "” as let_" + name + ".",
                        false)));
        return all;
    }
}

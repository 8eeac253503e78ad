package org.crabmse.metrics.performance;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.crabmse.study.Scenario;
import org.crabmse.study.Study;

/** Scores each scenario against the history of its own true stock. */
final class RivalScores {
    private RivalScores() {}

    /** The metrics of the study's stock. A rival that lacks one has no score for it. */
    static List<Metric> of(Study study, Function<Study, List<Metric>> ofOneStock) {
        List<Metric> metrics = ofOneStock.apply(study);
        if (study.rivals().isEmpty()) {
            return metrics;
        }
        Map<String, Map<String, Metric>> byStock = new HashMap<>();
        Map<String, Map<String, Metric>> byScenario = new HashMap<>();
        for (Scenario scenario : study.settings().scenarios()) {
            if (scenario.stock() != null) {
                byScenario.put(
                        scenario.name(),
                        byStock.computeIfAbsent(
                                scenario.stock(),
                                rival -> ofOneStock.apply(study.on(rival)).stream()
                                        .collect(Collectors.toMap(Metric::name, metric -> metric))));
            }
        }
        return metrics.stream()
                .map(metric -> metric.scoredBy(years -> {
                    Map<String, Metric> ofRival =
                            byScenario.get(years.get(0).trajectory().scenario());
                    Metric own = ofRival == null ? metric : ofRival.get(metric.name());
                    return own == null ? Double.NaN : own.score().applyAsDouble(years);
                }))
                .toList();
    }
}

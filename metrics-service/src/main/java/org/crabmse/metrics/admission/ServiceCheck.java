package org.crabmse.metrics.admission;

import java.util.List;
import java.util.function.Consumer;
import org.crabmse.assessment.EstimatorCheck;
import org.crabmse.hcr.RuleTypes;
import org.crabmse.metrics.performance.Metrics;
import org.crabmse.study.RivalCheck;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Study;
import org.crabmse.study.input.InvalidSetting;

/** What the services require of a study, besides what its reader does. The command and the API both ask here. */
public final class ServiceCheck {
    private ServiceCheck() {}

    /**
     * Throws {@link InvalidSetting}.
     *
     * @param outsideServices whether types that are not built in are left to other services
     * @param chosenRules the rules or families that will run; none for all
     */
    public static void check(Study study, boolean outsideServices, List<String> chosenRules) {
        check(study, RuleTypes.outside(outsideServices), chosenRules);
    }

    /** The same, with a check of one's own for each rule whose type is not built in. */
    public static void check(Study study, Consumer<RuleSpec> outside, List<String> chosenRules) {
        RuleTypes.check(study, outside, chosenRules);
        RivalCheck.eachManaged(study, rival -> RuleTypes.check(rival, outside, chosenRules));
        EstimatorCheck.check(study);
        ResampledMortalityCheck.check(study);
        Metrics.check(study);
    }
}

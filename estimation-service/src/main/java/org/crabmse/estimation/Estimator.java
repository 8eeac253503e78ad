package org.crabmse.estimation;

import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.text.CaseUtils;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.events.Estimates;
import org.crabmse.events.Fit;
import org.crabmse.events.Observation;
import org.crabmse.events.Requested;
import org.crabmse.events.Trajectory;
import org.crabmse.population.ControlRule;
import org.crabmse.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * How the managers of one trajectory learn the stock's state. Years come in order. The estimator that a study calls
 * {@code some_name} is this package's class {@code SomeNameEstimator}, which has a static {@link #prepare} of its own.
 */
public interface Estimator {
    /** The estimates are absent if a fit failed, and the fit if there was none. The rule is the one behind fitted estimates. What is requested is the numbers and the time series, if the trajectory's rule asks for them. */
    record Result(
            @Nullable Estimates estimates,
            @Nullable Fit fit,
            @Nullable ControlRule rule,
            @Nullable Requested requested) {
        public Result(@Nullable Estimates estimates, @Nullable Fit fit) {
            this(estimates, fit, null, null);
        }
    }

    Result assess(Observation observation);

    /** A copy of the model that is refitted, if one is, with the data so far and the last fit's values. */
    default Optional<AssessmentModel> model() {
        return Optional.empty();
    }

    /** The same managers, where the study may leave years between their assessments. */
    default Estimator atIntervals() {
        return new StandingEstimates(this);
    }

    /** Does the work that a study's trajectories share, and returns what starts each of them. */
    @SuppressWarnings("unchecked")
    static Function<Trajectory, Estimator> prepare(Study study) {
        String name = CaseUtils.toCamelCase(study.settings().estimator().name(), true, '_');
        try {
            return (Function<Trajectory, Estimator>)
                    Class.forName(Estimator.class.getPackageName() + "." + name + "Estimator")
                            .getDeclaredMethod("prepare", Study.class)
                            .invoke(null, study);
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof RuntimeException cause
                    ? cause
                    : new IllegalStateException("the estimator " + name + " cannot be prepared: " + e, e);
        }
    }
}

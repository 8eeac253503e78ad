package org.crabmse.assessment.model;

import java.util.List;

/**
 * The negative log posterior of an {@link AssessmentModel}, and its gradient. It is all scratch space, so each thread
 * takes one, and gives it any copy of the model that made it. Each method works at the model's present values.
 */
public interface Objective {
    /** Projects the stock over all years. */
    void project(AssessmentModel model);

    /** The value where the stock was last projected, as {@link #gradient} does too. */
    double valueAsProjected(AssessmentModel model);

    /** Projects, and returns the value. */
    default double value(AssessmentModel model) {
        project(model);
        return valueAsProjected(model);
    }

    /** Projects, and returns the terms that add up to the value. */
    List<ObjectiveComponent> components(AssessmentModel model);

    /** Projects, and fills the gradient by position. It is complete for the estimated parameters only. */
    void gradient(AssessmentModel model, double[] gradient);

    /**
     * The gradient of the priors and the newest year's data alone, followed back so many years. Earlier years stay as
     * they were last projected, so only the newest year's parameters, and the recruits of {@code yearsChanged}
     * years before it, may have changed since.
     */
    void newestYearGradient(AssessmentModel model, int yearsChanged, int yearsBack, double[] gradient);

    /** That gradient for the newest year alone. It need be right only for the vectors which that year extended, and their means. */
    default void newDeviationsGradient(AssessmentModel model, double[] gradient) {
        newestYearGradient(model, 0, 0, gradient);
    }

    /** The stock as it was last projected; valid until the next projection. */
    FittedPopulation population(AssessmentModel model);
}

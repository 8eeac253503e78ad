package org.crabmse.assessment;

import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.input.InvalidSetting;

/** What a study's estimator asks of its stock. */
public final class EstimatorCheck {
    private EstimatorCheck() {}

    /** Throws {@link InvalidSetting} if the study's estimator cannot serve its stock. */
    public static void check(Study study) {
        if (study.settings().parameterUncertainty() != null) {
            ModelFamilies.requireSupported(
                    study.stock(), "Remove parameter_uncertainty, which needs a fit of this stock");
        }
        if (study.settings().estimator().needs(StudyFile.Estimator.Need.REFIT)) {
            ModelFamilies.requireRefittable(study.stock());
        }
    }
}

package org.crabmse.assessment;

import org.crabmse.study.RivalCheck;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.gmacs.MortalityDeviations;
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
            requireRefittable(study);
            RivalCheck.eachManaged(study, EstimatorCheck::requireRefittable);
        }
    }

    private static void requireRefittable(Study study) {
        ModelFamilies.requireRefittable(study.stock());
        Double sd = study.settings().management().mortalityDeviationSd();
        if (sd != null) {
            MortalityDeviations.of(study.stock().gmacs(), sd);
        }
    }
}

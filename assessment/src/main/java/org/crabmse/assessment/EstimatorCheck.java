package org.crabmse.assessment;

import java.util.HashMap;
import java.util.Map;
import org.crabmse.study.RivalCheck;
import org.crabmse.study.Scenario;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.gmacs.inputs.MortalityDeviations;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.truth.MortalityChange;

/** What a study asks of its stock's assessment model. */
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
            RivalCheck.each(study, scenario -> study.managedRival(scenario) != null, EstimatorCheck::requireRefittable);
        }
        requireVaryingMortality(study);
    }

    private static void requireRefittable(Study study) {
        ModelFamilies.requireRefittable(study.stock());
        Double sd = study.settings().management().mortalityDeviationSd();
        if (sd != null) {
            MortalityDeviations.of(study.stock().gmacs(), sd);
        }
    }

    /** Only the stock's model knows each past year's M. */
    private static void requireVaryingMortality(Study study) {
        Map<String, PastMortality> pasts = new HashMap<>();
        for (Scenario scenario : study.settings().scenarios()) {
            MortalityChange change = scenario.mortalityChange();
            Years years = change == null ? null : change.resampleYears();
            if (change != null && years != null) {
                Stock stock = study.on(scenario.stock()).stock();
                PastMortality past =
                        pasts.computeIfAbsent(scenario.stock(), key -> ModelFamilies.mortalityOf(new History(stock)));
                InvalidSetting.require(
                        past.varies(stock, change, years.between(stock.firstYear(), stock.lastYear())),
                        "scenarios",
                        "scenario '" + scenario.name()
                                + "', mortality_change.resample_years: the assessment gives these crab the same M in all of "
                                + years,
                        "Choose years in which it varies, or use mortality_change.events. A stock file that was imported from GMACS keeps one M, so name the folder");
            }
        }
    }
}

package org.crabmse.hcr;

import java.util.function.BooleanSupplier;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.RuleSpec.Request;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.StudyFile.Estimator.Need;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Names;
import org.crabmse.study.stock.SeriesHistory;

/** Refuses a rule that asks for what the study's managers do not have. */
final class RequestCheck {
    private static final String KEY = "asks_for";

    private RequestCheck() {}

    /** Throws {@link InvalidSetting}. */
    static void check(Study study, RuleSpec rule) {
        InvalidSetting.require(
                rule.requests().isEmpty() || !RuleTypes.ALL.containsKey(rule.type()),
                KEY,
                "rule '" + rule.name() + "' has a built-in type, which reads only the estimates",
                "Remove the key, which is for programs and services");
        StudyFile.Estimator estimator = study.settings().estimator();
        String under = "the estimator " + Names.of(estimator);
        require(
                rule,
                Request.NUMBERS_AT_SIZE,
                () -> estimator.needs(Need.REFIT) || estimator.needs(Need.SURVEY_NUMBERS),
                under + " has only the true ones, which no rule may see",
                "Use the estimator assessment, survey or survey_and_assessment");
        require(
                rule,
                Request.TIME_SERIES,
                () -> estimator.needs(Need.REFIT),
                under + " fits no assessment to give one",
                "Use the estimator assessment or survey_and_assessment, or ask for data");
        require(
                rule,
                Request.DATA,
                () -> !SeriesHistory.of(study.stock()).series().isEmpty(),
                "stock '" + study.stock().name()
                        + "' has no series of catches or surveys for simulated years to continue",
                "Use a stock with its data, such as an assessment's own folder");
    }

    private static void require(RuleSpec rule, Request request, BooleanSupplier available, String why, String cure) {
        InvalidSetting.require(
                !rule.asks(request) || available.getAsBoolean(),
                KEY,
                "rule '" + rule.name() + "' asks for " + Names.of(request) + ", and " + why,
                cure);
    }
}

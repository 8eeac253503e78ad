package org.crabmse.hcr;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.crabmse.advice.StockFeature;
import org.crabmse.events.Estimates;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Study;
import org.crabmse.study.TacLimits;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Names;
import org.crabmse.study.stock.History;
import org.jspecify.annotations.Nullable;

/** Refuses a rule on a stock that lacks a quantity which the rule reads. */
public final class QuantityCheck {
    private static final List<String> MMB = List.of("mmb_kt", "mmb_july_kt", "mmb_average_kt");
    private static final List<String> LEVELS = List.of("b35_kt", "msst_kt");
    private static final List<String> SPAWNING =
            List.of("spawning_kt", "last_spawning_kt", "projected_spawning_kt", "female_esb_kt", "total_esb_kt");

    private static final List<String> SURVEYED =
            List.of("mmb_kt", "mmb_july_kt", "mmb_average_kt", "spawning_kt", "female_esb_kt", "total_esb_kt");
    private static final List<String> ASSESSED =
            List.of("last_spawning_kt", "projected_spawning_kt", "projected_mmb_kt");
    private static final String ADD_MODEL =
            "Use the estimator survey_and_assessment, which runs the assessment too, or leave the rule out with --rules";

    private final String stock;
    private final List<String> lacks;

    /** For a rule that reads the assessment although others read the survey. */
    private final List<String> lacksWithoutSurvey;

    private final Predicate<RuleSpec> hasCurrency;

    private QuantityCheck(String stock, List<String> lacks) {
        this(stock, lacks, lacks, rule -> false);
    }

    private QuantityCheck(
            String stock, List<String> lacks, List<String> lacksWithoutSurvey, Predicate<RuleSpec> hasCurrency) {
        this.hasCurrency = hasCurrency;
        this.lacksWithoutSurvey = lacksWithoutSurvey;
        this.stock = stock;
        this.lacks = lacks;
    }

    public static QuantityCheck of(Study study) {
        History history = new History(study.stock());
        return new QuantityCheck(
                "stock '" + study.stock().name() + "'",
                StockFeature.lackedIn(study, history).stream().map(Names::of).toList(),
                StockFeature.lackedBy(history, study.settings().management()).stream()
                        .map(Names::of)
                        .toList(),
                rule -> study.currencyFromMm(rule) != null);
    }

    /** For the service, which sees no study. */
    static QuantityCheck of(Estimates estimates) {
        List<String> lacks = estimates.detail() == null
                ? List.of()
                : Objects.requireNonNullElse(estimates.detail().lacks(), List.of());
        return new QuantityCheck("the stock", lacks);
    }

    /** Throws {@link InvalidSetting}, also if the rule's type or parameters are wrong. */
    public void check(RuleSpec rule) {
        new QuantityCheck(
                        stock,
                        StockFeature.underCurrency(
                                rule.estimatesFrom() == RuleSpec.Source.ASSESSMENT ? lacksWithoutSurvey : lacks,
                                hasCurrency.test(rule)))
                .check(rule.name(), RuleTypes.build(rule));
    }

    /** For a rule of any type, built in or not. */
    void requireModelFor(RuleSpec rule, @Nullable TacLimits limits) {
        InvalidSetting.require(
                rule.estimatesFrom() != RuleSpec.Source.ASSESSMENT || !lacks(StockFeature.MODEL),
                "estimates_from",
                "rule '" + rule.name() + "' reads the assessment, and the estimator 'survey' runs none",
                ADD_MODEL);
        InvalidSetting.require(
                limits == null || limits.abcCap() == null || !lacks(StockFeature.MODEL),
                "limits.abc_cap",
                "rule '" + rule.name() + "' is capped at the ABC, and " + stock + " " + StockFeature.MODEL.absence(),
                ADD_MODEL);
    }

    void check(String name, HarvestRule built) {
        if (!(built instanceof ReadsQuantities rule)) {
            return;
        }
        List<String> reads = rule.reads();
        for (String quantity : reads) {
            for (StockFeature feature : Quantities.needs(quantity)) {
                if (lacks(feature)) {
                    throw new InvalidSetting(
                            "",
                            "rule '" + name + "' reads " + quantity + ", and " + stock + " " + feature.absence(),
                            feature == StockFeature.MODEL ? ADD_MODEL : rule.cure(quantity));
                }
            }
        }
        StockFeature measure = lacks(StockFeature.OWN_MEASURE) ? StockFeature.OWN_MEASURE : StockFeature.MMB_MEASURE;
        if (!Collections.disjoint(reads, LEVELS)
                && !Collections.disjoint(reads, MMB)
                && Collections.disjoint(reads, SPAWNING)
                && lacks(measure)) {
            throw new InvalidSetting(
                    "",
                    "rule '" + name + "' sets MMB against BMSY or the MSST, and " + stock + " " + measure.absence(),
                    "Compare b35_kt and msst_kt with spawning_kt, or read status");
        }
        boolean mixesScales = (!Collections.disjoint(reads, LEVELS)
                        && !Collections.disjoint(reads, SURVEYED)
                        && Collections.disjoint(reads, ASSESSED))
                || reads.containsAll(List.of("tmb_july_kt", "tmb_msy_kt"));
        InvalidSetting.require(
                !mixesScales || !lacks(StockFeature.SURVEY_SCALE),
                "",
                "rule '" + name + "' sets the survey's biomass against the assessment's reference levels, and " + stock
                        + " " + StockFeature.SURVEY_SCALE.absence(),
                "Give management.survey.catchability, which is 1 if the survey sees every crab");
    }

    private boolean lacks(StockFeature feature) {
        return lacks.contains(Names.of(feature));
    }
}

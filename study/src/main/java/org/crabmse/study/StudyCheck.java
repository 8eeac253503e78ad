package org.crabmse.study;

import static org.crabmse.study.input.InvalidSetting.item;
import static org.crabmse.study.input.InvalidSetting.require;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.crabmse.population.Sex;
import org.crabmse.study.gmacs.inputs.ParameterList;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.Federal;
import org.crabmse.study.stock.GmacsAssessment;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/** Checks that a study's settings fit each other and its stock. Throws {@link InvalidSetting} if not. */
public final class StudyCheck {
    public static final int MOST_TRAJECTORIES = 2_000_000;

    /** The assessment's curvature takes memory in the square of the years. */
    public static final int MOST_ASSESSED_YEARS = 300;

    private static final int LONGEST_NAME = 200;

    private StudyCheck() {}

    public static void check(Study study) {
        StudyFile settings = study.settings();
        Stock stock = study.stock();
        name(settings.name(), "name");
        names(settings.scenarios().stream().map(Scenario::name).toList(), "scenarios");
        names(settings.rules().stream().map(RuleSpec::name).toList(), "rules");
        requireFew(settings.scenarios().size(), settings.rules().size(), settings.replicates());
        require(
                !settings.estimator().needs(StudyFile.Estimator.Need.REFIT) || settings.years() <= MOST_ASSESSED_YEARS,
                "years",
                "the assessment is refitted for at most " + MOST_ASSESSED_YEARS + " years",
                "Shorten the study, or use another estimator");
        require(
                settings.prevailingYears() == null || settings.yardstick() == Yardstick.PREVAILING,
                "prevailing_years",
                "only the yardstick 'prevailing' uses this key",
                "Set yardstick: prevailing, or remove it");
        require(
                settings.checkRefits() == null || settings.estimator().needs(StudyFile.Estimator.Need.REFIT),
                "check_refits",
                "the estimator '" + Names.of(settings.estimator()) + "' fits nothing, so there is no refit to check",
                "Remove check_refits, or use the estimator 'assessment'");
        require(
                settings.checkRefits() == null || settings.checkRefits() > 0,
                "check_refits",
                "a share of 0 checks no refit",
                "Give a share such as 0.002, or remove the key");
        RecordedLetCheck.check(study);
        RebuildingPlan plan = settings.metrics().rebuilding();
        if (plan != null) {
            plan.check(study);
        }
        Management management = settings.management();
        past(management.averageYears(stock), stock, 1, "management.average_years");
        require(
                management.legalSizeMm() == null
                        || stock.bins().firstFrom(management.legalSizeMm())
                                < stock.bins().count(),
                "management.legal_size_mm",
                "no crab is this large",
                "Give a size within the stock's bins, in mm");
        require(
                !management.surveyScaleCatch() || !stock.surveys().isEmpty(),
                "management.survey_scale_catch",
                "the stock has no survey",
                "Set it to false");
        History history = new History(stock);
        require(
                Double.isFinite(history.meanMatingBiomassKt(Sex.MALE, management.averageYears(stock))),
                "management.average_years",
                "the stock's recorded past has no MMB in these years",
                "Choose years that it has");
        Convention convention = convention(history, "management.federal", management.federal());
        if (settings.estimator().needs(StudyFile.Estimator.Need.SURVEY_NUMBERS)) {
            SurveyDesign.of(study);
        }
        RivalCheck rivals = new RivalCheck(study, history, convention);
        for (int i = 0; i < settings.scenarios().size(); i++) {
            try {
                rivals.check(settings.scenarios().get(i));
            } catch (InvalidSetting e) {
                throw ScenarioCheck.placed(e, settings.scenarios().get(i), i);
            }
        }
        require(
                settings.scenarios().stream().anyMatch(scenario -> scenario.weight() == null || scenario.weight() > 0),
                "scenarios",
                "every weight is 0",
                "Give some scenario a weight");
        eachRule(settings.rules(), rule -> {
            rule.boundLimits();
            if (rule.levers() != null) {
                new RuleGear(history, rule.boundLevers());
            }
            require(
                    rule.estimatesFrom() != RuleSpec.Source.SURVEY || rule.readsSurvey(settings.estimator()),
                    "estimates_from",
                    "the estimator '" + Names.of(settings.estimator()) + "' reads no survey",
                    "Use the estimator survey_and_assessment, or remove the key");
            if (rule.federal() != null) {
                convention(history, "federal", management.federal(), rule.boundFederal());
            }
        });
        LargeMales.of(study).ifPresent(large -> large.measure(stock));
        draws(study);
    }

    static void requireFew(int scenarios, int rules, int replicates) {
        long trajectories = (long) scenarios * rules * replicates;
        require(
                trajectories <= MOST_TRAJECTORIES,
                "replicates",
                "the study would have " + trajectories + " trajectories",
                "Keep scenarios x rules x replicates to " + MOST_TRAJECTORIES);
    }

    /** Runs a check on each rule, and places its fault at the rule, or at the family that the rule came from. */
    public static void eachRule(List<RuleSpec> rules, Consumer<RuleSpec> check) {
        Set<String> written = new HashSet<>();
        for (RuleSpec rule : rules) {
            written.add(Objects.requireNonNullElse(rule.family(), rule.name()));
            try {
                check.accept(rule);
            } catch (InvalidSetting e) {
                throw e.under(item("rules", written.size() - 1));
            }
        }
    }

    private static Convention convention(History history, String path, @Nullable Federal... layers) {
        try {
            return new Convention(history, layers);
        } catch (InvalidSetting e) {
            throw e.under(path);
        }
    }

    private static void draws(Study study) {
        List<Map<String, double[]>> draws = study.draws();
        if (draws == null) {
            return;
        }
        Map<String, Integer> lengths = new HashMap<>();
        GmacsAssessment gmacs = study.stock().gmacs();
        if (gmacs == null) {
            study.stock().parameters().forEach((name, parameter) -> lengths.put(name, parameter.value().length));
        } else {
            new ParameterList(gmacs.inputs()).entries().forEach(entry -> lengths.put(entry.name(), 1));
        }
        require(
                !draws.isEmpty()
                        && draws.stream()
                                .flatMap(draw -> draw.entrySet().stream())
                                .allMatch(drawn -> lengths.getOrDefault(drawn.getKey(), -1) == drawn.getValue().length),
                "draws",
                "these do not fit the stock's parameters",
                "Write the study again with 'crab-mse validate --resolved'");
    }

    static void past(Years years, Stock stock, int least, String path) {
        boolean open = years.contains(0) || years.contains(Years.LATEST);
        int inside = years.between(stock.firstYear(), stock.lastYear()).length;
        require(
                inside >= least && (open || inside == years.count()),
                path,
                "the years " + years + " are too few, or go beyond the history",
                "Give at least " + least + " from " + stock.firstYear() + " to " + stock.lastYear());
    }

    private static void names(List<String> names, String path) {
        require(!names.isEmpty(), path, "the list is empty", "Add at least one");
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            name(names.get(i), item(path, i) + ".name");
            require(
                    seen.add(names.get(i)),
                    item(path, i) + ".name",
                    "'" + names.get(i) + "' is used twice",
                    "Give each its own name");
        }
    }

    private static void name(String name, String path) {
        require(
                !name.isBlank() && name.length() <= LONGEST_NAME && name.chars().noneMatch(Character::isISOControl),
                path,
                "this name is empty, too long or not on one line",
                "Use 1 to " + LONGEST_NAME + " printable characters");
    }
}

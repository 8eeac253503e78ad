package org.crabmse.study;

import static org.crabmse.study.input.InvalidSetting.item;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crabmse.study.StudyFile.Estimator;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.Years;
import org.crabmse.study.slips.FederalSlips;
import org.crabmse.study.slips.Slip;
import org.crabmse.study.slips.StockScale;
import org.crabmse.study.slips.StockSlips;
import org.crabmse.study.slips.ValueSlips;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.Federal;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Standing;
import org.jspecify.annotations.Nullable;

/** The slips of a resolved study that has passed its checks. Finding them changes nothing, so stored studies may have any. */
public final class StudySlips {
    private final Study study;
    private final History history;
    private final Standing standing;
    private final StockScale scale;
    private final int plannedYears;
    private final Estimator plannedEstimator;

    /** A slip of a scenario, of a rule, or else of the study's other keys. Its path starts from there. */
    record Found(@Nullable Scenario scenario, @Nullable RuleSpec rule, Slip slip) {
        /** For a reader who has no file. */
        String where() {
            if (scenario != null) {
                return "Scenario '" + scenario.name() + "', " + slip.path();
            }
            return rule != null ? "Rule '" + written(rule) + "', " + slip.path() : "The study's " + slip.path();
        }
    }

    public StudySlips(Study study) {
        this(study, study.settings().years(), study.settings().estimator());
    }

    /** A key that the file's own years and estimator would use is no slip, even if options leave it unused in this run. */
    StudySlips(Study study, int plannedYears, Estimator plannedEstimator) {
        this.study = study;
        this.plannedYears = Math.max(plannedYears, study.settings().years());
        this.plannedEstimator = plannedEstimator;
        history = new History(study.stock());
        standing = Standing.of(
                history, new Convention(history, study.settings().management().federal()));
        scale = StockScale.of(history, standing);
    }

    /** Those of the stock and the study, in words that name no file. */
    public List<String> messages() {
        return Stream.concat(
                        StockSlips.of(history).stream().map(slip -> slip.at("The stock's " + slip.path())),
                        all().stream().map(found -> found.slip().at(found.where())))
                .toList();
    }

    /** A slip that a grid or a family repeats is given once. */
    List<Found> all() {
        Map<List<Object>, Found> found = new LinkedHashMap<>();
        general().forEach(slip -> found.put(List.of(slip), new Found(null, null, slip)));
        Map<String, StudySlips> rivals = new HashMap<>();
        for (Scenario scenario : study.settings().scenarios()) {
            StudySlips ofTruth = scenario.stock() == null
                    ? this
                    : rivals.computeIfAbsent(
                            scenario.stock(), rival -> new StudySlips(study.on(rival), plannedYears, plannedEstimator));
            ScenarioSlips.of(scenario, ofTruth)
                    .forEach(slip -> found.putIfAbsent(
                            List.of("scenario", scenario.levels() == null ? scenario.name() : "", slip),
                            new Found(scenario, null, slip)));
        }
        study.settings().rules().stream()
                .collect(Collectors.groupingBy(StudySlips::written, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, family) -> {
                    List<Federal> inForce = family.stream().map(this::inForce).toList();
                    family.forEach(rule -> ofRule(rule, inForce)
                            .forEach(slip ->
                                    found.putIfAbsent(List.of("rule", name, slip), new Found(null, rule, slip))));
                });
        return List.copyOf(found.values());
    }

    public StockScale scale() {
        return scale;
    }

    /** The name under which the file gives a rule. */
    static String written(RuleSpec rule) {
        return Objects.requireNonNullElse(rule.family(), rule.name());
    }

    Study study() {
        return study;
    }

    History history() {
        return history;
    }

    Standing standing() {
        return standing;
    }

    Convention convention() {
        return standing.convention();
    }

    int plannedLastYear() {
        return study.firstYear() + plannedYears - 1;
    }

    boolean plans(Estimator.Need need) {
        return plannedEstimator.needs(need) || study.settings().estimator().needs(need);
    }

    boolean plans(Estimator estimator) {
        return estimator == plannedEstimator || estimator == study.settings().estimator();
    }

    private List<Slip> general() {
        List<Slip> slips = new ArrayList<>();
        FederalSlips.of(standing, "stock").ifPresent(slips::add);
        int burnInYears = study.settings().burnInYears();
        if (burnInYears >= study.settings().years()) {
            slips.add(Slip.probable(
                    "burn_in_years",
                    "the run is no longer than the burn-in of " + burnInYears + " years, so all its years are scored",
                    "Give a count of years below the run's " + study.settings().years()));
        }
        if (study.settings().prevailingYears() != null
                && (managers().recruitsMillions() != null || managers().regimes() != null)) {
            slips.add(Slip.unused(
                    "prevailing_years", "the federal keys already choose the recruitment on which BMSY is based"));
        }
        Estimator estimator = study.settings().estimator();
        if (study.settings().management().mortalityDeviationSd() != null && !plans(Estimator.Need.REFIT)) {
            slips.add(Slip.unused("management.mortality_deviation_sd", "the estimator is " + Names.of(estimator)));
        }
        if (study.settings().management().survey() != null && !plans(Estimator.Need.SURVEY_NUMBERS)) {
            slips.add(Slip.unused("management.survey", "the estimator is " + Names.of(estimator)));
        }
        if (estimator.needs(Estimator.Need.SURVEY_NUMBERS)
                && study.settings().management().basis() == Management.Basis.LAST_SEASON) {
            slips.add(Slip.unused("management.basis", "managers read the latest survey as it is"));
        }
        Scoring scoring = study.settings().metrics();
        slips.addAll(under("management", ValueSlips.of(study.settings().management(), scale)));
        slips.addAll(under("metrics", ValueSlips.of(scoring, scale)));
        if (scoring.rebuilding() != null) {
            slips.addAll(scoring.rebuilding().slips(study, plannedLastYear()));
        }
        Federal federal = study.settings().management().federal();
        if (federal != null) {
            List<Federal> inForce = Stream.of(
                            Stream.of(managers()),
                            Stream.concat(
                                            study.settings().rules().stream(),
                                            Stream.ofNullable(study.spareRules())
                                                    .flatMap(List::stream))
                                    .map(this::inForce))
                    .flatMap(Function.identity())
                    .toList();
            slips.addAll(under("management.federal", FederalSlips.of(federal, inForce, study.stock())));
        }
        List<Scoring.Window> windows = Objects.requireNonNullElse(scoring.windows(), List.of());
        for (int i = 0; i < windows.size(); i++) {
            int inside = windows.get(i).years().between(study.firstYear(), plannedLastYear()).length;
            boolean open =
                    windows.get(i).years().contains(0) || windows.get(i).years().contains(Years.LATEST);
            if (inside == 0 || (!open && inside < windows.get(i).years().count())) {
                slips.add(Slip.probable(
                        item("metrics.windows", i) + ".years",
                        "the run is " + study.firstYear() + " to " + study.lastYear() + ", so "
                                + (inside == 0 ? "none" : "only some") + " of these years are scored",
                        "Give years of the run, or lengthen it"));
            }
        }
        return slips;
    }

    private List<Slip> ofRule(RuleSpec rule, List<Federal> inForce) {
        List<Slip> slips = new ArrayList<>(StepSlips.of(rule));
        slips.addAll(ValueSlips.of(new RuleSpec("", "", rule.parameters(), rule.limits(), null, null, null), scale));
        slips.addAll(LeverSlips.of(rule.boundLevers(), study));
        Federal federal = rule.boundFederal();
        if (federal != null) {
            if (!plannedEstimator.hasReferencePoints()
                    && !study.settings().estimator().hasReferencePoints()) {
                slips.add(Slip.unused("federal", "managers who read the survey alone have no reference points"));
            }
            slips.addAll(under("federal", ValueSlips.of(federal, scale)));
            slips.addAll(under("federal", FederalSlips.of(federal, inForce, study.stock())));
            if (federal.regimes() != null
                    && Yardstick.of(study.settings()) == Yardstick.START
                    && !plans(Estimator.Need.REFIT)) {
                slips.add(Slip.probable(
                        "federal.regimes",
                        "under the yardstick 'start' these managers see the history's recruits alone, so they can find"
                                + " no later shift",
                        "Choose another yardstick, or the assessment estimator"));
            }
        }
        // Only its own service knows what a rule's parameters mean.
        slips.replaceAll(slip -> Slip.probable(slip.path(), slip.problem(), slip.cure()));
        return slips;
    }

    private Federal managers() {
        return Federal.UNSET
                .but(study.stock().referencePoints().federal())
                .but(study.settings().management().federal());
    }

    private Federal inForce(RuleSpec rule) {
        return managers().but(rule.boundFederal());
    }

    static List<Slip> under(String parent, List<Slip> slips) {
        return slips.stream().map(slip -> slip.under(parent)).toList();
    }
}

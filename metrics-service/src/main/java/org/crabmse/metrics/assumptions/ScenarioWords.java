package org.crabmse.metrics.assumptions;

import static org.crabmse.study.input.Decimals.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.metrics.assumptions.Assumptions.Assumption;
import org.crabmse.study.MortalityNotes;
import org.crabmse.study.Scenario;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile.Estimator;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.truth.Implementation;
import org.crabmse.study.truth.MortalityChange;
import org.crabmse.study.truth.Noise;
import org.crabmse.study.truth.Shortcut;
import org.crabmse.study.truth.StartingStock;
import org.jspecify.annotations.Nullable;

/** One scenario in words. The keys that matter most have sentences of their own, and {@link KeyWords} gives the rest. */
final class ScenarioWords {
    private static final Set<String> OWN_SENTENCES = Set.of(
            "name",
            "levels",
            "recruitment",
            "natural_mortality",
            "mortality_change",
            "start",
            "shortcut",
            "assess_every_years",
            "sampling",
            "fishery",
            "implementation",
            "cpue",
            "weight");

    private final Study study;
    private final Scenario scenario;
    private final Estimator estimator;
    private final List<Assumption> all = new ArrayList<>();
    private String topic = "";

    private ScenarioWords(Study study, Scenario scenario) {
        this.study = study;
        this.scenario = scenario;
        estimator = study.settings().estimator();
    }

    static List<Assumption> of(Study study, Scenario scenario) {
        ScenarioWords words = new ScenarioWords(study, scenario);
        words.recruitment();
        words.mortality();
        words.start();
        words.knowledge();
        words.fishing();
        words.rest();
        return words.all;
    }

    private void recruitment() {
        topic = "Recruitment";
        Scenario.Recruitment recruits = scenario.recruitment();
        Stock stock = study.on(scenario.stock()).stock();
        String years = closed(recruits.pastYears(stock), stock);
        String source = switch (recruits.type()) {
            case RESAMPLE -> "Each year’s young crab (recruits) are those of a random year of " + years;
            case LOGNORMAL -> "Young crab (recruits) vary at random, as they did in " + years;
            case DRIFTING_LOGNORMAL ->
                "Young crab (recruits) vary at random, as they did in " + years + " and in the years simulated since";
            case SERIES -> "Young crab (recruits) are given for each year, the same in every future";
            case MEAN ->
                "Young crab (recruits) vary at random about "
                        + (recruits.meanMillions() == null ? "their mean of " + years : "a given mean");
            case BEVERTON_HOLT -> "Young crab (recruits) depend on the spawners, by a Beverton-Holt curve";
            case RICKER -> "Young crab (recruits) depend on the spawners, by a Ricker curve";
        };
        main(source + ".");
        if (recruits.regimes() != null) {
            main("They are multiplied by "
                    + recruits.regimes().stream()
                            .map(each -> plain(each.factor()) + " for " + (each.years() == 1 ? "a " : "")
                                    + years(each.years()))
                            .collect(Collectors.joining(", then by "))
                    + ", and so on in turn.");
        }
        if (recruits.driver() != null) {
            main("They also follow an environmental index.");
            details(recruits.driver(), Set.of("values"));
        }
        if (recruits.curve().isEmpty()
                && (recruits.driver() == null || recruits.driver().highPhase() == null)) {
            main("They do not depend on the spawners, so no rule is credited for protecting future recruits.");
        }
        Set<String> told = recruits.curve().isEmpty()
                ? Set.of("type", "millions", "regimes", "driver", "years")
                : Set.of("type", "millions", "regimes", "driver");
        details(recruits, told);
    }

    private void mortality() {
        topic = "Natural mortality";
        int before = all.size();
        for (Scenario.MortalityOverride each : scenario.naturalMortality()) {
            main("The natural mortality of " + crab(each.maturity(), each.sex()) + " is " + plain(each.perYear())
                    + " a year.");
        }
        MortalityChange change = scenario.mortalityChange();
        if (change != null) {
            String whose = "The natural mortality of " + crab(change.maturity(), change.sex());
            if (!change.factors().isEmpty()) {
                main(whose + " is multiplied by " + byYear(change.factors(), "")
                        + ", changing evenly between those years, and stays at the last.");
            }
            if (!change.noise().equals(Noise.NONE)) {
                main(whose + " varies each year by " + error(change.noise()) + ".");
            }
            MortalityNotes.randomParts(change).forEach(text -> main(StringUtils.capitalize(text) + "."));
            if (change.events() != null) {
                details(
                        change.events(),
                        Set.of("probability", "factor", "years", "sex", "maturity", "from_mm", "to_mm"));
            }
        }
        if (all.size() == before) {
            main("Natural mortality does not change, with no die-offs.");
        }
    }

    private void start() {
        topic = "The start";
        StartingStock start = scenario.start();
        if (start != null && start.status() != null) {
            main("The stock is rescaled to start at " + percent(start.status()) + " of BMSY.");
        }
        if (start != null && start.sigma() > 0) {
            main("Its numbers at the start differ between futures by " + error(new Noise(1, start.sigma(), 0)) + ".");
        } else if (study.settings().parameterUncertainty() == null
                || Objects.equals(scenario.drawnParameters(), false)) {
            all.add(new Assumption(topic, "Every future starts from the same stock.", false));
        }
        if (start != null) {
            details(start, Set.of("status", "sigma"));
        }
    }

    private void knowledge() {
        topic = "What managers know";
        if (estimator.needs(Estimator.Need.STOCK_WITH_ERRORS)) {
            shortcut(Objects.requireNonNullElse(scenario.shortcut(), Shortcut.ASSUMED));
        } else if (estimator.needs(Estimator.Need.TRUE_STOCK)) {
            main("Managers know the true stock, which real managers do not.");
        } else {
            main(
                    !estimator.needs(Estimator.Need.SURVEY_NUMBERS)
                            ? "Managers refit the stock assessment to simulated catches and surveys."
                            : estimator.needs(Estimator.Need.REFIT)
                                    ? "Managers read the simulated survey, and refit the assessment for their limits."
                                    : "Managers read the simulated survey, with no model.");
            KeyWords.changed(scenario.sampling(), Set.of()).forEach(this::main);
        }
        Integer every = scenario.assessEveryYears() != null
                ? scenario.assessEveryYears()
                : study.settings().management().assessEveryYears();
        if (every != null && every > 1) {
            main("They do so every " + every + " years, and the last estimates stand in between.");
        }
    }

    private void shortcut(Shortcut errors) {
        String seen = errors.enters() == Shortcut.Scope.STATUS ? "the stock’s status" : "the stock’s size";
        main(
                errors.biomass().equals(Noise.NONE)
                        ? "Managers see " + seen + " with no error."
                        : "Managers misjudge " + seen + " by " + error(errors.biomass())
                                + ". The study assumes that error, and refits no assessment. When they see too much, their limit is too high and overfishing can follow.");
        if (errors.enters() == Shortcut.Scope.STATUS) {
            main("The errors choose the harvest rate, which then applies to the true stock.");
        }
        if (errors.abundance() != null) {
            main("They misjudge the number of mature males by " + error(errors.abundance()) + ".");
        }
        if (errors.females() != null) {
            main("They misjudge the females by " + error(errors.females().noise()) + ", with a correlation of "
                    + plain(errors.females().correlation()) + " with the males’ error.");
        }
        if (!errors.reference().equals(Noise.NONE)) {
            main("They misjudge BMSY and the long-term averages by " + error(errors.reference()) + ".");
        }
        details(errors, Set.of("biomass", "abundance", "females", "reference", "enters"));
    }

    private void fishing() {
        topic = "Fishing";
        Scenario.Fishery fishery = scenario.fishery();
        main(
                !estimator.hasReferencePoints()
                        ? "Managers have no overfishing limit (OFL) at which to stop the fleet."
                        : fishery.oflPenaltyWeight() == null
                                ? "The fleet stops short of the TAC if all fishing deaths reach the managers’ overfishing limit (OFL)."
                                : "The managers’ overfishing limit (OFL) holds the fleet back, but it may be passed.");
        Implementation slip = scenario.implementation();
        if (slip != null && (slip.bias() != 1 || slip.cv() > 0)) {
            main("The fleet takes " + percent(slip.bias()) + " of the catch allowed"
                    + (slip.cv() > 0 ? ", give or take " + percent(slip.cv()) : "") + ".");
        }
        if (!fishery.fixedCatchKt().isEmpty()) {
            main("Whatever the rule says, the catch is " + byYear(fishery.fixedCatchKt(), " thousand tonnes") + ".");
        }
        all.add(new Assumption(
                topic, "Bycatch goes on at its mean rate of the last " + years(fishery.bycatchYears()) + ".", false));
        details(fishery, Set.of("fixed_catch_kt", "bycatch_years"));
    }

    private void rest() {
        topic = "Other changes";
        KeyWords.changed(scenario, OWN_SENTENCES).forEach(this::main);
        if (scenario.cpue() != null) {
            topic = "Catch per unit of effort";
            details(scenario.cpue(), Set.of());
        }
        if (scenario.weight() != null && scenario.weight() != 1) {
            topic = "Weight";
            main("It has a weight of " + plain(scenario.weight()) + " in the means across scenarios.");
        }
    }

    private void main(String text) {
        all.add(new Assumption(topic, text, true));
    }

    private void details(Record settings, Set<String> except) {
        KeyWords.changed(settings, except).forEach(text -> all.add(new Assumption(topic, text, false)));
    }

    /** The size of a lognormal error is given as its CV. */
    private static String error(Noise noise) {
        double cv = Math.sqrt(StrictMath.expm1(noise.sigma() * noise.sigma()));
        String random = noise.sigma() == 0
                ? "no random error"
                : "a random error of about " + percent(cv) + " (sigma " + plain(noise.sigma())
                        + (noise.autocorrelation() == 0 ? "" : ", autocorrelation " + plain(noise.autocorrelation()))
                        + ")";
        return noise.bias() == 1
                ? random
                : "a bias of " + percent(Math.abs(noise.bias() - 1)) + (noise.bias() > 1 ? " upwards" : " downwards")
                        + " and " + random;
    }

    private static String byYear(Map<Integer, Double> values, String unit) {
        return new TreeMap<>(values)
                .entrySet().stream()
                        .map(each -> plain(each.getValue()) + unit + " in " + each.getKey())
                        .collect(Collectors.joining(", "));
    }

    /** An open range ends where the history does. */
    private static String closed(Years years, Stock stock) {
        int[] each = years.between(stock.firstYear(), stock.lastYear());
        boolean unbroken = each.length > 1 && each[each.length - 1] - each[0] + 1 == each.length;
        return unbroken ? each[0] + " to " + each[each.length - 1] : years.toString();
    }

    private static String crab(@Nullable Enum<?> maturity, @Nullable Enum<?> sex) {
        String kind = Stream.concat(Stream.ofNullable(maturity), Stream.ofNullable(sex))
                .map(Names::of)
                .collect(Collectors.joining(" "));
        return (kind.isEmpty() ? "all" : kind) + " crab";
    }

    private static String years(int count) {
        return count == 1 ? "year" : count + " years";
    }

    private static String percent(double share) {
        return plain(share < 0.1 ? Math.rint(1000 * share) / 10 : Math.rint(100 * share)) + "%";
    }
}

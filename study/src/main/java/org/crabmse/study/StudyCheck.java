package org.crabmse.study;

import static org.crabmse.study.input.InvalidSetting.item;
import static org.crabmse.study.input.InvalidSetting.require;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Fleet;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.Survey;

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
        long trajectories = (long) settings.replicates()
                * settings.rules().size()
                * settings.scenarios().size();
        require(
                trajectories <= MOST_TRAJECTORIES,
                "replicates",
                "the study would have " + trajectories + " trajectories",
                "Keep scenarios x rules x replicates to " + MOST_TRAJECTORIES);
        require(
                settings.estimator() != StudyFile.Estimator.ASSESSMENT || settings.years() <= MOST_ASSESSED_YEARS,
                "years",
                "the assessment is refitted for at most " + MOST_ASSESSED_YEARS + " years",
                "Shorten the study, or use another estimator");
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
        for (int i = 0; i < settings.scenarios().size(); i++) {
            try {
                scenario(settings.scenarios().get(i), study);
            } catch (InvalidSetting e) {
                throw e.under(item("scenarios", i));
            }
        }
    }

    private static void scenario(Scenario scenario, Study study) {
        Scenario.Recruitment recruitment = scenario.recruitment();
        if (recruitment.type() == Scenario.Recruitment.Model.SERIES) {
            for (int year = study.firstYear(); year <= study.lastYear(); year++) {
                require(
                        recruitment.millions().containsKey(year),
                        "recruitment",
                        "there are no recruits for " + year,
                        "Give a file, or millions for every year of the study");
            }
        } else {
            require(
                    recruitment.millions().isEmpty(),
                    "recruitment.millions",
                    "these go with type 'series' only",
                    "Set the type, or remove them");
            past(
                    recruitment.pastYears(study.stock()),
                    study.stock(),
                    recruitment.type() == Scenario.Recruitment.Model.RESAMPLE ? 1 : 2,
                    "recruitment.years");
        }
        for (int year : scenario.fishery().fixedCatchKt().keySet()) {
            require(
                    year >= study.firstYear(),
                    "fishery.fixed_catch_kt." + year,
                    year + " is part of the history",
                    "Fix catches from " + study.firstYear() + " on");
        }
        for (int i = 0; i < scenario.sampling().precision().size(); i++) {
            precision(scenario.sampling().precision().get(i), study.stock(), item("sampling.precision", i));
        }
        for (Sex sex : Sex.values()) {
            for (Maturity maturity : Maturity.values()) {
                long values = scenario.naturalMortality().stream()
                        .filter(override -> override.covers(sex, maturity))
                        .map(Scenario.MortalityOverride::perYear)
                        .distinct()
                        .count();
                require(
                        values <= 1,
                        "natural_mortality",
                        "two overrides conflict for " + Names.of(maturity) + " " + Names.of(sex) + "s",
                        "Keep one, or narrow them by sex and maturity");
            }
        }
    }

    private static void precision(Scenario.Precision precision, Stock stock, String path) {
        if (precision.source() != null) {
            InvalidSetting.requireOneOf(
                    precision.source(),
                    Stream.concat(
                                    stock.fleets().stream().map(Fleet::name),
                                    stock.surveys().stream().map(Survey::name))
                            .toList(),
                    path + ".source",
                    "fleet or survey");
        }
        boolean applies = (precision.cv() != null
                        && stock.data().totals().stream()
                                .anyMatch(series -> precision.matches(series, List.of(series.crab()))))
                || (precision.sampleSize() != null
                        && stock.data().sizes().stream().anyMatch(series -> precision.matches(series, series.parts())));
        require(
                applies,
                path,
                "this entry changes no series of the stock",
                "Give a cv or sample_size, and widen its source, kind, sex or maturity");
    }

    private static void past(Years years, Stock stock, int least, String path) {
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

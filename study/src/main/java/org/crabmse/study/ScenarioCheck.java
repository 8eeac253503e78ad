package org.crabmse.study;

import static org.crabmse.study.input.InvalidSetting.item;
import static org.crabmse.study.input.InvalidSetting.require;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.Fleet;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.SeriesHistory;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.Survey;
import org.crabmse.study.truth.Driver;

/** Checks that a scenario fits its study's stock. */
final class ScenarioCheck {
    private ScenarioCheck() {}

    /** A scenario that a grid made has no place of its own in the file. */
    static InvalidSetting placed(InvalidSetting fault, Scenario scenario, int index) {
        return scenario.levels() == null
                ? fault.under(item("scenarios", index))
                : fault.restated("grids", "scenario '" + scenario.name() + "'");
    }

    static void check(Scenario scenario, Study study, History history, Convention convention) {
        recruitment(
                scenario.recruitment(),
                study,
                convention,
                scenario.sampling().followsEnvironment() || DieOffCheck.followsEnvironment(scenario));
        DieOffCheck.check(scenario, study, history);
        FaultCheck.check(scenario, study);
        ShiftCheck.check(scenario, study, history);
        for (int year : scenario.fishery().fixedCatchKt().keySet()) {
            require(
                    year >= study.firstYear(),
                    "fishery.fixed_catch_kt." + year,
                    year + " is part of the history",
                    "Fix catches from " + study.firstYear() + " on");
        }
        require(
                study.stock().gmacs() == null
                        || Objects.requireNonNullElse(
                                        scenario.fishery().closedBycatch(), Scenario.Fishery.ClosedBycatch.CLOSED)
                                == Scenario.Fishery.ClosedBycatch.CLOSED,
                "fishery.closed_bycatch",
                "GMACS has no catch series to continue for a fleet that was closed in its last year, so that fleet stays closed",
                "Remove the key");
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
        require(
                !Objects.requireNonNullElse(scenario.drawnParameters(), false)
                        || study.settings().parameterUncertainty() != null,
                "drawn_parameters",
                "the study makes no draws",
                "Add parameter_uncertainty at its top level");
        if (scenario.recruitment().curve().isPresent()) {
            TrueProductivity.of(
                    scenario.recruitment(),
                    history,
                    convention,
                    study.settings().management().rateAverage());
        }
    }

    /** Refuses a key that the type would ignore. */
    static void requireUsed(Scenario.Recruitment recruitment) {
        boolean curve = recruitment.curve().isPresent();
        boolean series = recruitment.type() == Scenario.Recruitment.Model.SERIES;
        Map<?, ?> given = Trees.of(recruitment);
        BiConsumer<List<String>, Boolean> onlyIf = (keys, used) -> keys.forEach(key -> require(
                used || !given.containsKey(key),
                "recruitment." + key,
                "type '" + Names.of(recruitment.type()) + "' does not use this key",
                "Remove it, or change the type"));
        onlyIf.accept(List.of("unfished_millions", "steepness"), curve);
        onlyIf.accept(List.of("mean_millions", "sigma", "autocorrelation", "most_millions"), recruitment.parametric());
        require(
                recruitment.file() != null || (recruitment.column() == null && recruitment.unit() == null),
                "recruitment." + (recruitment.column() != null ? "column" : "unit"),
                "this describes a file of recruits, and none is named",
                "Remove it, or give the file");
        onlyIf.accept(List.of("regimes", "driver", "lag_years"), !series);
    }

    private static void recruitment(
            Scenario.Recruitment recruitment, Study study, Convention convention, boolean othersReadIndex) {
        requireUsed(recruitment);
        if (recruitment.type() == Scenario.Recruitment.Model.SERIES) {
            for (int year = study.firstYear(); year <= study.lastYear(); year++) {
                require(
                        recruitment.millions().containsKey(year),
                        "recruitment",
                        "there are no recruits for " + year,
                        "Give a file, or millions for every year of the study");
            }
            return;
        }
        require(
                recruitment.millions().isEmpty(),
                "recruitment.millions",
                "these go with type 'series' only",
                "Set the type, or remove them");
        StudyCheck.past(
                recruitment.pastYears(study.stock()),
                study.stock(),
                recruitment.type() == Scenario.Recruitment.Model.RESAMPLE ? 1 : 2,
                "recruitment.years");
        require(
                recruitment.meanMillions() == null || recruitment.unfishedMillions() == null,
                "recruitment.unfished_millions",
                "mean_millions is given too",
                "Keep one of them");
        require(
                recruitment.type() != Scenario.Recruitment.Model.BEVERTON_HOLT
                        || recruitment.steepness() == null
                        || recruitment.steepness() <= 1,
                "recruitment.steepness",
                "the steepness of a Beverton-Holt curve cannot be above 1",
                "Lower it, or use type 'ricker'");
        Driver driver = recruitment.driver();
        if (driver == null) {
            return;
        }
        int lag = Objects.requireNonNullElse(recruitment.lagYears(), convention.lagYears());
        int[] read = driver.yearsRead(study.firstYear(), study.lastYear(), lag).between(0, Years.LATEST);
        for (int year : read) {
            require(
                    driver.sd() != null || driver.values().containsKey(year),
                    "recruitment.driver",
                    "the index has no value for " + year,
                    "Give it for " + read[0] + " to " + read[read.length - 1]
                            + ", the years of spawning, or give sd to simulate the rest");
        }
        require(
                driver.months() == null && driver.years() == null,
                "recruitment.driver." + (driver.months() != null ? "months" : "years"),
                "this selects rows of a file, and no file is named",
                "Remove it, or give the file");
        Driver.HighPhase phase = driver.highPhase();
        require(
                phase != null || driver.slope() != 0 || othersReadIndex,
                "recruitment.driver",
                "the index would change nothing",
                "Give it a slope, or a high_phase");
        require(
                phase == null || !phase.julyFemales() || study.stock().sexes().size() > 1,
                "recruitment.driver.high_phase.july_females",
                "the stock has no females",
                "Set it to false");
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
        boolean applies = stock.gmacs() != null
                ? SeriesHistory.of(stock).series().stream()
                        .anyMatch(series -> precision.matches(series)
                                && (series.form() == SampledSeries.Form.TOTAL ? precision.cv() : precision.sampleSize())
                                        != null)
                : (precision.cv() != null
                                && stock.data().totals().stream()
                                        .anyMatch(series -> precision.matches(series, List.of(series.crab()))))
                        || (precision.sampleSize() != null
                                && stock.data().sizes().stream()
                                        .anyMatch(series -> precision.matches(series, series.parts())));
        require(
                applies,
                path,
                "this entry changes no series of the stock",
                "Give a cv or sample_size, and widen its source, kind, sex or maturity");
    }
}

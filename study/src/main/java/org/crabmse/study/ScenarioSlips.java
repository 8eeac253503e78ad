package org.crabmse.study;

import static org.crabmse.study.input.InvalidSetting.item;
import static org.crabmse.study.slips.Slip.about;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.crabmse.population.Gear;
import org.crabmse.population.Sex;
import org.crabmse.study.StudyFile.Estimator;
import org.crabmse.study.faults.DataFault;
import org.crabmse.study.input.Binder;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.MissingValues;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.Years;
import org.crabmse.study.slips.DriverSlips;
import org.crabmse.study.slips.Slip;
import org.crabmse.study.slips.ValueSlips;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.truth.DieOffs;
import org.crabmse.study.truth.FemaleError;
import org.crabmse.study.truth.MortalityChange;
import org.crabmse.study.truth.Noise;
import org.crabmse.study.truth.Regime;
import org.crabmse.study.truth.Shortcut;
import org.crabmse.study.truth.StartingStock;
import org.jspecify.annotations.Nullable;

/** The slips of one scenario. */
final class ScenarioSlips {
    private static final Scenario.Sampling USUAL_SAMPLING = Binder.bind(Map.of(), Scenario.Sampling.class);
    private static final Scenario.Fishery USUAL_FISHERY = Binder.bind(Map.of(), Scenario.Fishery.class);

    /** No crab stock lives long with such an M, or with so many times its own. */
    private static final double DIE_OFF_PER_YEAR = 1;

    private static final double DIE_OFF_FACTOR = 3;

    /** So much noise on M is likely meant as rare bad years. */
    private static final double DIE_OFF_SIGMA = 0.5;

    private final Scenario scenario;
    private final StudySlips context;
    private final Study study;
    private final List<Slip> slips = new ArrayList<>();

    private ScenarioSlips(Scenario scenario, StudySlips context) {
        this.scenario = scenario;
        this.context = context;
        study = context.study();
    }

    static List<Slip> of(Scenario scenario, StudySlips context) {
        ScenarioSlips found = new ScenarioSlips(scenario, context);
        found.slips.addAll(ValueSlips.of(scenario, context.scale()));
        found.recruitment(scenario.recruitment());
        found.mortality();
        found.unread();
        found.shifts();
        found.femaleError();
        if (scenario.levels() == null) {
            found.switchedOff();
        }
        return found.slips;
    }

    private void recruitment(Scenario.Recruitment recruitment) {
        if (recruitment.type() == Scenario.Recruitment.Model.SERIES) {
            series(new TreeMap<>(recruitment.millions()).subMap(study.firstYear(), true, study.lastYear(), true));
            unusedIf(
                    recruitment.years() != null,
                    "recruitment.years",
                    "recruitment of type 'series' uses no past years");
        }
        unusedIf(
                recruitment.lagYears() != null && recruitment.curve().isEmpty() && recruitment.driver() == null,
                "recruitment.lag_years",
                "recruitment follows neither a stock-recruit curve nor a driver");
        List<Regime> regimes = Objects.requireNonNullElse(recruitment.regimes(), List.of());
        unusedIf(
                regimes.size() > 1 && study.firstYear() + regimes.get(0).years() > context.plannedLastYear(),
                "recruitment.regimes[2]",
                "the first regime lasts to the end of the run");
        if (recruitment.driver() != null) {
            int lagYears = Objects.requireNonNullElse(
                    recruitment.lagYears(), context.convention().lagYears());
            DriverSlips.of(recruitment.driver(), study.firstYear(), study.lastYear(), lagYears)
                    .forEach(slip -> slips.add(slip.under("recruitment.driver")));
        }
    }

    private void series(NavigableMap<Integer, Double> millions) {
        double[] sorted = millions.values().stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            return;
        }
        double median = sorted[sorted.length / 2];
        context.scale()
                .ofRecruits("recruitment.millions", median)
                .ifPresent(slip -> slips.add(Slip.probable(
                        slip.path(),
                        slip.problem().replaceFirst("^this", "the series' median"),
                        "Check its unit, which a file takes from its header or from the key 'unit'")));
        DoublePredicate code = MissingValues.codesAmong(millions.values());
        double usual = Math.max(median, context.scale().recruitsMillions());
        millions.forEach((year, value) -> {
            boolean isCode = value > 99 && code.test(value) && sorted[0] < value;
            if (isCode || value > 100 * usual) {
                slips.add(Slip.probable(
                        "recruitment.millions." + year,
                        "the recruits of " + year + " are read as " + Decimals.plain(value)
                                + " million, far above those of other years",
                        isCode ? "If this is a code for a missing value, give a real one" : "Check that value"));
            }
        });
    }

    private void mortality() {
        for (int i = 0; i < scenario.naturalMortality().size(); i++) {
            Scenario.MortalityOverride override = scenario.naturalMortality().get(i);
            String path = item("natural_mortality", i);
            noFemales(override.sex(), path);
            double own = context.standing().rule().sexes().get(0).matureM();
            if (override.perYear() >= DIE_OFF_PER_YEAR && override.perYear() > 2 * own) {
                slips.add(Slip.probable(
                        path + ".per_year",
                        "this is read as an M of " + Decimals.plain(override.perYear())
                                + " in every year, and the stock's mature males have " + about(own),
                        "For a factor on M, or for some years only, use mortality_change"));
            }
        }
        MortalityChange change = scenario.mortalityChange();
        if (change != null) {
            noFemales(change.sex(), "mortality_change");
            if (!change.factors().isEmpty()) {
                factors(new TreeMap<>(change.factors()), "mortality_change.factors");
            }
            if (change.events() == null
                    && change.noise().bias() <= 1
                    && change.noise().sigma() >= DIE_OFF_SIGMA) {
                slips.add(Slip.probable(
                        "mortality_change.noise",
                        "this keeps the mean of M, so it lowers M in most years, by "
                                + about(100
                                        * (1
                                                - StrictMath.exp(-change.noise().sigma()
                                                        * change.noise().sigma()
                                                        / 2)))
                                + "% at the median, and may raise the catch",
                        "For die-offs, which only add mortality, use mortality_change.events"));
            }
            DieOffs events = change.events();
            if (events != null) {
                unusedIf(
                        events.factor() == 1 && scenario.levels() == null,
                        "mortality_change.events",
                        "its factor is 1");
                Map<Integer, Double> later = Objects.requireNonNullElse(events.probabilityByYear(), Map.of());
                unusedIf(
                        !later.isEmpty() && Collections.min(later.keySet()) > context.plannedLastYear(),
                        "mortality_change.events.probability_by_year",
                        "the run ends in " + study.lastYear());
            }
        }
    }

    private void factors(NavigableMap<Integer, Double> factors, String path) {
        int last = factors.lastKey();
        double lasting = factors.lastEntry().getValue();
        String run = "the run is " + study.firstYear() + " to " + study.lastYear();
        if (factors.firstKey() < study.stock().firstYear() && factors.firstKey() < 1000) {
            slips.add(Slip.sure(
                    path,
                    factors.firstKey() + " is read as a calendar year, and " + run,
                    "Give calendar years: the first simulated one is " + study.firstYear()));
        } else if (factors.firstKey() > context.plannedLastYear() || (last < study.firstYear() && lasting == 1)) {
            slips.add(Slip.probable(path, "these change nothing, since " + run, "Give years of the run"));
        } else if (last < study.firstYear()) {
            slips.add(Slip.probable(
                    path,
                    run + ", so all that counts is the factor " + Decimals.plain(lasting) + " of " + last
                            + ", which holds throughout",
                    "Give years of the run"));
        } else if (last + 2 < study.lastYear()
                && (lasting >= DIE_OFF_FACTOR || (lasting > 1 && isBurst(factors, last, -1)))) {
            slips.add(Slip.probable(
                    path,
                    "the factor " + Decimals.plain(lasting) + " of " + last + " holds to the end of the run, in "
                            + study.lastYear(),
                    "For a passing die-off, add '" + (last + 1) + ": 1'. If it is to last, give it for "
                            + study.lastYear() + " too"));
        }
        for (int year : factors.headMap(last).keySet()) {
            int next = factors.higherKey(year);
            if (next > year + 2 && isBurst(factors, year, -1) && isBurst(factors, next, 1)) {
                slips.add(Slip.probable(
                        path,
                        "M stays high from " + year + " to " + next + ", since a straight line joins the years given",
                        "For two die-offs, add '" + (year + 1) + ": 1' and '" + (next - 1) + ": 1'"));
            }
        }
    }

    /** Whether this year and its neighbour both raise M, and alike, as where a die-off is listed year by year. */
    private static boolean isBurst(Map<Integer, Double> factors, int year, int step) {
        double factor = factors.getOrDefault(year, 1.0);
        double beside = factors.getOrDefault(year + step, 1.0);
        return factor > 1 && (beside == factor || Math.min(factor, beside) >= 2);
    }

    private void unread() {
        String estimator = "the estimator is " + Names.of(study.settings().estimator());
        unusedIf(scenario.shortcut() != null && !context.plans(Estimator.SHORTCUT), "shortcut", estimator);
        Map<String, DataFault> faults = scenario.sampling().faults();
        unusedIf(
                faults.isEmpty()
                        && !scenario.sampling().equals(USUAL_SAMPLING)
                        && !ruleReadsData()
                        && !context.plans(Estimator.Need.SAMPLED_DATA),
                "sampling",
                estimator + ", which draws no data");
        unusedIf(
                scenario.sampling().surveySampleSize() != null
                        && context.plans(Estimator.Need.SAMPLED_DATA)
                        && !context.plans(Estimator.Need.SURVEY_NUMBERS),
                "sampling.survey_sample_size",
                estimator);
        faults.forEach((path, fault) -> fault(fault, "sampling." + path, estimator));
        ShiftCheck.each(scenario.selectivityChange(), "selectivity_change", (change, path) -> {
            if (change.source().stream().anyMatch(source -> study.stock().surveyIndex(source) >= 0)) {
                refusedForNoData(path + ".source", "this names a survey, and " + estimator);
            }
        });
        unusedIf(
                scenario.fishery().bycatchYears() != USUAL_FISHERY.bycatchYears()
                        && study.stock().gmacs() == null
                        && bycatchIsConstant(),
                "fishery.bycatch_years",
                "the stock's bycatch is the same in every past year, as in any stock file that was imported from GMACS");
        if (!scenario.fishery().femaleOffset()) {
            noFemales(Sex.FEMALE, "fishery.female_offset");
        }
        scenario.fishery().fixedCatchKt().keySet().stream()
                .filter(year -> year > context.plannedLastYear())
                .min(Integer::compare)
                .ifPresent(year ->
                        unusedIf(true, "fishery.fixed_catch_kt." + year, "the run ends in " + study.lastYear()));
    }

    /** An option may swap in an estimator that draws no data, as a baseline. The file's own must be able to feel the fault. */
    private boolean refusedForNoData(String path, String estimator) {
        boolean none = !study.settings().estimator().needs(Estimator.Need.SAMPLED_DATA) && !ruleReadsData();
        if (none) {
            slips.add(new Slip(
                    path,
                    estimator + ", which draws no data, so these faults would have no effect",
                    "Use the estimator assessment, survey or survey_and_assessment, or remove it",
                    !context.plans(Estimator.Need.SAMPLED_DATA)));
        }
        return none;
    }

    private void fault(DataFault fault, String path, String estimator) {
        if (refusedForNoData(path, estimator)) {
            return;
        }
        if (!study.settings().estimator().needs(Estimator.Need.REFIT) && !ruleReadsData()) {
            List<SampledSeries> read = SurveyDesign.of(study).series(scenario.sampling());
            unusedIf(read.stream().noneMatch(fault::covers), path, estimator + ", which reads none of these data");
        }
        Years years = fault.years();
        unusedIf(
                years != null && years.between(0, context.plannedLastYear()).length == 0,
                path,
                "the run ends in " + study.lastYear());
        unusedIf(
                !fault.factors().isEmpty() && Collections.min(fault.factors().keySet()) > context.plannedLastYear(),
                path + ".factors",
                "the run ends in " + study.lastYear());
    }

    private boolean ruleReadsData() {
        return study.settings().rules().stream().anyMatch(rule -> rule.asks(RuleSpec.Request.DATA));
    }

    private void shifts() {
        ShiftCheck.schedules(scenario)
                .forEach(schedule -> unusedIf(
                        Collections.min(schedule.values().keySet()) > context.plannedLastYear(),
                        schedule.path(),
                        "the run ends in " + study.lastYear()));
    }

    private void femaleError() {
        Shortcut shortcut = scenario.shortcut();
        FemaleError females = shortcut == null ? null : shortcut.females();
        if (shortcut == null || females == null) {
            return;
        }
        noFemales(Sex.FEMALE, "shortcut.females");
        double reached = females.reachedCorrelation(shortcut.biomass());
        if (Math.abs(females.correlation() - reached) > 0.005) {
            slips.add(Slip.probable(
                    "shortcut.females.correlation",
                    "errors whose autocorrelations differ so much cannot be correlated beyond " + about(reached)
                            + ", which is used",
                    "Give that, or bring the two autocorrelations closer"));
        }
    }

    private boolean bycatchIsConstant() {
        return IntStream.rangeClosed(study.stock().firstYear(), study.stock().lastYear())
                        .mapToObj(year -> context.history().seasons(year).stream()
                                .flatMap(sex -> sex.fleets().stream().skip(Stock.DIRECTED + 1))
                                .map(Gear::rate)
                                .toList())
                        .distinct()
                        .count()
                == 1;
    }

    /** A grid may set one key to 0 and leave its companions be, so these are for written scenarios only. */
    private void switchedOff() {
        StartingStock start = scenario.start();
        if (start != null) {
            unusedIf(start.atRate() != null && start.status() == null, "start.at_rate", "no status is given");
            unusedIf(start.correlation() != 1 && start.sigma() == 0, "start.correlation", "sigma is 0");
        }
        if (scenario.shortcut() != null) {
            noise(scenario.shortcut().biomass(), "shortcut.biomass");
            noise(scenario.shortcut().abundance(), "shortcut.abundance");
            noise(scenario.shortcut().reference(), "shortcut.reference");
        }
        if (scenario.mortalityChange() != null) {
            noise(scenario.mortalityChange().noise(), "mortality_change.noise");
        }
    }

    private void noise(@Nullable Noise noise, String path) {
        unusedIf(
                noise != null && noise.autocorrelation() != 0 && noise.sigma() == 0,
                path + ".autocorrelation",
                "the sigma beside it is 0, as it is by default");
    }

    private void noFemales(@Nullable Sex sex, String path) {
        unusedIf(sex != null && !study.stock().sexes().contains(sex), path, "the stock has no females");
    }

    private void unusedIf(boolean unused, String path, String reason) {
        if (unused) {
            slips.add(Slip.unused(path, reason));
        }
    }
}

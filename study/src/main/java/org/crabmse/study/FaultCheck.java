package org.crabmse.study;

import static org.crabmse.study.input.InvalidSetting.require;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.crabmse.study.faults.CatchabilityChange;
import org.crabmse.study.faults.DataFault;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Years;
import org.crabmse.study.slips.Slip;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.SeriesHistory;
import org.crabmse.study.truth.Driver;
import org.jspecify.annotations.Nullable;

/** Checks that a scenario's faults in the data fit its stock and its years. */
final class FaultCheck {
    /** No weather does more to a trawl, so an index that would is a code for a missing value, or is off its centre. */
    private static final double LARGEST_FACTOR = 100;

    private FaultCheck() {}

    static void check(Scenario scenario, Study study) {
        Map<String, DataFault> faults = scenario.sampling().faults();
        if (faults.isEmpty()) {
            return;
        }
        List<SampledSeries> sampled = SeriesHistory.of(study.stock()).series();
        faults.forEach((path, fault) -> {
            try {
                check(fault, sampled, scenario, study);
            } catch (InvalidSetting e) {
                throw e.under("sampling." + path);
            }
        });
    }

    private static void check(DataFault fault, List<SampledSeries> sampled, Scenario scenario, Study study) {
        List<SampledSeries> suited = sampled.stream().filter(fault::suits).toList();
        require(
                !suited.isEmpty(),
                "",
                "the stock has no series of this kind that continues in simulated years",
                "Remove it, or widen its kind or sex");
        for (String source : Objects.requireNonNullElse(fault.source(), List.<String>of())) {
            InvalidSetting.requireOneOf(
                    source,
                    suited.stream().map(SampledSeries::source).distinct().toList(),
                    "source",
                    "source of such data");
        }
        List<SampledSeries> covered = suited.stream().filter(fault::covers).toList();
        require(!covered.isEmpty(), "source", "the list is empty", "Name a fleet or a survey, or remove the key");
        int first = covered.stream()
                .mapToInt(series -> series.yearOf(study.firstYear()))
                .min()
                .orElseThrow();
        Years years = fault.years();
        if (years != null && !years.contains(0)) {
            int earliest = years.between(0, Years.LATEST)[0];
            require(
                    earliest >= first,
                    "",
                    "the data of " + earliest + " are part of the history, which a scenario does not change",
                    "Give calendar years from " + first + " on");
        }
        require(
                years == null || years.between(first, Years.LATEST).length > 0,
                "",
                "these years are all part of the history",
                "Give years from " + first + " on");
        ShiftCheck.requireSimulated(fault.factors().keySet(), first, "factors");
        if (fault instanceof CatchabilityChange change) {

            List<String> sources = covered.stream().map(SampledSeries::source).toList();
            require(
                    change.sex() == null
                            || study.stock().sexes().size() == 1
                            || sampled.stream()
                                    .filter(series ->
                                            series.kind() == Series.Kind.INDEX && sources.contains(series.source()))
                                    .allMatch(series -> series.crab().stream().allMatch(crab -> crab.sex() != null)),
                    "sex",
                    "the survey has a series that does not tell the sexes apart",
                    "Remove sex");
            if (change.environmentSlope() != null) {
                environment(change.environmentSlope(), scenario.recruitment().driver(), study);
            }
        }
    }

    /** The scenario's index, which must be known or simulated in these years. */
    static Driver requireIndex(@Nullable Driver driver, int first, int last, String path, String use) {
        if (driver == null) {
            throw new InvalidSetting(
                    path,
                    "the scenario has no environmental index",
                    "Give it under recruitment.driver, with no slope there if recruitment does not follow it");
        }
        for (int year = first; year <= last; year++) {
            require(
                    driver.values().containsKey(year) || driver.sd() != null,
                    path,
                    "the environmental index has no value for " + use + year,
                    "Give it up to " + last + ", or give the driver an sd to simulate the rest");
        }
        return driver;
    }

    private static void environment(double slope, @Nullable Driver given, Study study) {
        Driver driver =
                requireIndex(given, study.firstYear() + 1, study.lastYear(), "environment_slope", "the survey of ");
        for (int year = study.firstYear() + 1; year <= study.lastYear(); year++) {
            Double index = driver.values().get(year);
            double logFactor = slope * (Objects.requireNonNullElse(index, driver.mean()) - driver.centre());
            require(
                    Math.abs(logFactor) <= StrictMath.log(LARGEST_FACTOR),
                    "environment_slope",
                    "the index of " + year + " multiplies catchability by " + Slip.about(StrictMath.exp(logFactor)),
                    "Check that value and the slope, and give the index's long-term mean as the driver's 'centre'");
        }
    }
}

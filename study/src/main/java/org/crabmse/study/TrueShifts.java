package org.crabmse.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.crabmse.population.Biology;
import org.crabmse.population.FishingPattern;
import org.crabmse.population.Gear;
import org.crabmse.population.Molt;
import org.crabmse.population.PulseYear;
import org.crabmse.population.SeasonalCalendar;
import org.crabmse.population.SeasonalYear;
import org.crabmse.population.Sex;
import org.crabmse.population.SizeShift;
import org.crabmse.population.StockYear;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockModel;
import org.crabmse.study.truth.GrowthChange;
import org.crabmse.study.truth.MaturityChange;
import org.crabmse.study.truth.SelectivityChange;
import org.crabmse.study.truth.Trend;
import org.jspecify.annotations.Nullable;

/** What a scenario's changes of growth, maturity and selectivity do to the stock in each year. */
public final class TrueShifts {
    /** How far one sex has shifted in some year. The fleets are in the stock's order. */
    public record Shift(double growthFactor, double maturityMm, List<Double> fleetMm) {
        /** A year may have more fleets than its stock names. */
        double fleetMm(int fleet) {
            return fleet < fleetMm.size() ? fleetMm.get(fleet) : 0;
        }

        boolean none() {
            return growthFactor == 1 && maturityMm == 0 && fleetMm.stream().allMatch(mm -> mm == 0);
        }
    }

    private final StockModel model;
    private final List<GrowthChange> growth;
    private final List<MaturityChange> maturity;
    private final List<SelectivityChange> selectivity;

    /** By sex. */
    private final List<SizeShift> sizes;

    public TrueShifts(History history, Scenario scenario) {
        model = history.model();
        growth = Objects.requireNonNullElse(scenario.growthChange(), List.of());
        maturity = Objects.requireNonNullElse(scenario.maturityChange(), List.of());
        selectivity = Objects.requireNonNullElse(scenario.selectivityChange(), List.of());
        sizes = SizeShift.ofSexes(
                history.stock().bins(), history.seasons(history.stock().lastYear()));
    }

    /** By sex, and empty if nothing has shifted. Entries that overlap multiply or add. */
    public List<Shift> in(int year) {
        if (growth.isEmpty() && maturity.isEmpty() && selectivity.isEmpty()) {
            return List.of();
        }
        List<Shift> sexes = model.stock().sexes().stream()
                .map(sex -> new Shift(
                        growth.stream()
                                .filter(change -> covers(change.sex(), sex))
                                .mapToDouble(change -> Trend.at(change.factors(), year, 1))
                                .reduce(1, (a, b) -> a * b),
                        maturity.stream()
                                .filter(change -> covers(change.sex(), sex))
                                .mapToDouble(change -> Trend.at(change.shiftMm(), year, 0))
                                .reduce(0, Double::sum),
                        model.stock().fleets().stream()
                                .map(fleet -> selectivityMm(fleet.name(), sex, year))
                                .toList()))
                .toList();
        return sexes.stream().allMatch(Shift::none) ? List.of() : sexes;
    }

    /** The year with these shifts, whether it has seasons or one pulse of fishing. */
    public StockYear applied(StockYear year, List<Shift> shifts) {
        if (shifts.isEmpty()) {
            return year;
        }
        PulseYear pulse = year.asPulse();
        List<Biology> sexes = new ArrayList<>();
        List<List<Gear>> gears = new ArrayList<>();
        for (int sex = 0; sex < shifts.size(); sex++) {
            sexes.add(shifted(pulse.sexes().get(sex), sizes.get(sex), shifts.get(sex)));
            List<Gear> fleets = new ArrayList<>();
            for (Gear gear : pulse.pattern().gears(sex, 1)) {
                double[] moved =
                        sizes.get(sex).moved(gear.selectivity(), shifts.get(sex).fleetMm(fleets.size()));
                fleets.add(
                        new Gear(gear.rate(), moved, gear.retention(), gear.handlingMortality(), gear.handledOnce()));
            }
            gears.add(fleets);
        }
        PulseYear shifted = new PulseYear(sexes, new FishingPattern(gears, Stock.DIRECTED));
        return year instanceof SeasonalYear seasonal
                ? new SeasonalYear(shifted, shifted(seasonal.calendar(), shifts))
                : shifted;
    }

    /** Whether the selectivity of any fleet or survey has shifted in this year. */
    public boolean movesCurvesIn(int year) {
        return selectivity.stream().anyMatch(change -> Trend.at(change.shiftMm(), year, 0) != 0);
    }

    /** A selectivity curve of this fleet or survey, as it stands in a simulated year. */
    public double[] moved(double[] selectivity, String source, int sex, int year) {
        return sizes.get(sex).moved(selectivity, selectivityMm(source, Sex.values()[sex], year));
    }

    /** The share of the crab at each size that the survey of a simulated year sees. */
    public double[] catchability(int sex, int survey, int year) {
        Stock stock = model.stock();
        return moved(
                model.catchability(sex, survey, stock.assessmentYear()),
                stock.surveys().get(survey).name(),
                sex,
                year);
    }

    private double selectivityMm(String source, Sex sex, int year) {
        return selectivity.stream()
                .filter(change -> change.source().contains(source) && covers(change.sex(), sex))
                .mapToDouble(change -> Trend.at(change.shiftMm(), year, 0))
                .reduce(0, Double::sum);
    }

    private static Biology shifted(Biology sex, SizeShift size, Shift shift) {
        Molt molt = sex.molt();
        return new Biology(
                sex.timing(),
                sex.weights(),
                sex.immatureM(),
                sex.matureM(),
                new Molt(
                        molt.probability(),
                        size.grown(molt.growth(), shift.growthFactor()),
                        size.moved(molt.maturing(), shift.maturityMm()),
                        molt.terminal(),
                        molt.biennial(),
                        molt.immatureRecruits()),
                sex.recruitShare(),
                sex.sizeFactors());
    }

    /** The parts of a fleet differ from its curve by factors at size, which move with it. */
    private SeasonalCalendar shifted(SeasonalCalendar calendar, List<Shift> shifts) {
        return new SeasonalCalendar(
                calendar.mortalityShares(),
                calendar.instantaneous(),
                calendar.mating(),
                calendar.growth(),
                calendar.recruitment(),
                calendar.fishing().stream()
                        .map(part -> new SeasonalCalendar.Fishing(
                                part.fleet(),
                                part.sex(),
                                part.seasons(),
                                part.equilibriumSeasons(),
                                part.oflSeasons(),
                                sizes.get(part.sex())
                                        .moved(
                                                part.captureFactors(),
                                                shifts.get(part.sex()).fleetMm(part.fleet())),
                                part.retentionFactors(),
                                part.handlingFactors()))
                        .toList(),
                calendar.equilibriumYears());
    }

    private static boolean covers(@Nullable Sex chosen, Sex sex) {
        return chosen == null || chosen == sex;
    }
}

package org.crabmse.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A change in how one fleet fishes one sex.
 *
 * @param selectivityMm how far its selectivity moves towards larger crab, as the next does its retention
 * @param handlingMortality absent if it stays
 */
public record GearChange(
        double rateFactor,
        double selectivityMm,
        double retentionMm,
        @Nullable Double handlingMortality) {
    public static final GearChange NONE = new GearChange(1, 0, 0, null);

    /** The year with the changes of its first fleets, whether it has seasons or one pulse of fishing. The sizes are by sex. */
    public static StockYear applied(StockYear year, List<GearChange> fleets, List<SizeShift> sizes) {
        if (fleets.stream().allMatch(NONE::equals)) {
            return year;
        }
        IntFunction<GearChange> of = fleet -> fleet < fleets.size() ? fleets.get(fleet) : NONE;
        FishingPattern pattern = year.asPulse().pattern();
        List<List<Gear>> gears = new ArrayList<>();
        for (int sex = 0; sex < year.sexCount(); sex++) {
            List<Gear> changed = new ArrayList<>();
            for (Gear gear : pattern.gears(sex, 1)) {
                changed.add(of.apply(changed.size()).applied(gear, sizes.get(sex)));
            }
            gears.add(changed);
        }
        PulseYear pulse = new PulseYear(year.asPulse().sexes(), new FishingPattern(gears, pattern.directed()));
        if (!(year instanceof SeasonalYear seasonal)) {
            return pulse;
        }
        SeasonalCalendar old = seasonal.calendar();
        return new SeasonalYear(
                pulse,
                new SeasonalCalendar(
                        old.mortalityShares(),
                        old.instantaneous(),
                        old.mating(),
                        old.growth(),
                        old.recruitment(),
                        old.fishing().stream()
                                .map(part -> of.apply(part.fleet())
                                        .applied(
                                                part,
                                                pattern.gears(part.sex(), 1).get(part.fleet()),
                                                sizes.get(part.sex())))
                                .toList(),
                        old.equilibriumYears()));
    }

    private Gear applied(Gear gear, SizeShift size) {
        return new Gear(
                gear.rate() * rateFactor,
                size.moved(gear.selectivity(), selectivityMm),
                size.moved(gear.retention(), retentionMm),
                Objects.requireNonNullElse(handlingMortality, gear.handlingMortality()),
                gear.handledOnce());
    }

    private SeasonalCalendar.Fishing applied(SeasonalCalendar.Fishing part, Gear gear, SizeShift size) {
        double[] handling = part.handlingFactors().clone();
        if (handlingMortality != null) {
            Arrays.fill(handling, 1);
        }
        return new SeasonalCalendar.Fishing(
                part.fleet(),
                part.sex(),
                part.seasons(),
                part.equilibriumSeasons(),
                part.oflSeasons(),
                moved(part.captureFactors(), gear.selectivity(), size, selectivityMm),
                moved(part.retentionFactors(), gear.retention(), size, retentionMm),
                handling);
    }

    /** The factors that turn the fleet's moved curve into its part's moved curve. */
    private static double[] moved(double[] factors, double[] curve, SizeShift size, double mm) {
        if (mm == 0) {
            return factors;
        }
        double[] product = new double[curve.length];
        Arrays.setAll(product, bin -> factors[bin] * curve[bin]);
        double[] ofPart = size.moved(product, mm);
        double[] ofFleet = size.moved(curve, mm);
        Arrays.setAll(ofPart, bin -> ofFleet[bin] > 0 ? ofPart[bin] / ofFleet[bin] : 1);
        return ofPart;
    }
}

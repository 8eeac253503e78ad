package org.crabmse.assessment.gmacs.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crabmse.assessment.gmacs.parameters.VaryingValues;
import org.crabmse.assessment.gmacs.tape.Row;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.study.gmacs.inputs.FleetControls;
import org.crabmse.study.gmacs.inputs.GearCurve;
import org.jspecify.annotations.Nullable;

/** Selectivity and retention by size class. */
public final class GearCurves {
    private static final double ALL = 1 - 1e-8;
    private static final double NONE = StrictMath.exp(-100);
    private static final double LEAST_GIVEN = 1e-10;
    private static final double LOG_19 = StrictMath.log(19);
    private static final double LOG_999 = StrictMath.log(999);

    /** How sharply the two limbs of a normal curve are joined, per mm. */
    private static final Scalar JOIN = Scalar.of(5);

    private final VaryingValues values;
    private final List<FleetControls> fleets;
    private final double[] sizesMm;
    private final Row sizes;

    GearCurves(VaryingValues values) {
        this.values = values;
        fleets = values.inputs().controls().fleets();
        sizesMm = values.inputs().dimensions().midpointsMm();
        sizes = Row.of(sizesMm);
    }

    public Row selectivity(int fleet, int sex, int year) {
        Row own = curve(FleetControls::selectivity, fleet, sex, year);
        Integer enclosing = fleets.get(fleet).enclosingFleet();
        if (enclosing == null) {
            return own;
        }
        // GMACS multiplies fleet by fleet, so only an earlier fleet has been enclosed itself.
        return own.times(
                enclosing < fleet
                        ? selectivity(enclosing, sex, year)
                        : curve(FleetControls::selectivity, enclosing, sex, year));
    }

    public Row retention(int fleet, int sex, int year) {
        return curve(FleetControls::retention, fleet, sex, year);
    }

    /** The logs of a curve that has values by class, before any scaling; null for any other. */
    public @Nullable List<Scalar> logsByClass(GearCurve curve, int year) {
        if (curve.type() != GearCurve.Type.BY_CLASS && curve.type() != GearCurve.Type.FIRST_CLASSES) {
            return null;
        }
        List<Scalar> logs = values.in(curve.parameters(), year);
        int own = curve.type() == GearCurve.Type.BY_CLASS ? sizesMm.length : curve.extraCount();
        return IntStream.range(0, sizesMm.length)
                .mapToObj(i -> logs.get(Math.min(i, own - 1)))
                .toList();
    }

    private Row curve(Function<FleetControls, List<GearCurve>> part, int fleet, int sex, int year) {
        GearCurve curve = part.apply(fleets.get(fleet)).get(sex);
        return switch (curve.type()) {
            case ALL -> Row.filled(sizesMm.length, ALL);
            case NONE -> Row.filled(sizesMm.length, NONE);
            case GIVEN -> given(Objects.requireNonNull(curve.given()).in(year));
            case MIRROR -> curve(part, Objects.requireNonNull(curve.mirroredFleet()), sex, year);
            case SAME_AS_MALES -> curve(part, fleet, 0, year);
            default -> scaled(curve, year);
        };
    }

    private static Row given(double[] written) {
        double[] limited = new double[written.length];
        Arrays.setAll(limited, i -> Math.max(LEAST_GIVEN, Math.min(1 - LEAST_GIVEN, written[i])));
        return Row.of(limited);
    }

    private Row scaled(GearCurve curve, int year) {
        IntFunction<Scalar> p = k -> values.in(curve.parameters().get(k), year).exp();
        List<Scalar> logs = logsByClass(curve, year);
        Row shape = logs != null ? Row.of(logs).exp() : shape(curve, p);
        Row peaked = curve.peak() ? shape.times(p.apply(2)) : shape;
        Integer unit = curve.unitClass();
        return unit == null ? peaked : peaked.times(Scalar.ONE.over(peaked.get(unit)));
    }

    private Row shape(GearCurve curve, IntFunction<Scalar> p) {
        Scalar first = p.apply(0);
        return switch (curve.type()) {
            case LOGISTIC -> sizes.logistic(Scalar.ONE.over(p.apply(1)), first);
            case LOGISTIC_95 -> sizes.logistic(Scalar.of(LOG_19).over(p.apply(1).minus(first)), first);
            case ONE_PARAMETER_LOGISTIC ->
                sizes.logistic(first, Scalar.of(-LOG_999).over(first).plus(sizesMm[sizesMm.length - 1]));
            case ASCENDING_NORMAL -> limb(JOIN, p.apply(1), first);
            case DOUBLE_NORMAL -> limb(JOIN, p.apply(1), first).times(limb(JOIN.times(-1), p.apply(1), p.apply(2)));
            case DECLINING_LOGISTIC -> {
                Row declining = sizes.logistic(p.apply(1).times(-1), first);
                yield Row.of(IntStream.range(0, sizesMm.length)
                        .mapToObj(i -> i < curve.extraCount() ? p.apply(2 + i) : declining.get(i))
                        .toList());
            }
            default -> throw new IllegalArgumentException(curve.type() + " has no formula");
        };
    }

    /** (1 - J) exp(-0.5 ((z - peak) / width)^2) + J, where J = L(join (z - peak)). */
    private Row limb(Scalar join, Scalar peak, Scalar width) {
        Row distance = sizes.plus(peak.times(-1));
        Row bell = distance.times(distance)
                .times(Scalar.of(-0.5).over(width.squared()))
                .exp();
        return sizes.logistic(join.times(-1), peak).times(bell).plus(sizes.logistic(join, peak));
    }
}

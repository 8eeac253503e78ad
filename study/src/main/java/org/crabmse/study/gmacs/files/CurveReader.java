package org.crabmse.study.gmacs.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crabmse.population.Sex;
import org.crabmse.study.gmacs.inputs.FleetControls;
import org.crabmse.study.gmacs.inputs.GearCurve;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.VaryingParameter;
import org.crabmse.study.gmacs.inputs.YearlyRows;
import org.crabmse.study.input.Limits;
import org.crabmse.study.input.Names;
import org.jspecify.annotations.Nullable;

/** The .ctl file's selectivity and retention. Its lines of choices have a value for each fleet, and most come once for each sex. */
final class CurveReader {
    private static final int FIRST_WITH_DOUBLE_NORMAL = 19;
    private static final Set<GearCurve.Type> WITH_EXTRA_CLASSES =
            Set.of(GearCurve.Type.FIRST_CLASSES, GearCurve.Type.DECLINING_LOGISTIC);
    private static final Set<GearCurve.Type> WITH_TWO_VALUES =
            Set.of(GearCurve.Type.LOGISTIC, GearCurve.Type.LOGISTIC_95, GearCurve.Type.ASCENDING_NORMAL);

    private final InputFile file;
    private final ModelDimensions model;
    private final int revision;
    private final UnsupportedOptions unsupported;
    private final int fleets;
    private final List<Draft> selectivity;
    private final List<Draft> retention;
    private final List<Optional<Integer>> enclosing;
    private final List<Boolean> retains;

    /** One fleet's curve for one sex, as far as it has been read. */
    private static final class Draft {
        private final String name;
        private final GearCurve.Type type;
        private final @Nullable Integer mirrored;
        private int extraCount;
        private boolean peak;
        private @Nullable Integer unitClass;
        private List<VaryingParameter> parameters = List.of();
        private @Nullable YearlyRows given;

        Draft(String name, GearCurve.Type type, @Nullable Integer mirrored) {
            this.name = name;
            this.type = type;
            this.mirrored = mirrored;
        }

        GearCurve curve() {
            return new GearCurve(
                    type,
                    WITH_EXTRA_CLASSES.contains(type) ? extraCount : 0,
                    peak,
                    parameters.isEmpty() ? null : unitClass,
                    mirrored,
                    parameters,
                    given);
        }
    }

    CurveReader(
            InputFile file, ModelDimensions model, int revision, ParameterRows rows, UnsupportedOptions unsupported) {
        this.file = file;
        this.model = model;
        this.revision = revision;
        this.unsupported = unsupported;
        fleets = model.fleets().size();
        selectivity = types("selectivity");
        enclosing = InputFile.times(fleets, fleet -> {
            Integer other = file.positionOrNone("the fleet that encloses another", fleets);
            file.require(other == null || other != fleet, "a fleet lies within itself");
            return Optional.ofNullable(other);
        });
        selectivity.forEach(this::extraCount);
        selectivity.forEach(curve ->
                curve.unitClass = file.flag("the flag that scales " + curve.name) ? model.classes() - 1 : null);
        selectivity.forEach(this::unitClass);
        retention = types("retention");
        retains = InputFile.times(retention.size(), i -> file.flag("the flag that turns on " + retention.get(i).name));
        for (int i = 0; i < retention.size(); i++) {
            Draft curve = retention.get(i);
            extraCount(curve);
            unsupported.refuseIf(
                    WITH_EXTRA_CLASSES.contains(curve.type) && curve.extraCount != selectivity.get(i).extraCount,
                    file,
                    "a count of extra values for " + curve.name + " that differs from its selectivity's");
        }
        retention.forEach(this::peak);
        List<Draft> all =
                Stream.concat(selectivity.stream(), retention.stream()).toList();
        all.forEach(curve -> curve.parameters = rows.set(
                valueNames(curve).stream().map(name -> curve.name + "." + name).toList(), ParameterRows.Subject.CURVE));
        all.stream()
                .filter(curve -> curve.type == GearCurve.Type.GIVEN)
                .forEach(curve -> curve.given = new YearlyRows(
                        model.firstYear(),
                        InputFile.times(
                                model.years().length() + 1,
                                year -> file.amounts(model.classes(), "a value of " + curve.name))));
    }

    FleetControls fleet(int fleet, FleetControls.FishingRate rate, FleetControls.DeviationWeights weights) {
        return new FleetControls(
                InputFile.times(
                        model.sexes(),
                        sex -> selectivity.get(sex * fleets + fleet).curve()),
                enclosing.get(fleet).orElse(null),
                InputFile.times(
                        model.sexes(),
                        sex -> retention.get(sex * fleets + fleet).curve()),
                InputFile.times(model.sexes(), sex -> retains.get(sex * fleets + fleet)),
                rate,
                weights);
    }

    /** By sex, then fleet. */
    private List<Draft> types(String part) {
        List<Boolean> bySex = InputFile.times(fleets, fleet -> file.flag("the flag for " + part + " by sex"));
        return InputFile.times(model.sexes() * fleets, i -> {
            int fleet = i % fleets;
            String name = part + "." + model.fleets().get(fleet) + "." + Names.of(Sex.values()[i / fleets]);
            int code = file.whole("the type of " + name, -fleets, 99);
            if (code < 0) {
                unsupported.refuseIf(
                        -code > fleet, file, "a curve (" + name + ") that mirrors its own or a later fleet");
                return new Draft(name, GearCurve.Type.MIRROR, -code - 1);
            }
            GearCurve.Type type = Codes.curves(revision).get(code);
            if (i >= fleets
                    && !bySex.get(fleet)
                    && type != GearCurve.Type.ALL
                    && type != GearCurve.Type.NONE
                    && type != GearCurve.Type.GIVEN) {
                return new Draft(name, GearCurve.Type.SAME_AS_MALES, null);
            }
            if (type == null) {
                throw unsupported.stopAt(file, "curve type " + code + " (" + name + ")");
            }
            unsupported.refuseIf(
                    type == GearCurve.Type.DOUBLE_NORMAL && revision < FIRST_WITH_DOUBLE_NORMAL,
                    file,
                    "curve type 4 (" + name + ") before version 2.20." + FIRST_WITH_DOUBLE_NORMAL);
            return new Draft(name, type, null);
        });
    }

    private void extraCount(Draft curve) {
        curve.extraCount = file.whole(
                "the count of extra values of " + curve.name,
                curve.type == GearCurve.Type.FIRST_CLASSES ? 1 : 0,
                WITH_EXTRA_CLASSES.contains(curve.type) ? model.classes() : Limits.BINS);
    }

    private void unitClass(Draft curve) {
        boolean unused = curve.unitClass != null || valueNames(curve).isEmpty();
        Integer sizeClass =
                file.positionOrNone("the size class that scales " + curve.name, unused ? Limits.BINS : model.classes());
        curve.unitClass = unused ? curve.unitClass : sizeClass;
    }

    private void peak(Draft curve) {
        curve.peak = file.flag("the peak flag of " + curve.name) && curve.type != GearCurve.Type.SAME_AS_MALES;
        unsupported.refuseIf(
                curve.peak && !WITH_TWO_VALUES.contains(curve.type),
                file,
                "a peak on a curve that does not have two values (" + curve.name + ")");
    }

    private List<String> valueNames(Draft curve) {
        List<String> names = new ArrayList<>(
                switch (curve.type) {
                    case BY_CLASS -> classNames(model.classes());
                    case LOGISTIC -> List.of("half_mm", "width_mm");
                    case LOGISTIC_95 -> List.of("half_mm", "95_mm");
                    case DOUBLE_NORMAL -> List.of("rise_mm", "mode_mm", "fall_mm");
                    case DECLINING_LOGISTIC -> List.of("half_mm", "slope");
                    case ONE_PARAMETER_LOGISTIC -> List.of("slope");
                    case ASCENDING_NORMAL -> List.of("rise_mm", "mode_mm");
                    case FIRST_CLASSES, ALL, NONE, GIVEN, MIRROR, SAME_AS_MALES -> List.<String>of();
                });
        if (WITH_EXTRA_CLASSES.contains(curve.type)) {
            names.addAll(classNames(curve.extraCount));
        }
        if (curve.peak) {
            names.add("peak");
        }
        return names;
    }

    private static List<String> classNames(int count) {
        return InputFile.times(count, i -> "class_" + (i + 1));
    }
}

package org.crabmse.study.gmacs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.crabmse.study.gmacs.files.InputFiles;
import org.crabmse.study.gmacs.inputs.GearCurve;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ObservedData;
import org.crabmse.study.gmacs.inputs.ParameterList;
import org.crabmse.study.gmacs.inputs.SizeControls;
import org.crabmse.study.gmacs.inputs.VaryingParameter;
import org.crabmse.study.input.InputException;

/** The versions of GMACS whose layout some input files have, where no output says which was used. */
final class PossibleVersions {
    /** From the latest. */
    private final List<GmacsInputs> readings = new ArrayList<>();

    PossibleVersions(InputFiles files, GmacsInputs latest) {
        readings.add(latest);
        try {
            for (int revision = latest.revision() - 1; revision >= GmacsInputs.FIRST_REVISION; revision--) {
                readings.add(files.read(revision));
            }
        } catch (InputException anotherLayout) {
            // The versions that share a layout are adjacent, so there are no more.
        }
    }

    /** The latest that gives this objective at these values. */
    Optional<GmacsInputs> giving(double objective, double[] values, GmacsFitter fitter) {
        Set<List<Object>> tried = new HashSet<>();
        return readings.stream()
                .filter(inputs -> tried.add(List.copyOf(meanings(inputs).values())))
                .filter(inputs ->
                        ObjectiveCheck.same(fitter.evaluate(inputs, values).objective(), objective))
                .findFirst();
    }

    /** Empty if they all make the same model of these files. */
    Optional<String> warning() {
        GmacsInputs latest = readings.get(0);
        Map<String, Object> chosen = meanings(latest);
        List<String> doubts = chosen.keySet().stream()
                .filter(subject -> readings.stream()
                        .anyMatch(other -> !Objects.equals(meanings(other).get(subject), chosen.get(subject))))
                .toList();
        return doubts.isEmpty()
                ? Optional.empty()
                : Optional.of("with no Gmacsall.out to give the version, the files are read as those of GMACS 2.20."
                        + latest.revision() + ", the latest with their layout. Versions from 2.20."
                        + readings.get(readings.size() - 1).revision()
                        + " read them too, and differ in " + String.join(", in ", doubts)
                        + ". To choose, give --gmacs-version.");
    }

    /** Files that were moved to the layout of 2.20.29 may have kept the curve codes of earlier versions. */
    static Optional<String> swappedCurves(GmacsInputs inputs) {
        return inputs.data().catches().stream()
                .flatMap(List::stream)
                .filter(row -> row.type() == ObservedData.CatchType.DISCARDED && row.value() > 0)
                .filter(row -> inputs.controls().fleets().get(row.fleet()).retention().stream()
                        .allMatch(curve -> curve.type() == GearCurve.Type.ALL))
                .findFirst()
                .map(row -> inputs.dimensions().fleets().get(row.fleet()) + " has discards, and as read by GMACS 2.20."
                        + inputs.revision() + " it retains every crab. Curve types 5 and 6 changed places in 2.20.29.");
    }

    /** What a version decides, where it matters to this model. */
    private static Map<String, Object> meanings(GmacsInputs inputs) {
        List<SizeControls> tables = inputs.controls().sizes();
        boolean joins = tables.stream().map(SizeControls::group).distinct().count() < tables.size();
        boolean deviationsInBlocks = ParameterList.curves(inputs).stream()
                .flatMap(curve -> curve.parameters().stream())
                .map(VaryingParameter::deviations)
                .filter(Objects::nonNull)
                .anyMatch(deviations ->
                        inputs.controls().blocks().of(deviations.blockGroup()).size() > 1);
        Map<String, Object> meanings = new LinkedHashMap<>();
        meanings.put("how size tables are joined", joins ? inputs.joining() : "");
        meanings.put(
                "whether growth increments are fitted",
                inputs.fitsIncrements() && !inputs.data().increments().isEmpty());
        meanings.put(
                "the penalty on recruitment",
                inputs.shiftsRecruitDeviations() && inputs.dimensions().sexes() > 1);
        meanings.put(
                "how the deviations of curves are numbered",
                inputs.restartsDeviationsInEachBlock() && deviationsInBlocks);
        meanings.put(
                "the columns of the size tables",
                inputs.data().sizes().stream()
                        .flatMap(List::stream)
                        .mapToInt(row -> row.values().length)
                        .sum());
        meanings.put(
                "which female F deviations are estimated",
                new ParameterList(inputs)
                        .entries().stream()
                                .filter(entry -> entry.estimated() && !entry.placeholder())
                                .count());
        meanings.put(
                "how directed fleets share Tier 4's FMSY",
                inputs.sharesTier4Rate()
                        && inputs.projection().tier() == 4
                        && Collections.frequency(inputs.projection().directed(), true) > 1);
        return meanings;
    }
}

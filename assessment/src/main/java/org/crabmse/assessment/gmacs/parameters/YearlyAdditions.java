package org.crabmse.assessment.gmacs.parameters;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.crabmse.assessment.model.NewDeviation;
import org.crabmse.assessment.model.ParameterVector;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.InitialNumbers;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.MortalityRow;
import org.crabmse.study.gmacs.inputs.ParameterList;
import org.crabmse.study.gmacs.inputs.ParameterRow;
import org.crabmse.study.gmacs.inputs.RecruitmentControls;
import org.crabmse.study.gmacs.inputs.VaryingParameter;
import org.crabmse.study.gmacs.inputs.YearSpan;

/** Adds the parameters that come with one more year. */
public final class YearlyAdditions {
    private final GmacsParameters parameters;
    private final ParameterVector vector;
    private final GmacsInputs inputs;
    private final List<NewDeviation> estimated = new ArrayList<>();
    private boolean pastChanged;

    /** Adds those of the last year of these inputs. */
    public YearlyAdditions(GmacsParameters parameters, GmacsInputs inputs) {
        this.parameters = parameters;
        this.inputs = inputs;
        vector = parameters.vector;
        int year = inputs.dimensions().lastYear();
        addRecruitment();
        FishedSeason.in(inputs, new YearSpan(year, year)).forEach(this::addFishing);
        addCurveDeviations();
        addMortality();
    }

    /** No fewer than so many years can add. */
    static int most(GmacsInputs inputs, int years) {
        Collection<FishedSeason> seasons = FishedSeason.in(inputs, new YearSpan(Integer.MIN_VALUE, Integer.MAX_VALUE));
        long rates = distinct(seasons.stream());
        long females = distinct(seasons.stream().filter(FishedSeason::females));
        long yearly = 2 + rates + females + VaryingValues.deviating(inputs).size();
        return years == 0 ? 0 : (int) (years * yearly + females);
    }

    /** In the order of their positions. */
    public List<NewDeviation> estimated() {
        return estimated;
    }

    /** Whether a past year's value, which was fixed, is estimated from this year on. */
    public boolean pastChanged() {
        return pastChanged;
    }

    /** The estimated mean that all years' log recruits deviate from, or -1. */
    public static int recruitMean(GmacsParameters parameters, GmacsInputs inputs) {
        RecruitmentControls recruits = inputs.controls().recruitment();
        return recruits.logMean().estimated()
                        && inputs.controls().initial().state() != InitialNumbers.State.UNFISHED
                        && recruits.deviationYears().equals(inputs.dimensions().years())
                ? parameters.position(recruits.logMean().name())
                : -1;
    }

    private static long distinct(Stream<FishedSeason> seasons) {
        return seasons.map(season -> List.of(season.fleet(), season.season()))
                .distinct()
                .count();
    }

    private void addRecruitment() {
        int year = inputs.controls().recruitment().deviationYears().last();
        if (parameters.has(ParameterList.recruitDeviation(year))) {
            return;
        }
        parameters.recruitDeviations = extended(parameters.recruitDeviations, ParameterList.recruitDeviation(year), 0);
        note(parameters.recruitDeviations, recruitMean(parameters, inputs), true);
        int[] logits = parameters.logits;
        double logit = vector.estimated(logits[0]) ? 0 : vector.values()[logits[logits.length - 1]];
        parameters.logits = extended(logits, ParameterList.sexRatio(year), logit);
        note(parameters.logits, parameters.meanLogit(), true);
    }

    private void addFishing(FishedSeason season) {
        ModelDimensions dimensions = inputs.dimensions();
        FleetDeviations fleet = parameters.fleet(season.fleet());
        int like = fleet.deviations()[0];
        int deviation = parameters.add(season.deviation(dimensions), 0, like, vector.phase(like));
        note(ArrayUtils.add(fleet.deviations(), deviation), fleet.times().length == 0 ? -1 : fleet.logMean(), false);
        int female = -1;
        if (season.females()) {
            fleet = releaseLoneFemale(fleet, season.fleet());
            int[] members = extended(fleet.femaleDeviations(), season.femaleDeviation(dimensions), 0);
            female = members[members.length - 1];
            note(members, fleet.femaleCount() == 0 ? -1 : fleet.logFemaleFactor(), false);
        }
        parameters.fleets.set(
                season.fleet(), fleet.with(season.time(dimensions), deviation, female, season.handlingMortality()));
    }

    /** From 2.20.28 a lone female deviation is fixed, until it gains a second. */
    private FleetDeviations releaseLoneFemale(FleetDeviations fleet, int number) {
        int lone = fleet.femaleDeviations()[0];
        int phase = inputs.controls().fleets().get(number).rate().femalePhase();
        if (fleet.femaleCount() != 1 || vector.estimated(lone) || phase <= 0) {
            return fleet;
        }
        ParameterList.FishedSeason season =
                ParameterList.fishedSeasons(inputs, number, true).get(0);
        String name =
                ParameterList.femaleDeviation(inputs.dimensions().fleets().get(number), season.year(), season.season());
        int released = parameters.add(name, 0, lone, phase);
        note(new int[] {lone, released}, -1, false);
        pastChanged = true;
        return fleet.withFemaleAt(released);
    }

    private void addMortality() {
        for (MortalityRow row : inputs.controls().mortality()) {
            ParameterRow last = row.blocks().isEmpty()
                    ? null
                    : row.blocks().get(row.blocks().size() - 1);
            if (last != null && !parameters.has(last.name())) {
                note(new int[] {parameters.add(last)}, -1, false);
            }
        }
    }

    private void addCurveDeviations() {
        if (parameters.curveDeviations.isEmpty()) {
            return;
        }
        List<VaryingParameter> deviating = VaryingValues.deviating(inputs);
        for (int i = 0; i < deviating.size(); i++) {
            VaryingParameter parameter = deviating.get(i);
            for (int year : VaryingValues.years(inputs, Objects.requireNonNull(parameter.deviations()))) {
                String name = ParameterList.parameterDeviation(parameter, year);
                if (!parameters.has(name)) {
                    GmacsParameters.CurveDeviations list = parameters.curveDeviations.get(i);
                    int[] members = extended(list.members(), name, 0);
                    parameters.curveDeviations.set(i, new GmacsParameters.CurveDeviations(members, list.sd()));
                    note(members, -1, false);
                }
            }
        }
    }

    private int[] extended(int[] members, String name, double value) {
        return ArrayUtils.add(members, parameters.add(name, value, members[0], vector.phase(members[0])));
    }

    private void note(int[] members, int mean, boolean recruitment) {
        if (vector.estimated(members[members.length - 1])) {
            estimated.add(new NewDeviation(members, mean, recruitment));
        }
    }
}

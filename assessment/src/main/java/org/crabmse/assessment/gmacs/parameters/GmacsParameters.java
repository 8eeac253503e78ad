package org.crabmse.assessment.gmacs.parameters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.crabmse.assessment.gmacs.tape.Node;
import org.crabmse.assessment.gmacs.tape.Scalar;
import org.crabmse.assessment.model.ParameterVector;
import org.crabmse.assessment.scalar.RowOperations;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.ParameterList;
import org.crabmse.study.gmacs.inputs.ParameterRow;
import org.crabmse.study.gmacs.inputs.VaryingParameter;

/** The values of {@link ParameterList} in its order, followed by those that appended years have added. */
public final class GmacsParameters {
    /** The yearly deviations of one parameter of a curve. */
    public record CurveDeviations(int[] members, double sd) {}

    final ParameterVector vector;
    final Map<String, Integer> positions;
    final List<FleetDeviations> fleets;
    final List<CurveDeviations> curveDeviations;
    int[] recruitDeviations;
    int[] logits;

    private final ParameterList history;
    private int[] fixed;

    /** At these stored values, with room for so many more years. */
    public GmacsParameters(GmacsInputs inputs, double[] stored, int extraYears) {
        this(inputs, stored, extraYears, 0);
    }

    /** The same, where each of those years adds so many blocks of M. */
    public GmacsParameters(GmacsInputs inputs, double[] stored, int extraYears, int yearlyBlocks) {
        history = new ParameterList(inputs);
        if (stored.length != history.size()) {
            throw new IllegalArgumentException(stored.length + " values for " + history.size() + " parameters");
        }
        vector = new ParameterVector(
                history.size() + 1 + YearlyAdditions.most(inputs, extraYears) + extraYears * yearlyBlocks);
        positions = new HashMap<>();
        for (ParameterList.Entry entry : history.entries()) {
            int position = vector.add(
                    stored[vector.size()], entry.lower(), entry.upper(), StepLimits.of(entry), entry.phase());
            positions.put(entry.name(), position);
        }
        logits = positions(ParameterList.Kind.SEX_RATIO);
        vector.add(0, 0, 0, vector.stepLimit(logits[0]), vector.phase(logits[0]));
        fixed = IntStream.range(0, vector.size())
                .filter(i -> !vector.estimated(i))
                .toArray();
        recruitDeviations = positions(ParameterList.Kind.RECRUIT_DEVIATION);
        centreLogits(vector.values());
        fleets = fleets(inputs);
        curveDeviations = new ArrayList<>();
        for (VaryingParameter parameter : VaryingValues.deviating(inputs)) {
            VaryingParameter.Deviations deviations = Objects.requireNonNull(parameter.deviations());
            int[] members = Arrays.stream(VaryingValues.years(inputs, deviations))
                    .map(year -> position(ParameterList.parameterDeviation(parameter, year)))
                    .toArray();
            // GMACS holds the SD in single precision.
            curveDeviations.add(new CurveDeviations(members, (float) deviations.sd()));
        }
    }

    /** An independent copy. */
    public GmacsParameters(GmacsParameters other) {
        history = other.history;
        vector = new ParameterVector(other.vector);
        positions = new HashMap<>(other.positions);
        fleets = new ArrayList<>(other.fleets);
        curveDeviations = new ArrayList<>(other.curveDeviations);
        recruitDeviations = other.recruitDeviations;
        logits = other.logits;
        fixed = other.fixed;
    }

    /** Counts seasons from the first of the first year. */
    public static int time(ModelDimensions dimensions, int year, int season) {
        return (year - dimensions.firstYear()) * dimensions.seasons() + season;
    }

    public ParameterVector vector() {
        return vector;
    }

    /** The values before any year was appended, which have the same positions here. */
    public ParameterList history() {
        return history;
    }

    /** The positions of the values that are not estimated. */
    public int[] fixed() {
        return fixed;
    }

    public FleetDeviations fleet(int fleet) {
        return fleets.get(fleet);
    }

    public List<CurveDeviations> curveDeviations() {
        return curveDeviations;
    }

    /** By year, from the first that has one. */
    public int[] recruitDeviations() {
        return recruitDeviations;
    }

    /** Of the male share of recruits, for the same years. */
    public int[] logits() {
        return logits;
    }

    /**
     * GMACS makes estimated logits sum to 0, so a new year's would move all the others. Their mean is therefore one more
     * value, pinned at 0, against which a fit can add a year as it does to any other list of deviations.
     */
    public int meanLogit() {
        return history.size();
    }

    public int position(String name) {
        return Objects.requireNonNull(positions.get(name), name);
    }

    public boolean has(String name) {
        return positions.containsKey(name);
    }

    /** A row's value, as it is stored. */
    public Scalar of(ParameterRow row) {
        return shared(position(row.name()));
    }

    /** Whether the row came with an appended year. */
    public boolean appended(ParameterRow row) {
        return position(row.name()) >= history.size();
    }

    public Scalar shared(int position) {
        return Scalar.input(position, vector.estimated(position) ? Node.SHARED : Node.FIXED);
    }

    /** A value that belongs to one year, counted from 0. */
    public Scalar yearly(int position, int year) {
        return Scalar.input(position, vector.estimated(position) ? Node.stageOfYear(year) : Node.FIXED);
    }

    /** The present values in the order of a parameter file for these inputs. One that is not here has its start. */
    public double[] stored(GmacsInputs inputs) {
        double[] values = vector.values().clone();
        centreLogits(values);
        return new ParameterList(inputs)
                .entries().stream()
                        .mapToDouble(entry -> has(entry.name()) ? values[position(entry.name())] : entry.start())
                        .toArray();
    }

    /** Adds an estimated block of M, at its start. */
    int add(ParameterRow row) {
        int position = vector.add(row.start(), row.lower(), row.upper(), StepLimits.YEARLY_MORTALITY, row.phase());
        positions.put(row.name(), position);
        return position;
    }

    /** Adds a value with the bounds and scale of another. */
    int add(String name, double value, int like, int phase) {
        double lower = vector.lower(like);
        double upper = vector.upper(like);
        int position = vector.add(Math.max(lower, Math.min(upper, value)), lower, upper, vector.stepLimit(like), phase);
        positions.put(name, position);
        fixed = phase > 0 ? fixed : ArrayUtils.add(fixed, position);
        return position;
    }

    /** Estimated logits are used less their mean, so this changes nothing that GMACS reports. */
    private void centreLogits(double[] values) {
        if (vector.estimated(logits[0])) {
            double mean = RowOperations.sumAt(logits, values) / logits.length;
            for (int position : logits) {
                values[position] -= mean;
            }
        }
    }

    private int[] positions(ParameterList.Kind kind) {
        return IntStream.range(0, history.size())
                .filter(i -> history.entries().get(i).kind() == kind)
                .toArray();
    }

    private List<FleetDeviations> fleets(GmacsInputs inputs) {
        ModelDimensions dimensions = inputs.dimensions();
        List<FleetDeviations> lists = new ArrayList<>();
        for (String fleet : dimensions.fleets()) {
            lists.add(new FleetDeviations(
                    position(ParameterList.meanF(fleet)),
                    position(ParameterList.femaleFactor(fleet)),
                    new int[0],
                    placeholder("f_deviation." + fleet),
                    new int[0],
                    placeholder("female_f_deviation." + fleet),
                    new double[0]));
        }
        for (FishedSeason season : FishedSeason.in(inputs, dimensions.years())) {
            lists.set(
                    season.fleet(),
                    lists.get(season.fleet())
                            .with(
                                    season.time(dimensions),
                                    position(season.deviation(dimensions)),
                                    season.females() ? position(season.femaleDeviation(dimensions)) : -1,
                                    season.handlingMortality()));
        }
        return lists;
    }

    private int[] placeholder(String list) {
        return has(list + ".unused") ? new int[] {position(list + ".unused")} : new int[0];
    }
}

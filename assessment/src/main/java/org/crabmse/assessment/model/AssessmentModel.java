package org.crabmse.assessment.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.Stock;

/** A family's model of one stock: its parameters, and all its data so far. One thread uses it at a time. */
public interface AssessmentModel {
    /** The live parameters. A fit writes into them. */
    ParameterVector parameters();

    /** The names of the history's parameter values, fixed ones included, in the order in which results list them. */
    List<ParameterLabel> labels();

    /** The estimated deviations that are yearly logs of an amount, such as recruits or a fleet's capture rate. */
    List<DeviationVector> logDeviations();

    /** The last year that was fished. */
    int lastYear();

    /** Adds a year, and returns the estimated parameters that come with it. They go at the vector's end. */
    List<NewDeviation> append(YearData data);

    /** An independent copy, with the same values and data. */
    AssessmentModel copy();

    /**
     * The history without its last years, at the present values. Throws {@link InvalidSetting} if too little is left.
     */
    AssessmentModel peel(int years);

    /** New scratch space, which serves this model and any copy of it. */
    Objective newObjective();

    /**
     * The gradient of the priors and penalties, by position: those terms of {@link Objective#newestYearGradient} that
     * are not data.
     */
    double[] priorGradient();

    /**
     * Whether a new year and its deviations leave the terms of all earlier data as they were. If so, a refit can begin
     * from their last gradient; if not, that gradient's error would spoil the carried curvature.
     */
    default boolean appendKeepsThePast() {
        return true;
    }

    /** What the fitter multiplies its tolerance for refits by. */
    default double refitToleranceShare() {
        return 1;
    }

    /**
     * A new year's curvature leaves out a parameter whose standard error moves a new deviation's best value by less than this
     * share of its own. That saves columns of the matrix, but costs steps where the data are very precise.
     */
    default double negligibleCorrelation() {
        return 0;
    }

    /** Whether a full fit from the present values should free its parameters phase by phase. */
    default boolean needsPhases() {
        return true;
    }

    /** A fit from start values looks for a lower minimum nearby, until so many tries in a row have found none. */
    default int nearbySearches() {
        return 0;
    }

    /** The range of an estimated value, of which a jittered start is drawn over some share. */
    default double jitterRange(int position) {
        return parameters().upper(position) - parameters().lower(position);
    }

    /** About how many bytes a copy holds after so many more years, besides its parameters and its data. Err high. */
    default long equationBytes(int extraYears) {
        return 0;
    }

    /** The stock that the model was made from. */
    Stock stock();

    /** The present values of the history's parameters, by name. */
    Map<String, double[]> values();

    /** An independent copy at other values, which are given as {@link #values} gives them. */
    default AssessmentModel at(Map<String, double[]> values) {
        AssessmentModel copy = copy();
        for (ParameterLabel label : labels()) {
            copy.parameters().values()[label.position()] =
                    Objects.requireNonNull(values.get(label.name()), label.name())[label.index()];
        }
        return copy;
    }

    /** The stock with the present values of its history's parameters. */
    default Stock fittedStock() {
        return stock().withValues(values());
    }
}

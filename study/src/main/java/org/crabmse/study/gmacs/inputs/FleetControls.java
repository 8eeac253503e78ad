package org.crabmse.study.gmacs.inputs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One fishery or survey.
 *
 * @param selectivity by sex
 * @param enclosingFleet the fleet whose selectivity multiplies this one's, applied fleet by fleet in order
 * @param retention by sex
 * @param retains by sex: whether retention decides which crab die. Predicted catches use it either way
 */
public record FleetControls(
        List<GearCurve> selectivity,
        @Nullable Integer enclosingFleet,
        List<GearCurve> retention,
        List<Boolean> retains,
        FishingRate rate,
        DeviationWeights weights) {
    public record Bounds(double lower, double upper) {}

    /** The SDs are those of the penalty on mean F, before the last phase and in it. */
    public record FishingRate(
            double start,
            double startFemaleFactor,
            double earlySd,
            double finalSd,
            int phase,
            int femalePhase,
            Bounds logMean,
            Bounds deviations,
            Bounds logFemaleFactor) {}

    /** The weights on the squared mean of the F deviations (penalty 1), and on their squares (penalties 11 and 12). */
    public record DeviationWeights(double mean, double femaleMean, double squares, double femaleSquares) {}
}

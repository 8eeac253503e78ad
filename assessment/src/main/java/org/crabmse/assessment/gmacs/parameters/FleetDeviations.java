package org.crabmse.assessment.gmacs.parameters;

import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;

/**
 * The positions of one fleet's fishing parameters. No array may be changed.
 *
 * @param times the seasons in which it fished, counted from the first of the first year
 * @param deviations for each of those, or else the placeholder alone
 * @param femaleAt for each of those, its female deviation or -1
 * @param femaleDeviations all of those, or else the placeholder alone
 * @param handlingMortality for each of those seasons
 */
public record FleetDeviations(
        int logMean,
        int logFemaleFactor,
        int[] times,
        int[] deviations,
        int[] femaleAt,
        int[] femaleDeviations,
        double[] handlingMortality) {
    /** The place of a season among those fished; negative if it was not. */
    public int find(int time) {
        return Arrays.binarySearch(times, time);
    }

    int femaleCount() {
        int count = 0;
        for (int position : femaleAt) {
            count += position < 0 ? 0 : 1;
        }
        return count;
    }

    FleetDeviations with(int time, int deviation, int female, double handling) {
        return new FleetDeviations(
                logMean,
                logFemaleFactor,
                ArrayUtils.add(times, time),
                times.length == 0 ? new int[] {deviation} : ArrayUtils.add(deviations, deviation),
                ArrayUtils.add(femaleAt, female),
                female < 0
                        ? femaleDeviations
                        : femaleCount() == 0 ? new int[] {female} : ArrayUtils.add(femaleDeviations, female),
                ArrayUtils.add(handlingMortality, handling));
    }

    /** With its lone female deviation at another position. */
    FleetDeviations withFemaleAt(int position) {
        int[] moved = Arrays.stream(femaleAt).map(at -> at < 0 ? at : position).toArray();
        return new FleetDeviations(
                logMean, logFemaleFactor, times, deviations, moved, new int[] {position}, handlingMortality);
    }
}

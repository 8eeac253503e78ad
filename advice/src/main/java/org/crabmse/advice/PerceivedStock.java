package org.crabmse.advice;

import java.util.List;
import java.util.stream.IntStream;
import org.crabmse.population.Numbers;
import org.crabmse.study.stock.PopulationState;
import org.crabmse.study.stock.ReferenceLevels;

/**
 * What managers believe on 1 July. Lists are by sex.
 *
 * @param femaleCv of the latest survey index of females; 0 if there is none
 */
public record PerceivedStock(
        ReferenceLevels levels,
        List<Numbers> july,
        List<Numbers> lastJuly,
        List<Numbers> lastMating,
        PopulationState.LongTermMeans means,
        double[] maleCatchability,
        double femaleCv) {
    /** With the crab of each sex multiplied. */
    public PerceivedStock withCrab(double males, double females) {
        return new PerceivedStock(
                levels,
                times(july, males, females),
                times(lastJuly, males, females),
                times(lastMating, males, females),
                means,
                maleCatchability,
                femaleCv);
    }

    /** With the females' long-term mean multiplied by the second factor, and every other reference level by the first. */
    public PerceivedStock withLevels(double factor, double females) {
        return new PerceivedStock(
                levels.times(factor),
                july,
                lastJuly,
                lastMating,
                new PopulationState.LongTermMeans(
                        factor * means.mmbKt(), females * means.mfbKt(), factor * means.mmaMillions()),
                maleCatchability,
                femaleCv);
    }

    private static List<Numbers> times(List<Numbers> sexes, double males, double females) {
        return IntStream.range(0, sexes.size())
                .mapToObj(sex -> sexes.get(sex).times(sex == 0 ? males : females))
                .toList();
    }
}

package org.crabmse.study.gmacs;

import java.util.BitSet;
import org.crabmse.study.gmacs.inputs.ModelDimensions;

/**
 * What happens in which season, from the .dat file. Seasons count from 1. Mature biomass and the printed numbers are
 * taken at the start of theirs; growth and then recruitment come at the end of theirs.
 *
 * @param instantaneous the seasons in which a crab can be caught only once
 */
record Seasons(int recruitment, int growth, int mating, int printed, BitSet instantaneous) {
    static Seasons of(ModelDimensions model) {
        BitSet instantaneous = new BitSet();
        for (int season = 1; season <= model.seasons(); season++) {
            instantaneous.set(season, !model.continuous().get(season - 1));
        }
        return new Seasons(
                model.recruitmentSeason() + 1,
                model.growthSeason() + 1,
                model.matingSeason() + 1,
                model.printedSeason() + 1,
                instantaneous);
    }
}

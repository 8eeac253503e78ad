package org.crabmse.population;

import java.util.List;

/** What one year did to one sex. Fleets count from 0, in the stock's order. */
public interface ProjectedYear {
    /** Whether a fleet fished either sex. */
    static boolean fished(List<? extends ProjectedYear> sexes, int fleet) {
        return sexes.stream().anyMatch(sex -> sex.fishedBy(fleet));
    }

    Weights weights();

    Numbers july();

    Numbers atMating();

    /** On the following 1 July, recruits included. */
    Numbers next();

    /** Mean numbers while the directed fishery lasts: its rate at size times these is its catch. */
    Numbers exposed();

    int fleetCount();

    boolean fishedBy(int fleet);

    Numbers caught(int fleet, Fate fate);

    double caughtKt(int fleet, Fate fate);

    /** What a fleet kept, and the discards that died. */
    double deathsKt(int fleet);

    /** Mature biomass at mating. */
    double matingBiomassKt();
}

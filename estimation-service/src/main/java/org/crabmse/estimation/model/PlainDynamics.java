package org.crabmse.estimation.model;

/**
 * The usual year in one pass: the fishery, mating and the molt in that order, and one natural mortality at all sizes.
 * With S the survival of fishing, G the growth matrix, phi the chance of maturing and s natural survival:
 *
 * <pre>
 * molters(j)   = immature(j) s S(j)
 * grown(j)     = sum over i up to j of G(i, j) molters(i)
 * immature'(j) = s (1 - phi(j)) grown(j) + recruits(j)
 * mature'(j)   = s phi(j) grown(j) + s S(j) mature(j)
 * </pre>
 */
final class PlainDynamics extends Dynamics {
    private final double[] molters;
    private final double[] grownBar;
    private final double[] moltersBar;

    PlainDynamics(FishingMortality fishing, Shared shared, int bins, int capacity) {
        super(fishing, shared, bins, capacity);
        molters = new double[bins];
        grownBar = new double[bins];
        moltersBar = new double[bins];
    }

    @Override
    void forward(Layout.OfSex layout, int year, double recruits) {
        LifeStage stage = shared.stages[layout.lifeCycle()[year]];
        NaturalMortality young = shared.mortalities[layout.immatureM()[year]];
        NaturalMortality old = shared.mortalities[layout.matureM()[year]];
        double[] fished = fishing.survival[year];
        double[] arrived = grown[year];

        double[] oldNow = mature[year];
        double[] youngNext = immature[year + 1];
        double[] oldNext = mature[year + 1];

        double youngFromMolt = young.fromMolt;
        double oldFromMolt = old.fromMolt;
        double wholeYear = old.wholeYear;
        stage.band.forward(molters(layout, year), arrived);
        for (int j = 0; j < fished.length; j++) {
            double maturing = stage.maturing[j] * arrived[j];
            youngNext[j] = youngFromMolt * (arrived[j] - maturing) + recruits * stage.recruitSizes[j];
            oldNext[j] = oldFromMolt * maturing + wholeYear * fished[j] * oldNow[j];
        }
    }

    @Override
    double backward(Layout.OfSex layout, int year, double recruits) {
        LifeStage stage = shared.stages[layout.lifeCycle()[year]];
        if (stage.sizesEstimated) {
            Rows.add(recruits, immatureBar, stage.recruitSizesBar, 0, immatureBar.length);
        }
        double recruitsBar = backToMolt(layout, year, stage);
        stage.band.backward(molters(layout, year), grownBar, moltersBar);
        backToJuly(layout, year);
        return recruitsBar;
    }

    @Override
    void finishBackward(Layout.OfSex layout, int year) {
        // The catches are worked out from the crab of 1 July, so the adjoints are there already.
    }

    @Override
    double[] immatureBeforeFishery(int year) {
        return immature[year];
    }

    @Override
    double[] matureBeforeFishery(int year) {
        return mature[year];
    }

    @Override
    double yearsToFishery() {
        return shared.timing.fishery();
    }

    @Override
    double toFishery(NaturalMortality mortality) {
        return mortality.toFishery;
    }

    @Override
    double matureAtMating(Layout.OfSex layout, int year, double[] weights) {
        double fished = 0;
        for (int j = 0; j < weights.length; j++) {
            fished += weights[j] * mature[year][j] * fishing.survival[year][j];
        }
        return fished * Elementary.exp(-shared.perYear(layout.matureM()[year]) * shared.timing.mating());
    }

    @Override
    double newlyMature(Layout.OfSex layout, int year, int bin) {
        return shared.mortalities[layout.matureM()[year]].fromMolt
                * shared.stages[layout.lifeCycle()[year]].maturing[bin]
                * grown[year][bin];
    }

    /** Computed again for the adjoint, which is cheaper than fetching it from memory. */
    private double[] molters(Layout.OfSex layout, int year) {
        double toMolt = shared.mortalities[layout.immatureM()[year]].toMolt;
        double[] fished = fishing.survival[year];
        double[] young = immature[year];
        for (int j = 0; j < molters.length; j++) {
            molters[j] = toMolt * fished[j] * young[j];
        }
        return molters;
    }

    private double backToMolt(Layout.OfSex layout, int year, LifeStage stage) {
        double[] arrived = grown[year];
        double youngFromMolt = shared.mortalities[layout.immatureM()[year]].fromMolt;
        double oldFromMolt = shared.mortalities[layout.matureM()[year]].fromMolt;
        double recruitsBar = 0;
        double allLogBar = 0;
        double oldLogBar = 0;
        for (int j = 0; j < arrived.length; j++) {
            double asYoung = youngFromMolt * immatureBar[j];
            double asOld = oldFromMolt * matureBar[j];
            double phi = stage.maturing[j];
            double crab = arrived[j];
            double bar = asYoung + phi * (asOld - asYoung);
            recruitsBar += immatureBar[j] * stage.recruitSizes[j];
            allLogBar += bar * crab;
            oldLogBar += phi * asOld * crab;
            stage.maturingBar[j] += (asOld - asYoung) * crab;
            grownBar[j] = bar;
        }
        double molt = shared.timing.molt();
        // The grown are linear in the molters, so the two have the same summed log adjoint.
        shared.mortalities[layout.immatureM()[year]].bar -= molt * allLogBar + (1 - molt) * (allLogBar - oldLogBar);
        shared.mortalities[layout.matureM()[year]].bar -= (1 - molt) * oldLogBar;
        return recruitsBar;
    }

    private void backToJuly(Layout.OfSex layout, int year) {
        double[] fished = fishing.survival[year];

        double[] old = mature[year];
        double toMolt = shared.mortalities[layout.immatureM()[year]].toMolt;
        double wholeYear = shared.mortalities[layout.matureM()[year]].wholeYear;
        double[] deathRateBar = fishing.deathRateBar;
        double oldLogBar = 0;
        for (int j = 0; j < fished.length; j++) {
            double alive = fished[j];
            double moltingBar = moltersBar[j];
            double oldBar = wholeYear * alive * matureBar[j];
            double logBar = oldBar * old[j];
            oldLogBar += logBar;
            deathRateBar[j] = -moltingBar * molters[j] - logBar;
            immatureBar[j] = toMolt * alive * moltingBar;
            matureBar[j] = oldBar;
        }
        shared.mortalities[layout.matureM()[year]].bar -= oldLogBar;
    }
}

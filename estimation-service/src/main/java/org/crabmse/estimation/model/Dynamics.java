package org.crabmse.estimation.model;

/**
 * Numbers of one sex on each 1 July. Immature crab are fished, molt and may mature; mature crab are fished and stay.
 * With S the survival of fishing, G the growth matrix, phi the chance of maturing and s natural survival:
 *
 * <pre>
 * molters(j)   = immature(j) s S(j)
 * grown(j)     = sum over i up to j of G(i, j) molters(i)
 * immature'(j) = s (1 - phi(j)) grown(j) + recruits(j)
 * mature'(j)   = s phi(j) grown(j) + s S(j) mature(j)
 * </pre>
 */
final class Dynamics {
    /** By year and bin. */
    final double[][] immature;

    final double[][] mature;
    final double[][] grown;

    /** For the 1 July that the backward sweep is at. */
    final double[] immatureBar;

    final double[] matureBar;

    private final FishingMortality fishing;
    private final Shared shared;
    private final double[] molters;
    private final double[] grownBar;
    private final double[] moltersBar;

    Dynamics(FishingMortality fishing, Shared shared, int bins, int capacity) {
        this.fishing = fishing;
        this.shared = shared;
        immature = new double[capacity][bins];
        mature = new double[capacity][bins];
        grown = new double[capacity][bins];
        molters = new double[bins];
        immatureBar = new double[bins];
        matureBar = new double[bins];
        grownBar = new double[bins];
        moltersBar = new double[bins];
    }

    void forward(Layout.OfSex layout, int year, double recruits) {
        LifeStage stage = shared.stages[layout.lifeCycle()[year]];
        Shared.Survival young = shared.survival[layout.immatureM()[year]];
        Shared.Survival old = shared.survival[layout.matureM()[year]];
        double[] fished = fishing.survival[year];
        double[] arrived = grown[year];

        double[] oldNow = mature[year];
        double[] youngNext = immature[year + 1];
        double[] oldNext = mature[year + 1];

        double youngFromMolt = young.fromMolt;
        double oldFromMolt = old.fromMolt;
        double wholeYear = old.wholeYear;
        stage.growth.band.forward(molters(layout, year), arrived);
        for (int j = 0; j < fished.length; j++) {
            double maturing = stage.maturing[j] * arrived[j];
            youngNext[j] = youngFromMolt * (arrived[j] - maturing) + recruits * stage.recruitSizes[j];
            oldNext[j] = oldFromMolt * maturing + wholeYear * fished[j] * oldNow[j];
        }
    }

    /** Takes the adjoints from the next 1 July to this year's, sets that of F, and returns that of the recruits. */
    double backward(Layout.OfSex layout, int year, double recruits) {
        LifeStage stage = shared.stages[layout.lifeCycle()[year]];
        if (stage.sizesEstimated) {
            Rows.add(recruits, immatureBar, stage.recruitSizesBar, 0, immatureBar.length);
        }
        double recruitsBar = backToMolt(layout, year, stage);
        stage.growth.band.backward(molters(layout, year), grownBar, moltersBar);
        backToJuly(layout, year);
        return recruitsBar;
    }

    /** Computed again for the adjoint, which is cheaper than fetching it from memory. */
    private double[] molters(Layout.OfSex layout, int year) {
        double toMolt = shared.survival[layout.immatureM()[year]].toMolt;
        double[] fished = fishing.survival[year];
        double[] young = immature[year];
        for (int j = 0; j < molters.length; j++) {
            molters[j] = toMolt * fished[j] * young[j];
        }
        return molters;
    }

    private double backToMolt(Layout.OfSex layout, int year, LifeStage stage) {
        double[] arrived = grown[year];
        double youngFromMolt = shared.survival[layout.immatureM()[year]].fromMolt;
        double oldFromMolt = shared.survival[layout.matureM()[year]].fromMolt;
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
        shared.factors.bar[layout.immatureM()[year]] -= molt * allLogBar + (1 - molt) * (allLogBar - oldLogBar);
        shared.factors.bar[layout.matureM()[year]] -= (1 - molt) * oldLogBar;
        return recruitsBar;
    }

    private void backToJuly(Layout.OfSex layout, int year) {
        double[] fished = fishing.survival[year];

        double[] old = mature[year];
        double toMolt = shared.survival[layout.immatureM()[year]].toMolt;
        double wholeYear = shared.survival[layout.matureM()[year]].wholeYear;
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
        shared.factors.bar[layout.matureM()[year]] -= oldLogBar;
    }
}

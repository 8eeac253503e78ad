package org.crabmse.estimation.model;

import org.crabmse.population.Maturity;
import org.crabmse.study.stock.Group;

/** The mean numbers and biomass of some crab of one sex while the fishery lasts. Any rate times these is a catch. */
final class Exposed {
    final AtSize numbers;
    final AtSize biomass;

    private final SexModel sex;
    private final Shared shared;
    private final double immatureShare;
    private final double matureShare;

    Exposed(SexModel sex, Shared shared, Group crab) {
        this.sex = sex;
        this.shared = shared;
        immatureShare = crab.has(Maturity.IMMATURE) ? 1 : 0;
        matureShare = crab.has(Maturity.MATURE) ? 1 : 0;
        numbers = new AtSize(sex.weights.matureKg().length);
        biomass = new AtSize(sex.weights.matureKg().length);
    }

    void forward(Layout.OfSex layout, int year) {
        double youngAlive = immatureShare * sex.dynamics.toFishery(shared.mortalities[layout.immatureM()[year]]);
        double oldAlive = matureShare * sex.dynamics.toFishery(shared.mortalities[layout.matureM()[year]]);
        double[] young = sex.dynamics.immatureBeforeFishery(year);
        double[] old = sex.dynamics.matureBeforeFishery(year);
        double[] exposure = sex.fishing.exposure[year];
        double[] youngKg = sex.weights.immatureKg();
        double[] oldKg = sex.weights.matureKg();
        for (int j = 0; j < young.length; j++) {
            double a = youngAlive * young[j] * exposure[j];
            double b = oldAlive * old[j] * exposure[j];
            numbers.values()[j] = a + b;
            biomass.values()[j] = a * youngKg[j] + b * oldKg[j];
            numbers.bar()[j] = 0;
            biomass.bar()[j] = 0;
        }
    }

    void backward(Layout.OfSex layout, int year) {
        double youngAlive = immatureShare * sex.dynamics.toFishery(shared.mortalities[layout.immatureM()[year]]);
        double oldAlive = matureShare * sex.dynamics.toFishery(shared.mortalities[layout.matureM()[year]]);
        double[] young = sex.dynamics.immatureBeforeFishery(year);
        double[] old = sex.dynamics.matureBeforeFishery(year);
        double[] exposure = sex.fishing.exposure[year];
        double[] slope = sex.fishing.exposureSlope[year];
        double youngLogBar = 0;
        double oldLogBar = 0;
        for (int j = 0; j < young.length; j++) {
            double youngBar = youngAlive * (numbers.bar()[j] + sex.weights.immatureKg()[j] * biomass.bar()[j]);
            double oldBar = oldAlive * (numbers.bar()[j] + sex.weights.matureKg()[j] * biomass.bar()[j]);
            double throughYoung = youngBar * young[j];
            double throughOld = oldBar * old[j];
            double mean = exposure[j];
            youngLogBar += throughYoung * mean;
            oldLogBar += throughOld * mean;
            sex.dynamics.immatureBar[j] += youngBar * mean;
            sex.dynamics.matureBar[j] += oldBar * mean;
            sex.fishing.deathRateBar[j] += (throughYoung + throughOld) * slope[j];
        }
        shared.mortalities[layout.immatureM()[year]].bar -= sex.dynamics.yearsToFishery() * youngLogBar;
        shared.mortalities[layout.matureM()[year]].bar -= sex.dynamics.yearsToFishery() * oldLogBar;
    }
}

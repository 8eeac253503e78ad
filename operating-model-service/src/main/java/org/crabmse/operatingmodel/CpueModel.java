package org.crabmse.operatingmodel;

import java.util.Objects;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.events.Outcome;
import org.crabmse.population.Fate;
import org.crabmse.population.Maturity;
import org.crabmse.population.Numbers;
import org.crabmse.population.ProjectedYear;
import org.crabmse.population.StockYear;
import org.crabmse.study.truth.Cpue;
import org.jspecify.annotations.Nullable;

/** Catch per unit of effort, and the effort that a catch takes. */
record CpueModel(Cpue settings, double catchability, double[] retainable) {
    static CpueModel of(@Nullable Cpue given, StockYear year, Numbers july) {
        Cpue settings = Objects.requireNonNullElse(given, Cpue.RELATIVE);
        double[] retainable = year.directedGear(1).rates(Fate.RETAINED);
        double millions = millions(year.atFishery(july), retainable);
        return new CpueModel(
                settings,
                Objects.requireNonNullElse(settings.catchability(), millions > 0 ? settings.average() / millions : 0),
                retainable);
    }

    /** With this year's gear, whose selectivity may have shifted. */
    CpueModel in(StockYear year) {
        return new CpueModel(settings, catchability, year.directedGear(1).rates(Fate.RETAINED));
    }

    double cpue(ProjectedYear males) {
        double linear = catchability * millions(males.exposed(), retainable);
        return settings.power() == 1
                ? linear
                : settings.average() * FastMath.pow(linear / settings.average(), settings.power());
    }

    double effort(ProjectedYear males, Outcome.Harvest harvest, double cpue) {
        double millions = settings.crabKg() != null
                ? harvest.retainedKt() / settings.crabKg()
                : harvest.directedRate() * millions(males.exposed(), retainable);
        return cpue > 0 ? 1e6 * millions / cpue : 0;
    }

    private static double millions(Numbers crab, double[] shares) {
        double sum = 0;
        for (int j = 0; j < shares.length; j++) {
            sum += shares[j] * (crab.at(Maturity.IMMATURE, j) + crab.at(Maturity.MATURE, j));
        }
        return sum;
    }
}

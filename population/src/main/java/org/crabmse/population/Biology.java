package org.crabmse.population;

import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * The life of one sex in one year. The sexes meet only in recruitment, so each is projected alone.
 *
 * @param immatureM natural mortality of immature crab, per year
 * @param matureM natural mortality of mature crab, per year
 * @param recruitShare the share of all recruits, of both sexes, that enters this sex in each bin
 */
public record Biology(
        Timing timing, Weights weights, double immatureM, double matureM, Molt molt, double[] recruitShare) {
    public int bins() {
        return recruitShare.length;
    }

    public Biology withNaturalMortality(double immature, double mature) {
        return new Biology(timing, weights, immature, mature, molt, recruitShare);
    }

    /** Projects a whole year: natural death between the events, and recruits at its end. */
    public Season project(Numbers july, List<Gear> fleets, double recruitsMillions) {
        double[] deathRate = Gear.totalDeathRate(fleets, bins());
        Numbers crab = july;
        Numbers atFishery = july;
        Numbers atMating = july;
        double now = 0;
        for (Timing.Event event : timing.inOrder()) {
            crab = survive(crab, timing.of(event) - now);
            now = timing.of(event);
            if (event == Timing.Event.FISHERY) {
                atFishery = crab;
            } else if (event == Timing.Event.MATING) {
                atMating = crab;
            }
            crab = apply(event, crab, deathRate);
        }
        Numbers next = crab.times(survival(Maturity.IMMATURE, 1 - now), survival(Maturity.MATURE, 1 - now));
        for (int j = 0; j < bins(); j++) {
            next.immatureNew()[j] += recruitsMillions * recruits(Maturity.IMMATURE, j);
            next.matureNew()[j] += recruitsMillions * recruits(Maturity.MATURE, j);
        }
        return new Season(this, fleets, july, atFishery.times(Baranov.exposure(deathRate)), atMating, next);
    }

    /** The crab alive just before an event, given the fishing mortality at size. */
    public Numbers before(Timing.Event target, Numbers july, double[] deathRate) {
        Numbers crab = july;
        double now = 0;
        for (Timing.Event event : timing.inOrder()) {
            crab = survive(crab, timing.of(event) - now);
            if (event == target) {
                break;
            }
            now = timing.of(event);
            crab = apply(event, crab, deathRate);
        }
        return crab;
    }

    double survival(Maturity maturity, double years) {
        return FastMath.exp(-years * (maturity == Maturity.IMMATURE ? immatureM : matureM));
    }

    /** Without a terminal molt maturity goes with size, so large recruits arrive mature. */
    double recruits(Maturity maturity, int bin) {
        double mature = molt.terminal() ? 0 : molt.maturing()[bin];
        return recruitShare[bin] * (maturity == Maturity.MATURE ? mature : 1 - mature);
    }

    private Numbers survive(Numbers crab, double years) {
        return years == 0 ? crab : crab.times(survival(Maturity.IMMATURE, years), survival(Maturity.MATURE, years));
    }

    private Numbers apply(Timing.Event event, Numbers crab, double[] deathRate) {
        return switch (event) {
            case FISHERY -> crab.times(Baranov.survival(deathRate));
            case MATING -> crab;
            case MOLT -> molt.apply(crab);
        };
    }
}

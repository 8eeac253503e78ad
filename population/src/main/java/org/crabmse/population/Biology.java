package org.crabmse.population;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The life of one sex in one year. The sexes meet only in recruitment, so each is projected alone.
 *
 * @param immatureM natural mortality of immature crab, per year
 * @param matureM natural mortality of mature crab, per year
 * @param recruitShare the share of all recruits, of both sexes, that enters this sex in each bin
 * @param sizeFactors multiply natural mortality in each bin; absent if it is the same at every size
 */
public record Biology(
        Timing timing,
        Weights weights,
        double immatureM,
        double matureM,
        Molt molt,
        double[] recruitShare,
        @Nullable SizeFactors sizeFactors) {
    /** A factor for each bin. */
    public record SizeFactors(double[] immature, double[] mature) {}

    public Biology(Timing timing, Weights weights, double immatureM, double matureM, Molt molt, double[] recruitShare) {
        this(timing, weights, immatureM, matureM, molt, recruitShare, null);
    }

    public int bins() {
        return recruitShare.length;
    }

    public Biology withNaturalMortality(double immature, double mature) {
        return new Biology(timing, weights, immature, mature, molt, recruitShare, sizeFactors);
    }

    /** With this sex's part of all recruits multiplied. */
    Biology withRecruitsTimes(double factor) {
        double[] shares = new double[bins()];
        Arrays.setAll(shares, bin -> factor * recruitShare[bin]);
        return new Biology(timing, weights, immatureM, matureM, molt, shares, sizeFactors);
    }

    /** Per year. */
    public double naturalMortality(Maturity maturity, int bin) {
        boolean immature = maturity == Maturity.IMMATURE;
        double rate = immature ? immatureM : matureM;
        return sizeFactors == null ? rate : rate * (immature ? sizeFactors.immature() : sizeFactors.mature())[bin];
    }

    /** This sex's part of a million recruits. */
    Numbers recruits() {
        Numbers crab = Numbers.empty(bins());
        for (int j = 0; j < bins(); j++) {
            crab.immatureNew()[j] = recruits(Maturity.IMMATURE, j);
            crab.matureNew()[j] = recruits(Maturity.MATURE, j);
        }
        return crab;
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
        Numbers next = aged(crab, 1 - now);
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

    /** Biomass at size as the fishery opens. */
    public double[] fishableKt(Numbers july) {
        boolean molted = timing.molt() < timing.fishery();
        Numbers crab = molted ? before(Timing.Event.FISHERY, july, new double[bins()]) : july;
        double[] immature = survival(Maturity.IMMATURE, molted ? 0 : timing.fishery());
        double[] mature = survival(Maturity.MATURE, molted ? 0 : timing.fishery());
        double[] biomass = new double[bins()];
        for (int i = 0; i < biomass.length; i++) {
            biomass[i] = immature[i] * weights.immatureKg()[i] * crab.at(Maturity.IMMATURE, i)
                    + mature[i] * weights.matureKg()[i] * crab.at(Maturity.MATURE, i);
        }
        return biomass;
    }

    /** Mature biomass at mating, given the fishing mortality at size. */
    public double matingBiomassKt(Numbers july, double[] deathRate) {
        if (timing.molt() < timing.mating() || sizeFactors != null) {
            return weights.matureBiomassKt(before(Timing.Event.MATING, july, deathRate));
        }
        boolean fished = timing.fishery() <= timing.mating();
        double sum = 0;
        for (int i = 0; i < deathRate.length; i++) {
            sum += weights.spawningKg(i) * july.at(Maturity.MATURE, i) * (fished ? Baranov.survival(deathRate[i]) : 1);
        }
        return sum * Baranov.survival(timing.mating() * matureM);
    }

    /** The share in each bin that escapes natural death for so long. */
    public double[] survival(Maturity maturity, double years) {
        boolean immature = maturity == Maturity.IMMATURE;
        double rate = years * (immature ? immatureM : matureM);
        double[] shares = new double[bins()];
        if (sizeFactors == null) {
            Arrays.fill(shares, Baranov.survival(rate));
        } else {
            double[] factors = immature ? sizeFactors.immature() : sizeFactors.mature();
            Arrays.setAll(shares, bin -> Baranov.survival(rate * factors[bin]));
        }
        return shares;
    }

    /** Without a terminal molt maturity goes with size, so large recruits usually arrive mature. */
    double recruits(Maturity maturity, int bin) {
        double mature = molt.terminal() || molt.immatureRecruits() ? 0 : molt.maturing()[bin];
        return recruitShare[bin] * (maturity == Maturity.MATURE ? mature : 1 - mature);
    }

    private Numbers survive(Numbers crab, double years) {
        return years == 0 ? crab : aged(crab, years);
    }

    private Numbers aged(Numbers crab, double years) {
        return crab.times(survival(Maturity.IMMATURE, years), survival(Maturity.MATURE, years));
    }

    private Numbers apply(Timing.Event event, Numbers crab, double[] deathRate) {
        return switch (event) {
            case FISHERY -> crab.times(Baranov.survival(deathRate));
            case MATING -> crab;
            case MOLT -> molt.apply(crab);
        };
    }
}

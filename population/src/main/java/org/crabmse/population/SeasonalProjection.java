package org.crabmse.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One sex through one year with seasons, which count from 0. */
public final class SeasonalProjection implements ProjectedYear {
    /** A fished season, and the numbers that each fleet's rate multiplies in it. */
    private record Fished(SeasonGear gear, Numbers exposed) {}

    private final SeasonalDynamics dynamics;
    private final FishingPattern pattern;
    private final int sex;
    private final IntFunction<Numbers> recruits;
    private final Weights weights;
    private final Numbers july;

    /** The crab at the start of those seasons at which the projection stopped, without recruits. */
    private final @Nullable Numbers[] starts;

    private final Numbers atMating;
    private final Numbers next;
    private final List<Fished> fished = new ArrayList<>();
    private final int fleetCount;
    private final int directed;
    private final double directedRate;

    /** {@code recruits} are the year's recruits as they are at the start of any season after theirs, or at its end. */
    SeasonalProjection(
            SeasonalDynamics dynamics,
            Weights weights,
            FishingPattern pattern,
            int sex,
            Numbers july,
            double directedRate,
            IntFunction<Numbers> recruits) {
        this.dynamics = dynamics;
        this.pattern = pattern;
        this.sex = sex;
        this.recruits = recruits;
        this.weights = weights;
        this.july = july;
        this.directedRate = directedRate;
        directed = pattern.directed();
        fleetCount = pattern.fleetCount();
        SeasonalCalendar calendar = dynamics.calendar();
        starts = new Numbers[calendar.seasons()];
        starts[0] = july;
        Numbers crab = july;
        Numbers mating = july;
        int reached = 0;
        for (int season = 0; season < calendar.seasons(); season++) {
            SeasonGear gear = dynamics.gears().get(season);
            if (gear.fished() || season == calendar.mating()) {
                crab = dynamics.advance(crab, reached, season, directedRate);
                reached = season;
                starts[season] = crab;
                mating = season == calendar.mating() ? crab : mating;
            }
            if (gear.fished()) {
                fished.add(new Fished(gear, dynamics.exposed(crab, season, directedRate)));
            }
        }
        atMating = mating;
        next = dynamics.advance(crab, reached, calendar.seasons(), directedRate)
                .plus(recruits.apply(calendar.seasons()));
    }

    /** The crab at the start of a season. */
    public Numbers atStart(int season) {
        int known = season;
        while (starts[known] == null) {
            known--;
        }
        Numbers crab = dynamics.advance(Objects.requireNonNull(starts[known]), known, season, directedRate);
        return season > dynamics.calendar().recruitment() ? crab.plus(recruits.apply(season)) : crab;
    }

    /** At size: natural mortality plus all fleets' death rate, or in an instantaneous season their capture rate. */
    public double[] totalRate(int season, Maturity maturity) {
        return dynamics.total(season, maturity, directedRate);
    }

    /** The yearly rate that multiplies a fleet's selectivity on this sex. */
    public double rate(int fleet) {
        return pattern.gears(sex, directedRate).get(fleet).rate();
    }

    @Override
    public Weights weights() {
        return weights;
    }

    @Override
    public Numbers july() {
        return july;
    }

    @Override
    public Numbers atMating() {
        return atMating;
    }

    @Override
    public Numbers next() {
        return next;
    }

    /** The directed fleet's seasons, each weighted by its capture rate. */
    @Override
    public Numbers exposed() {
        double[] perRate = new double[july.bins()];
        Arrays.setAll(perRate, j -> {
            double rate = 0;
            for (Fished season : fished) {
                rate += season.gear().directed(Fate.CAPTURED)[j];
            }
            return rate > 0 ? 1 / rate : 0;
        });
        return atUnitRate(directed, Fate.CAPTURED).times(perRate);
    }

    @Override
    public int fleetCount() {
        return fleetCount;
    }

    @Override
    public boolean fishedBy(int fleet) {
        return factor(fleet) > 0
                && fished.stream().anyMatch(season -> season.gear().fishedBy(fleet));
    }

    @Override
    public Numbers caught(int fleet, Fate fate) {
        return atUnitRate(fleet, fate).times(factor(fleet));
    }

    @Override
    public double caughtKt(int fleet, Fate fate) {
        double sum = 0;
        for (Fished season : fished) {
            double[] rates = season.gear().of(fleet, fate);
            for (int j = 0; season.gear().fishedBy(fleet) && j < rates.length; j++) {
                sum += rates[j] * weights.biomassKt(season.exposed(), j);
            }
        }
        return factor(fleet) * sum;
    }

    @Override
    public double deathsKt(int fleet) {
        return caughtKt(fleet, Fate.DEAD);
    }

    @Override
    public double matingBiomassKt() {
        return weights.matureBiomassKt(atMating);
    }

    private double factor(int fleet) {
        return fleet == directed ? directedRate : 1;
    }

    private Numbers atUnitRate(int fleet, Fate fate) {
        Numbers sum = Numbers.empty(july.bins());
        for (Fished season : fished) {
            if (season.gear().fishedBy(fleet)) {
                sum = sum.plus(season.exposed().times(season.gear().of(fleet, fate)));
            }
        }
        return sum;
    }
}

package org.crabmse.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Every fleet's rates at size on one sex in one season, with the directed fleet at a rate of 1. */
final class SeasonGear {
    private static final Fate[] FATES = Fate.values();

    private final int directed;
    private final boolean[] fishes;

    /** By fleet, fate and bin. */
    private final double[][][] rates;

    /** By fate and bin. */
    private double[][] bycatch;

    /** Shared by all that has no rate, which in most seasons is everything. */
    private final double[][] none;

    private SeasonGear(int fleets, int directed, double[][] none) {
        this.directed = directed;
        this.none = none;
        fishes = new boolean[fleets];
        rates = new double[fleets][][];
        Arrays.fill(rates, none);
        bycatch = none;
    }

    /** One for each season, given which of its lists of seasons each entry of the calendar follows. */
    static List<SeasonGear> allOf(
            SeasonalCalendar calendar,
            FishingPattern pattern,
            int sex,
            Function<SeasonalCalendar.Fishing, List<Integer>> seasons) {
        List<Gear> fleets = pattern.gears(sex, 1);
        double[][] none = new double[FATES.length][];
        Arrays.fill(none, new double[fleets.get(0).selectivity().length]);
        List<SeasonGear> all = new ArrayList<>();
        for (int season = 0; season < calendar.seasons(); season++) {
            all.add(new SeasonGear(fleets.size(), pattern.directed(), none));
        }
        for (SeasonalCalendar.Fishing fishing : calendar.fishing()) {
            if (fishing.sex() == sex) {
                seasons.apply(fishing).forEach(season -> all.get(season).add(fishing, fleets.get(fishing.fleet())));
            }
        }
        return all;
    }

    boolean fished() {
        for (boolean fleet : fishes) {
            if (fleet) {
                return true;
            }
        }
        return false;
    }

    boolean fishedBy(int fleet) {
        return fishes[fleet];
    }

    boolean open() {
        return fishes[directed];
    }

    double[] of(int fleet, Fate fate) {
        return rates[fleet][fate.ordinal()];
    }

    double[] directed(Fate fate) {
        return of(directed, fate);
    }

    /** Of all other fleets together. */
    double[] bycatch(Fate fate) {
        return bycatch[fate.ordinal()];
    }

    private void add(SeasonalCalendar.Fishing fishing, Gear gear) {
        fishes[fishing.fleet()] |= gear.rate() > 0;
        rates[fishing.fleet()] = own(rates[fishing.fleet()]);
        bycatch = own(bycatch);
        for (int j = 0; j < gear.selectivity().length; j++) {
            double captured = gear.rate(Fate.CAPTURED, j)
                    * fishing.captureFactors()[j]
                    / fishing.seasons().size();
            double kept = Math.min(1, gear.retention()[j] * fishing.retentionFactors()[j]);
            double handling = Math.min(1, gear.handlingMortality() * fishing.handlingFactors()[j]);
            for (Fate fate : FATES) {
                double rate = captured
                        * switch (fate) {
                            case CAPTURED -> 1;
                            case RETAINED -> kept;
                            case DISCARDED -> 1 - kept;
                            case DEAD -> kept + (1 - kept) * handling;
                        };
                of(fishing.fleet(), fate)[j] += rate;
                bycatch(fate)[j] += fishing.fleet() == directed ? 0 : rate;
            }
        }
    }

    private double[][] own(double[][] byFate) {
        if (byFate != none) {
            return byFate;
        }
        double[][] rows = new double[FATES.length][];
        Arrays.setAll(rows, fate -> new double[none[fate].length]);
        return rows;
    }
}

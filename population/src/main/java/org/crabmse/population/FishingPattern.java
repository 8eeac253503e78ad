package org.crabmse.population;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Every fleet's gear, with the directed fleet's rate left to choose. Bycatch rates never change with it. */
public final class FishingPattern {
    private final List<List<Gear>> bySex;
    private final int directed;
    private final double[][] bycatchDeaths;
    private final double[][] directedDeaths;
    private final double[][] directedRetained;

    /** By sex: the directed gear where its deaths are not proportional to its rate. */
    private final @Nullable Gear[] handledOnce;

    /**
     * Scales the directed fleet so that a rate of 1 is its largest capture rate on males. Females keep their ratio.
     *
     * @param bySex each sex's gears, males first, in the order of the fleets
     */
    public FishingPattern(List<List<Gear>> bySex, int directed) {
        double largest = 0;
        for (double rate : bySex.get(0).get(directed).rates(Fate.CAPTURED)) {
            largest = Math.max(largest, rate);
        }
        if (!(largest > 0)) {
            throw new IllegalArgumentException("the directed fleet catches no males");
        }
        this.directed = directed;
        this.bySex = new ArrayList<>();
        for (List<Gear> gears : bySex) {
            this.bySex.add(scaled(gears, directed, 1 / largest));
        }
        bycatchDeaths = new double[bySex.size()][];
        directedDeaths = new double[bySex.size()][];
        directedRetained = new double[bySex.size()][];
        handledOnce = new Gear[bySex.size()];
        for (int sex = 0; sex < bySex.size(); sex++) {
            Gear gear = this.bySex.get(sex).get(directed);
            directedDeaths[sex] = gear.rates(Fate.DEAD);
            directedRetained[sex] = gear.rates(Fate.RETAINED);
            handledOnce[sex] = gear.handledOnce() ? gear : null;
            bycatchDeaths[sex] = Gear.totalDeathRate(scaled(bySex.get(sex), directed, 0), gear.selectivity().length);
        }
    }

    /** Where a pattern's past comes from. */
    public interface Past {
        Gear gear(int sex, int fleet, int year);
    }

    /** The years that a pattern averages, and the size of the stock's fishery. */
    public record Span(int sexes, int fleets, int directed, int firstYear, int lastYear, int yearsAveraged) {}

    /** Averages the last years. A directed fleet that was closed in all of them keeps its last open year's gear. */
    public static FishingPattern recent(Past past, Span span, RateAverage average) {
        List<List<Gear>> bySex = new ArrayList<>();
        int lastOpen = span.lastYear();
        while (lastOpen > span.firstYear()
                && past.gear(0, span.directed(), lastOpen).rate() == 0) {
            lastOpen--;
        }
        int from = Math.max(span.firstYear(), span.lastYear() - span.yearsAveraged() + 1);
        for (int sex = 0; sex < span.sexes(); sex++) {
            List<Gear> gears = new ArrayList<>();
            for (int fleet = 0; fleet < span.fleets(); fleet++) {
                List<Gear> years = new ArrayList<>();
                for (int year = from; year <= span.lastYear(); year++) {
                    years.add(past.gear(sex, fleet, year));
                }
                gears.add(
                        fleet == span.directed() && lastOpen < from
                                ? past.gear(sex, fleet, lastOpen)
                                : average.of(years));
            }
            bySex.add(gears);
        }
        return new FishingPattern(bySex, span.directed());
    }

    public int directed() {
        return directed;
    }

    int fleetCount() {
        return bySex.get(0).size();
    }

    public List<Gear> gears(int sex, double directedRate) {
        return scaled(bySex.get(sex), directed, directedRate);
    }

    /** Fishing mortality at size, from all fleets. */
    public double[] deathRate(int sex, double directedRate) {
        double[] rates = new double[bycatchDeaths[sex].length];
        Gear once = handledOnce[sex];
        for (int i = 0; i < rates.length; i++) {
            rates[i] = bycatchDeaths[sex][i]
                    + (once == null
                            ? directedRate * directedDeaths[sex][i]
                            : once.onceHandledDeaths(directedRate * once.rate(), i));
        }
        return rates;
    }

    /** The derivative of {@link #deathRate} in the directed rate. */
    double[] deathSlope(int sex, double directedRate) {
        Gear once = handledOnce[sex];
        return once == null
                ? directedDeaths[sex]
                : IntStream.range(0, directedDeaths[sex].length)
                        .mapToDouble(i -> once.rate() * once.onceHandledSlope(directedRate * once.rate(), i))
                        .toArray();
    }

    double[] unitRetained(int sex) {
        return directedRetained[sex];
    }

    private static List<Gear> scaled(List<Gear> gears, int fleet, double factor) {
        List<Gear> result = new ArrayList<>(gears);
        result.set(fleet, gears.get(fleet).withRate(gears.get(fleet).rate() * factor));
        return result;
    }
}

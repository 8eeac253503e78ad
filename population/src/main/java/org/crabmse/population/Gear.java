package org.crabmse.population;

import java.util.List;

/**
 * How one fleet fishes one sex in one year.
 *
 * @param rate fully selected capture rate
 * @param retention share of the captured crab that is kept, at size
 * @param handlingMortality share of the discarded crab that dies
 */
public record Gear(double rate, double[] selectivity, double[] retention, double handlingMortality) {
    public static Gear closed(int bins) {
        return new Gear(0, new double[bins], new double[bins], 0);
    }

    public static double[] totalDeathRate(List<Gear> fleets, int bins) {
        double[] total = new double[bins];
        for (Gear gear : fleets) {
            for (int i = 0; i < bins; i++) {
                total[i] += gear.rate(Fate.DEAD, i);
            }
        }
        return total;
    }

    public Gear withRate(double newRate) {
        return new Gear(newRate, selectivity, retention, handlingMortality);
    }

    public double rate(Fate fate, int bin) {
        double captured = rate * selectivity[bin];
        return switch (fate) {
            case CAPTURED -> captured;
            case RETAINED -> captured * retention[bin];
            case DISCARDED -> captured * (1 - retention[bin]);
            case DEAD -> captured * (retention[bin] + handlingMortality * (1 - retention[bin]));
        };
    }

    public double[] rates(Fate fate) {
        double[] rates = new double[selectivity.length];
        for (int i = 0; i < rates.length; i++) {
            rates[i] = rate(fate, i);
        }
        return rates;
    }
}

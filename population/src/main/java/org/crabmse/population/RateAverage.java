package org.crabmse.population;

import java.util.List;

/** How recent capture rates are averaged for reference points. */
public enum RateAverage {
    /** The mean over the n years in which the fleet fished. */
    MEAN,
    /** As TCSAM02 runs: the sum times 1/n + 1/n^2 + ..., one term for each size bin. For n = 5, 1.25 times the mean. */
    TCSAM02;

    /** One gear that stands for the given years, closed ones left out. */
    public Gear of(List<Gear> years) {
        int bins = years.get(0).selectivity().length;

        double[] selectivity = new double[bins];
        double[] retention = new double[bins];
        double rate = 0;
        double handling = 0;
        boolean handledOnce = false;
        int open = 0;
        for (Gear gear : years) {
            if (gear.rate() > 0) {
                open++;
                rate += gear.rate();
                handling += gear.handlingMortality();
                handledOnce |= gear.handledOnce();
                for (int i = 0; i < bins; i++) {
                    selectivity[i] += gear.selectivity()[i];
                    retention[i] += gear.retention()[i];
                }
            }
        }
        int n = Math.max(1, open);
        for (int i = 0; i < bins; i++) {
            selectivity[i] /= n;
            retention[i] /= n;
        }
        double factor = 1;
        for (int term = 1; this == TCSAM02 && term < bins; term++) {
            factor = 1 + factor / n;
        }
        return new Gear(rate / n * factor, selectivity, retention, handling / n, handledOnce);
    }
}

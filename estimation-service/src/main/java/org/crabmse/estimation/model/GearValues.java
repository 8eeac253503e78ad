package org.crabmse.estimation.model;

import org.crabmse.population.Fate;
import org.crabmse.population.Gear;
import org.jspecify.annotations.Nullable;

/** What a capture rate of 1 does at each size: {@link Gear#rate(Fate, int)} for every fate. */
final class GearValues {
    /** Whether anything has added to an adjoint. */
    boolean used;

    private final AtSize retained;
    private final AtSize discarded;
    private final AtSize dead;
    private final double[] nothing;
    private CurveValues selectivity;
    private @Nullable CurveValues retention;
    private double maxRetention;
    private double handling;

    GearValues(CurveValues any) {
        int bins = any.curve.values().length;
        selectivity = any;
        retained = new AtSize(bins);
        discarded = new AtSize(bins);
        dead = new AtSize(bins);
        nothing = new double[bins];
    }

    AtSize of(Fate fate) {
        if (fate == Fate.DEAD) {
            return dead;
        }
        return fate == Fate.CAPTURED ? selectivity.curve : fate == Fate.RETAINED ? retained : discarded;
    }

    Gear gear(double rate) {
        double[] kept = new double[nothing.length];
        if (retention != null) {
            Rows.add(maxRetention, retention.curve.values(), kept, 0, kept.length);
        }
        return new Gear(rate, selectivity.curve.values(), kept, handling);
    }

    void forward(Layout.GearUse use, CurveValues[] curves, Factors factors) {
        selectivity = curves[use.selectivity()];
        retention = use.retention() == Layout.NONE ? null : curves[use.retention()];
        maxRetention = factors.values[use.maxRetention()];
        handling = factors.values[use.handling()];
        double[] caught = selectivity.curve.values();
        double[] keeping = retention == null ? nothing : retention.curve.values();
        for (int j = 0; j < caught.length; j++) {
            double kept = caught[j] * maxRetention * keeping[j];
            retained.values()[j] = kept;
            discarded.values()[j] = caught[j] - kept;
            dead.values()[j] = kept + handling * (caught[j] - kept);
        }
    }

    void backward(Layout.GearUse use, Factors factors) {
        double[] caught = selectivity.curve.values();
        double[] caughtBar = selectivity.curve.bar();
        double[] keeping = retention == null ? nothing : retention.curve.values();
        double[] keepingBar = retention == null ? retained.bar() : retention.curve.bar();
        double maxRetentionBar = 0;
        double handlingBar = 0;
        for (int j = 0; j < caught.length; j++) {
            double deadBar = dead.bar()[j];
            double putBackBar = discarded.bar()[j] + handling * deadBar;
            double keptBar = retained.bar()[j] + deadBar - putBackBar;
            handlingBar += deadBar * discarded.values()[j];
            maxRetentionBar += keptBar * caught[j] * keeping[j];
            caughtBar[j] += putBackBar + keptBar * maxRetention * keeping[j];
            keepingBar[j] += keptBar * maxRetention * caught[j];
            retained.bar()[j] = 0;
            discarded.bar()[j] = 0;
            dead.bar()[j] = 0;
        }
        factors.bar[use.maxRetention()] += maxRetentionBar;
        factors.bar[use.handling()] += handlingBar;
        selectivity.used = true;
        if (retention != null) {
            retention.used = true;
        }
        used = false;
    }
}

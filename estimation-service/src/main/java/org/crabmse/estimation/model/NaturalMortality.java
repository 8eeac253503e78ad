package org.crabmse.estimation.model;

import java.util.Arrays;
import org.crabmse.population.Timing;

/** One rate of natural mortality, perhaps times a curve over size, and the survival that follows from it. */
final class NaturalMortality {
    /** Survival over parts of the year, if size does not matter. */
    double toFishery;

    double toMolt;
    double fromMolt;
    double wholeYear;

    /** The adjoint of that one rate. */
    double bar;

    /** The rate in each bin. It is filled for {@link StepwiseDynamics} only, and so is the survival by leg and bin. */
    final AtSize rate;

    final double[][] survival;

    final Layout.Mortality use;

    NaturalMortality(Layout.Mortality use, int bins) {
        this.use = use;
        rate = new AtSize(bins);
        survival = new double[StepwiseDynamics.LEGS][bins];
    }

    void forward(Factors factors, Timing timing) {
        double m = factors.values[use.factor()];
        toFishery = Elementary.exp(-m * timing.fishery());
        toMolt = Elementary.exp(-m * timing.molt());
        fromMolt = Elementary.exp(-m * (1 - timing.molt()));
        wholeYear = toMolt * fromMolt;
    }

    void forwardBySize(Factors factors, CurveValues[] curves, double[] legYears) {
        double[] m = rate.values();
        for (int j = 0; j < m.length; j++) {
            m[j] = factors.values[use.factor()]
                    * (use.bySize() == Layout.NONE
                            ? 1
                            : curves[use.bySize()].curve.values()[j]);
            for (int leg = 0; leg < legYears.length; leg++) {
                survival[leg][j] = Elementary.exp(-m[j] * legYears[leg]);
            }
        }
    }

    void backward(Factors factors, CurveValues[] curves) {
        int bins = rate.bar().length;
        if (use.bySize() == Layout.NONE) {
            bar += Rows.sum(rate.bar(), 0, bins);
        } else {
            CurveValues bySize = curves[use.bySize()];
            bar += Rows.dot(rate.bar(), bySize.curve.values(), 0, bins);
            Rows.add(factors.values[use.factor()], rate.bar(), bySize.curve.bar(), 0, bins);
            bySize.used = true;
        }
        factors.bar[use.factor()] += bar;
        bar = 0;
        Arrays.fill(rate.bar(), 0);
    }
}

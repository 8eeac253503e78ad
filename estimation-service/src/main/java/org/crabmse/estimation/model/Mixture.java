package org.crabmse.estimation.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A weighted sum of immature and mature crab, on 1 July or as exposed to the fishery. Data are a rate times this. */
final class Mixture {
    final Table table;

    private final Dynamics stock;
    private final @Nullable Table exposure;
    private final double[] immatureWeight;
    private final double[] matureWeight;

    /** With no exposure, the crab are those of 1 July. */
    Mixture(Dynamics stock, @Nullable Table exposure, double[] immatureWeight, double[] matureWeight) {
        this.stock = stock;
        this.exposure = exposure;
        this.immatureWeight = immatureWeight;
        this.matureWeight = matureWeight;
        table = new Table(immatureWeight.length, stock.immature.bar().length);
    }

    boolean is(@Nullable Table otherExposure, double[] immature, double[] mature) {
        return (exposure == null) == (otherExposure == null)
                && Arrays.equals(immatureWeight, immature)
                && Arrays.equals(matureWeight, mature);
    }

    void forward(int bin, Pass pass) {
        double[] row = table.rows()[bin];
        double[] young = stock.immature.rows()[bin];
        double[] old = stock.mature.rows()[bin];
        double a = immatureWeight[bin];
        double b = matureWeight[bin];
        if (exposure == null) {
            for (int year = pass.surveysFrom(); year <= pass.years(); year++) {
                row[year] = a * young[year] + b * old[year];
            }
            return;
        }
        double[] exposed = exposure.rows()[bin];
        double[] youngAlive = stock.immatureM.toFishery;
        double[] oldAlive = stock.matureM.toFishery;
        for (int year = pass.from(); year < pass.years(); year++) {
            row[year] = exposed[year] * (a * youngAlive[year] * young[year] + b * oldAlive[year] * old[year]);
        }
    }

    void backward(int bin, Pass pass) {
        if (exposure == null) {
            Rows.add(immatureWeight[bin], table.bar(), stock.immature.bar(), pass.surveysFrom(), pass.years() + 1);
            Rows.add(matureWeight[bin], table.bar(), stock.mature.bar(), pass.surveysFrom(), pass.years() + 1);
        } else {
            exposedBackward(bin, immatureWeight[bin], stock.immature, stock.immatureM, exposure, pass);
            exposedBackward(bin, matureWeight[bin], stock.mature, stock.matureM, exposure, pass);
        }
        Arrays.fill(table.bar(), pass.from(), pass.years() + 1, 0);
    }

    private void exposedBackward(
            int bin, double weight, Table crab, NaturalMortality mortality, Table exposed, Pass pass) {
        double[] bar = table.bar();
        double[] numbers = crab.rows()[bin];
        double[] numbersBar = crab.bar();
        double[] mean = exposed.rows()[bin];
        double[] meanBar = exposed.bar();
        double[] alive = mortality.toFishery;
        double[] mortalityBar = mortality.bar;
        double time = mortality.timing.fishery();
        for (int year = pass.from(); year < pass.years(); year++) {
            double both = bar[year] * weight * alive[year];
            double byMean = both * numbers[year];
            numbersBar[year] += both * mean[year];
            meanBar[year] += byMean;
            mortalityBar[year] -= time * byMean * mean[year];
        }
    }
}

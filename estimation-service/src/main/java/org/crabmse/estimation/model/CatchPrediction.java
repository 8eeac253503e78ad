package org.crabmse.estimation.model;

import org.crabmse.population.Fate;

/** A fleet's catch: its rate, times its gear's curve for that fate, times the exposed crab. */
final class CatchPrediction extends Prediction {
    private final Shared shared;
    private final int sex;
    private final int fleet;
    private final Fate fate;
    private final FleetRates rates;
    private final double[] biomass;
    private final double[] biomassBars;

    CatchPrediction(Shared shared, SexModel sex, int fleet, Fate fate, Exposed crab) {
        super(crab.numbers.values(), crab.numbers.bar());
        this.shared = shared;
        this.sex = sex.index;
        this.fleet = fleet;
        this.fate = fate;
        biomass = crab.biomass.values();
        biomassBars = crab.biomass.bar();
        rates = sex.fishing.fleets[fleet];
    }

    @Override
    void forward(Layout layout, int year) {
        int gear = layout.sexes[sex].fleets()[fleet].gear()[year];
        begin(rates.rate[year], gear == Layout.NONE ? null : shared.gears[gear].of(fate));
        double count = 0;
        double weight = 0;
        for (int j = 0; j < curve.length; j++) {
            count += curve[j] * numbers[j];
            weight += curve[j] * biomass[j];
        }
        millions = scale * count;
        biomassKt = scale * weight;
    }

    @Override
    void backward(Layout layout, int year) {
        double countBar = scale * millionsBar;
        double weightBar = scale * biomassBar;
        for (int j = 0; j < curve.length; j++) {
            double share = curve[j];
            curveBar[j] += countBar * numbers[j] + weightBar * biomass[j];
            numbersBar[j] += countBar * share;
            biomassBars[j] += weightBar * share;
        }
        rates.logBar[year] += wholeScaleLogBar();
    }
}

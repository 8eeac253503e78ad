package org.crabmse.assessment.tcsam.dynamics;

import org.crabmse.assessment.kernel.Totals;
import org.crabmse.assessment.tcsam.parameters.ParameterSchedule;
import org.crabmse.population.Fate;

/** A fleet's catch: its rate, times its gear's curve for that fate, times the exposed crab. */
final class CatchPrediction extends Prediction {
    private final PeriodValues periods;
    private final int sex;
    private final int fleet;
    private final Fate fate;
    private final ExposedNumbers exposed;
    private final double[] rateLogBar;

    CatchPrediction(PeriodValues periods, SexModel sex, int fleet, Fate fate, ExposedNumbers exposed) {
        super(periods.space, sex.fishing.fleets[fleet].rate);
        this.periods = periods;
        this.sex = sex.index;
        this.fleet = fleet;
        this.fate = fate;
        rateLogBar = sex.fishing.fleets[fleet].logBar;
        this.exposed = exposed;
    }

    @Override
    int curveIn(ParameterSchedule schedule, int year) {
        int gear = schedule.sexes[sex].fleets()[fleet].gear()[year];
        return gear == ParameterSchedule.NONE ? NONE : periods.curveOf(schedule, gear, fate);
    }

    @Override
    void sumOverBins(int offset) {
        crab = exposed.rows + offset;
        crabBar = exposed.bar + offset;
        Totals.KERNEL.ofCatch(space, this);
    }

    @Override
    public void backward() {
        Totals.KERNEL.ofCatchBackward(space, this);
        for (int y = 0; y < years; y++) {
            rateLogBar[firstYear + y] += wholeScaleLogBar(y);
        }
    }
}

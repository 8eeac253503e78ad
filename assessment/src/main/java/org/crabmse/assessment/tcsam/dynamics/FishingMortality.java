package org.crabmse.assessment.tcsam.dynamics;

import static org.crabmse.assessment.kernel.Mortality.FLEETS;
import static org.crabmse.assessment.kernel.Workspace.SPAN;

import java.util.Arrays;
import org.crabmse.assessment.kernel.Mortality;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.tcsam.parameters.ParameterSchedule;
import org.crabmse.population.Fate;

/** All fleets on one sex, by year. {@link Mortality} gives the equations. */
public final class FishingMortality {
    final FleetRates[] fleets;

    /** A row for each year. */
    final int exposure;

    final int exposureSlope;

    /** A row for each year of a span. The forward sweep keeps F itself there. */
    final int deathRateBar;

    private final int survival;
    private final PeriodValues periods;
    private final Workspace space;

    /** By fleet and year, with idle fleets up to a whole number of groups. */
    private final int[][] dead;

    private final double[][] rates;

    FishingMortality(FleetRates[] fleets, PeriodValues periods, int capacity) {
        this.fleets = fleets;
        this.periods = periods;
        space = periods.space;
        survival = space.rows(capacity);
        exposure = space.rows(capacity);
        exposureSlope = space.rows(capacity);
        deathRateBar = space.rows(SPAN);
        dead = new int[(fleets.length + FLEETS - 1) / FLEETS * FLEETS][capacity];
        rates = new double[dead.length][];
        for (int fleet = 0; fleet < dead.length; fleet++) {
            Arrays.fill(dead[fleet], space.idle);
            rates[fleet] = fleet < fleets.length ? fleets[fleet].rate : new double[capacity];
        }
    }

    int survival(int year) {
        return survival + year * space.bins;
    }

    void bind(ParameterSchedule schedule, int sex, int year) {
        for (int fleet = 0; fleet < fleets.length; fleet++) {
            int gear = schedule.sexes[sex].fleets()[fleet].gear()[year];
            dead[fleet][year] =
                    gear == ParameterSchedule.NONE ? space.idle : periods.curveOf(schedule, gear, Fate.DEAD);
        }
    }

    public void forwardRates(ParameterSchedule.OfSex schedule, double[] theta, int from, int to) {
        for (int fleet = 0; fleet < fleets.length; fleet++) {
            fleets[fleet].forward(schedule.fleets()[fleet], theta, from, to);
        }
    }

    public void backwardRates(ParameterSchedule.OfSex schedule, double[] gradient, int from, int to) {
        for (int fleet = 0; fleet < fleets.length; fleet++) {
            fleets[fleet].backward(schedule.fleets()[fleet], gradient, from, to);
            boolean[] gearUsed = periods.gearUsed;
            int[] gears = schedule.fleets()[fleet].gear();
            for (int year = from; year < to; year++) {
                if (gears[year] != ParameterSchedule.NONE) {
                    gearUsed[gears[year]] = true;
                }
            }
        }
    }

    void forward(int firstYear, int years) {
        int deathRate = deathRateBar;

        for (int fleet = 0; fleet < fleets.length; fleet += FLEETS) {
            Mortality.KERNEL.add(space, firstYear, years, dead, rates, fleet, deathRate);
        }
        int row = firstYear * space.bins;
        Mortality.KERNEL.survive(space, years, deathRate, survival + row, exposure + row, exposureSlope + row);
    }

    void backward(int firstYear, int years) {
        for (int fleet = 0; fleet < fleets.length; fleet++) {
            if (fleet % FLEETS == 0) {
                Mortality.KERNEL.addBackward(space, firstYear, years, dead, rates, fleet, deathRateBar);
            }
            double[] logBar = fleets[fleet].logBar;
            double[] rate = rates[fleet];
            int first = fleet % FLEETS;
            for (int y = 0; y < years; y++) {
                logBar[firstYear + y] += space.sum(FLEETS * y + first) * rate[firstYear + y];
            }
        }
    }
}

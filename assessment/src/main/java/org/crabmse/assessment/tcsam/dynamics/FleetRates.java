package org.crabmse.assessment.tcsam.dynamics;

import org.crabmse.assessment.kernel.ElementaryFunctions;
import org.crabmse.assessment.kernel.Workspace;
import org.crabmse.assessment.scalar.RowOperations;
import org.crabmse.assessment.tcsam.parameters.ParameterSchedule;

/** One fleet's fully selected capture rate on one sex, by year. */
final class FleetRates {
    final double[] rate;
    final double[] logBar;

    private final int[][] calibrations;
    private final double[] calibrated;
    private final double[] calibratedLogBar;

    FleetRates(ParameterSchedule schedule, int capacity) {
        // The kernel takes whole vectors, and so writes past the last year.
        rate = new double[capacity + Workspace.LANES];
        logBar = new double[capacity];
        calibrations = schedule.calibrations.all().stream()
                .map(years -> years.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        calibrated = new double[calibrations.length];
        calibratedLogBar = new double[calibrations.length];
    }

    void forward(ParameterSchedule.Fishing fishing, double[] theta, int from, int to) {
        int[] calibration = fishing.calibration();
        int byEffortTo = from;
        for (int year = from; year < to; year++) {
            byEffortTo = calibration[year] == ParameterSchedule.NONE ? byEffortTo : year + 1;
            rate[year] = fishing.gear()[year] == ParameterSchedule.NONE || calibration[year] != ParameterSchedule.NONE
                    ? Double.NEGATIVE_INFINITY
                    : fishing.logRate().value(year, theta);
        }
        ElementaryFunctions.KERNEL.exp(0, 1, rate, from, rate, from, Workspace.padded(to - from));
        for (int i = 0; byEffortTo > from && i < calibrations.length; i++) {
            calibrated[i] = RowOperations.sumAt(calibrations[i], rate);
        }
        for (int year = from; year < byEffortTo; year++) {
            if (calibration[year] != ParameterSchedule.NONE) {
                rate[year] = fishing.effortShare()[year] * calibrated[calibration[year]];
            }
        }
    }

    void backward(ParameterSchedule.Fishing fishing, double[] gradient, int from, int to) {
        int[] calibration = fishing.calibration();
        for (int year = from; year < to; year++) {
            if (calibration[year] != ParameterSchedule.NONE) {
                calibratedLogBar[calibration[year]] += logBar[year];
                logBar[year] = 0;
            }
        }
        fishing.logRate().backward(from, to, logBar, gradient);
        for (int i = 0; i < calibrations.length; i++) {
            for (int k = 0; calibratedLogBar[i] != 0 && k < calibrations[i].length; k++) {
                int year = calibrations[i][k];
                fishing.logRate().backward(year, calibratedLogBar[i] * rate[year] / calibrated[i], gradient);
            }
            calibratedLogBar[i] = 0;
        }
    }
}

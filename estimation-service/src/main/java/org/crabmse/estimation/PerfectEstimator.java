package org.crabmse.estimation;

import org.crabmse.events.Observation;

/** Managers know the true stock. */
final class PerfectEstimator implements Estimator {
    @Override
    public Result assess(Observation observation) {
        Observation.Truth truth = observation.truth();
        if (truth == null) {
            throw new IllegalArgumentException(
                    "the observation lacks the true stock, which the perfect estimator needs");
        }
        return new Result(truth.stock(), null);
    }
}

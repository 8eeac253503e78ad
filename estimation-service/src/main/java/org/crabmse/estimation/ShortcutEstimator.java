package org.crabmse.estimation;

import org.crabmse.events.Observation;

/** Managers see the true stock through the scenario's errors, which the operating model draws like any other data. */
final class ShortcutEstimator implements Estimator {
    @Override
    public Result assess(Observation observation) {
        if (observation.shortcut() == null) {
            throw new IllegalArgumentException(
                    "the observation lacks the stock with its errors, which the shortcut estimator needs");
        }
        return new Result(observation.shortcut(), null);
    }
}

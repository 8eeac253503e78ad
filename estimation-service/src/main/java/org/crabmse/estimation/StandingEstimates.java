package org.crabmse.estimation;

import java.util.Objects;
import org.crabmse.events.Observation;

/** Between assessments the data still go in, but the last estimates stand, unless that fit failed. */
final class StandingEstimates implements Estimator {
    private final Estimator yearly;
    private Result standing = new Result(null, null);

    StandingEstimates(Estimator yearly) {
        this.yearly = yearly;
    }

    @Override
    public Result assess(Observation observation) {
        Result result = yearly.assess(observation);
        if (Objects.requireNonNullElse(observation.offYear(), false) && standing.estimates() != null) {
            return new Result(standing.estimates(), null, standing.rule(), standing.requested());
        }
        standing = result;
        return result;
    }
}

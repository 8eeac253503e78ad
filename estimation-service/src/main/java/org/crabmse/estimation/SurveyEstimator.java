package org.crabmse.estimation;

import java.util.function.Function;
import org.crabmse.advice.RuleRequests;
import org.crabmse.advice.SurveyAdvisor;
import org.crabmse.advice.SurveyRecord;
import org.crabmse.events.Observation;
import org.crabmse.events.Trajectory;
import org.crabmse.study.Study;
import org.crabmse.study.stock.History;

/** Managers read the survey, with no model. With no new survey they keep their last reading. */
record SurveyEstimator(SurveyAdvisor advisor, SurveyRecord surveys, RuleRequests requests) implements Estimator {
    static Function<Trajectory, Estimator> prepare(Study study) {
        SurveyAdvisor advisor = new SurveyAdvisor(study, new History(study.stock()));
        return trajectory -> new SurveyEstimator(
                advisor.of(study.rule(trajectory.rule())),
                advisor.recordUpTo(study.firstYear()),
                new RuleRequests(study.rule(trajectory.rule()), study.stock()));
    }

    @Override
    public Result assess(Observation observation) {
        surveys.add(observation);
        return new Result(advisor.advise(surveys, null), null, null, requests.estimated(surveys::latest, null));
    }
}

package org.crabmse.estimation;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.crabmse.advice.RuleRequests;
import org.crabmse.advice.SurveyAdvisor;
import org.crabmse.advice.SurveyRecord;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.events.Observation;
import org.crabmse.events.Trajectory;
import org.crabmse.study.Study;
import org.crabmse.study.stock.History;

/** The state reads the survey for its TAC, and the assessment gives the federal OFL, ABC and reference points. */
record SurveyAndAssessmentEstimator(
        SurveyAdvisor advisor, SurveyRecord surveys, Estimator assessment, RuleRequests requests) implements Estimator {
    static Function<Trajectory, Estimator> prepare(Study study) {
        SurveyAdvisor advisor = new SurveyAdvisor(study, new History(study.stock()));
        Function<Trajectory, Estimator> assessments = AssessmentEstimator.prepare(study);
        return trajectory ->
                !study.rule(trajectory.rule()).readsSurvey(study.settings().estimator())
                        ? assessments.apply(trajectory)
                        : new SurveyAndAssessmentEstimator(
                                advisor.of(study.rule(trajectory.rule())),
                                advisor.recordUpTo(study.firstYear()),
                                assessments.apply(trajectory),
                                new RuleRequests(study.rule(trajectory.rule()), study.stock()));
    }

    @Override
    public Optional<AssessmentModel> model() {
        return assessment.model();
    }

    /** The survey is still read every year. */
    @Override
    public Estimator atIntervals() {
        return new SurveyAndAssessmentEstimator(advisor, surveys, assessment.atIntervals(), requests);
    }

    @Override
    public Result assess(Observation in) {
        surveys.add(in);
        Result fitted = assessment.assess(in);
        return fitted.estimates() == null
                ? fitted
                : new Result(
                        advisor.advise(
                                surveys,
                                new SurveyAdvisor.Assessed(fitted.estimates(), Objects.requireNonNull(fitted.rule()))),
                        fitted.fit(),
                        null,
                        fitted.requested() == null
                                ? null
                                : fitted.requested().withNumbers(requests.numbers(surveys::latest)));
    }
}

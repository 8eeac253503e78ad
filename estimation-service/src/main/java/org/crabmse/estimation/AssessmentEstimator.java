package org.crabmse.estimation;

import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import org.crabmse.advice.Advisor;
import org.crabmse.advice.FemaleIndex;
import org.crabmse.advice.PerceivedStock;
import org.crabmse.advice.RuleRequests;
import org.crabmse.assessment.ModelFamilies;
import org.crabmse.assessment.fit.FitResult;
import org.crabmse.assessment.fit.Fitter;
import org.crabmse.assessment.model.AssessmentModel;
import org.crabmse.assessment.model.FittedPopulation;
import org.crabmse.assessment.model.Objective;
import org.crabmse.assessment.model.YearData;
import org.crabmse.events.Estimates;
import org.crabmse.events.Fit;
import org.crabmse.events.Observation;
import org.crabmse.events.Trajectory;
import org.crabmse.population.RateAverage;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Study;
import org.crabmse.study.SurveyDesign;
import org.crabmse.study.stock.History;

/** Refits the full assessment each year. It is given the stock's history and the observations, and never the scenario. */
public final class AssessmentEstimator implements Estimator {
    /** The fit to the history, from which every trajectory starts. */
    private static final class Base {
        final Fitter fitter;
        final FitResult first;

        /** Scratch space for as many fits as run at once. The last one returned is the warmest in the cache. */
        private final Deque<Objective> idle = new ConcurrentLinkedDeque<>();

        Base(Study study, double tolerance) {
            fitter = new Fitter(ModelFamilies.refittedIn(study), tolerance);
            first = withObjective(objective -> {
                FitResult fit = fitter.fitAll(objective);
                fitter.tightenForUncertainty(objective);
                return fit;
            });
            if (!first.converged()) {
                throw new IllegalStateException(
                        "the assessment does not converge on the stock's history; see 'crab-mse assess'");
            }
        }

        <T> T withObjective(Function<Objective, T> work) {
            Objective objective = Objects.requireNonNullElseGet(
                    idle.pollFirst(), () -> fitter.model().newObjective());
            T result = work.apply(objective);
            idle.addFirst(objective);
            return result;
        }
    }

    private final Base base;
    private final Advisor advisor;
    private final RuleRequests requests;
    private final FemaleIndex femaleIndex;
    private final RateAverage rateAverage;
    private final Fitter fitter;
    private double femaleCv;

    private AssessmentEstimator(Base base, Study study, RuleSpec rule, Advisor advisor, FemaleIndex femaleIndex) {
        requests = new RuleRequests(rule, study.stock());
        this.base = base;
        this.advisor = advisor;
        this.femaleIndex = femaleIndex;
        rateAverage = study.settings().management().rateAverage();
        fitter = base.fitter.copy();
        femaleCv = femaleIndex.cvIn(study.firstYear());
    }

    /** Fits the history once, for all trajectories. */
    public static Function<Trajectory, Estimator> prepare(Study study) {
        return prepare(study, Fitter.REFIT_TOLERANCE);
    }

    /** The same, with another stopping rule for the refits. */
    public static Function<Trajectory, Estimator> prepare(Study study, double tolerance) {
        Base base = new Base(study, tolerance);
        History history = new History(study.stock());
        FemaleIndex females = new FemaleIndex(study.stock());
        Map<String, Advisor> byRule = new ConcurrentHashMap<>();
        return trajectory -> new AssessmentEstimator(
                base,
                study,
                study.rule(trajectory.rule()),
                byRule.computeIfAbsent(trajectory.rule(), rule -> Advisor.of(study, history, study.rule(rule))),
                females);
    }

    @Override
    public Result assess(Observation observation) {
        if (observation.year() == fitter.model().stock().assessmentYear()) {
            return result(fitter.model(), objective -> {
                objective.project(fitter.model());
                return base.first;
            });
        }
        femaleCv = femaleIndex.cvIn(observation, femaleCv);
        Result refit = result(fitter.model(), objective -> fitter.refit(data(observation), objective));
        return Objects.requireNonNullElse(observation.checkRefit(), false) ? checked(refit) : refit;
    }

    /** A refit that failed gave no advice to check, and is an incident already. */
    private Result checked(Result refit) {
        Estimates estimates = refit.estimates();
        Fit fit = Objects.requireNonNull(refit.fit());
        if (estimates == null) {
            return refit;
        }
        Fit.Check check = AdviceGap.between(estimates, tightFit().estimates());
        return new Result(
                estimates,
                new Fit(fit.status(), fit.parameters(), fit.evaluations(), check),
                refit.rule(),
                refit.requested());
    }

    @Override
    public Optional<AssessmentModel> model() {
        return Optional.of(fitter.model().copy());
    }

    /** Fits the data so far again, tightly and with fresh curvature, and changes nothing: a check on the fast refit. */
    public Result tightFit() {
        Fitter copy = fitter.copy();
        return result(copy.model(), copy::fitAll);
    }

    private Result result(AssessmentModel model, Function<Objective, FitResult> fitting) {
        return base.withObjective(objective -> {
            FitResult fit = fitting.apply(objective);
            if (!fit.converged()) {
                return new Result(null, message(fit));
            }
            FittedPopulation fitted = objective.population(model);
            PerceivedStock stock = advisor.perceive(fitted.state(rateAverage), femaleCv);
            return new Result(
                    advisor.advise(stock),
                    message(fit),
                    stock.levels().rule(),
                    requests.estimated(
                            stock::july,
                            new RuleRequests.Past(
                                    fitted.lastYear(),
                                    (sex, year) -> fitted.meanMatingBiomassKt(sex, new int[] {year}),
                                    fitted::recruitsMillions)));
        });
    }

    private static YearData data(Observation observation) {
        return new YearData(
                observation.closedFleets(),
                observation.totals().stream()
                        .map(datum -> new YearData.Total(
                                datum.series(),
                                datum.value(),
                                datum.cv(),
                                Objects.requireNonNullElse(datum.yearsLate(), 0)))
                        .toList(),
                observation.sizes().stream()
                        .filter(datum -> !SurveyDesign.isSample(datum.series()))
                        .map(datum -> new YearData.Sizes(
                                datum.series(),
                                datum.sampleSize(),
                                datum.counts(),
                                Objects.requireNonNullElse(datum.yearsLate(), 0)))
                        .toList());
    }

    private static Fit message(FitResult fit) {
        Fit.Status status = switch (fit.status()) {
            case CONVERGED -> Fit.Status.CONVERGED;
            case RESTARTED -> Fit.Status.RESTARTED;
            case FAILED -> Fit.Status.FAILED;
        };
        return new Fit(status, fit.parameters(), fit.evaluations());
    }
}

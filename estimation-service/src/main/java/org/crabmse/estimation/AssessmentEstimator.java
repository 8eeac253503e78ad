package org.crabmse.estimation;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.crabmse.estimation.fit.Fitter;
import org.crabmse.estimation.model.Evaluator;
import org.crabmse.estimation.model.FittedStock;
import org.crabmse.estimation.model.Model;
import org.crabmse.events.Estimates;
import org.crabmse.events.Fit;
import org.crabmse.events.Observation;
import org.crabmse.events.Trajectory;
import org.crabmse.events.advice.Advisor;
import org.crabmse.population.Biology;
import org.crabmse.population.FishingPattern;
import org.crabmse.population.Gear;
import org.crabmse.population.Numbers;
import org.crabmse.population.Sex;
import org.crabmse.population.Tier3;
import org.crabmse.population.Timing;
import org.crabmse.study.Management;
import org.crabmse.study.Study;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockModel;

/** Refits the full assessment each year. It is given the stock's history and the observations, and never the scenario. */
public final class AssessmentEstimator implements Estimator {
    /** The fit to the history, from which every trajectory starts. */
    private static final class Base {
        final Fitter fitter;
        final Advisor advisor;
        final int[] averageYears;
        final Result first;

        /** Scratch space for as many fits as run at once. The last one returned is the warmest in the cache. */
        private final Deque<Evaluator> idle = new ConcurrentLinkedDeque<>();

        Base(Stock stock, Management management, int years) {
            fitter = new Fitter(new Model(stock, years - 1));
            advisor = Advisor.of(management, new StockModel(stock));
            averageYears = management.averageYears(stock).between(stock.firstYear(), stock.lastYear());
            first = assess(fitter.model(), fitter::fitAll);
            if (first.estimates() == null) {
                throw new IllegalStateException(
                        "the assessment does not converge on the stock's history; see 'crab-mse assess'");
            }
        }

        Result assess(Model model, Function<Evaluator, Fit> fitting) {
            Evaluator evaluator = Objects.requireNonNullElseGet(idle.pollFirst(), () -> new Evaluator(fitter.model()));
            Fit fit = fitting.apply(evaluator);
            Estimates estimates = fit.status() == Fit.Status.FAILED
                    ? null
                    : advisor.advise(belief(model.stock(), evaluator.stock(model)));
            idle.addFirst(evaluator);
            return new Result(estimates, fit);
        }

        private Advisor.Belief belief(Stock stock, FittedStock fitted) {
            int last = fitted.lastYear();
            List<Biology> sexes = fitted.biology();
            List<Numbers> lastJuly = fitted.july(last);
            List<Numbers> lastMating = new ArrayList<>();
            for (Biology biology : sexes) {
                int sex = lastMating.size();
                List<Gear> gears = IntStream.range(0, stock.fleets().size())
                        .mapToObj(fleet -> fitted.gear(sex, fleet, last))
                        .toList();
                lastMating.add(biology.before(
                        Timing.Event.MATING, lastJuly.get(sex), Gear.totalDeathRate(gears, biology.bins())));
            }
            FishingPattern pattern = FishingPattern.recent(
                    fitted::gear,
                    stock.patternSpan(last),
                    advisor.legalMales().management().rateAverage());
            Advisor.Averages averages = new Advisor.Averages(
                    fitted.meanRecruitsMillions(),
                    fitted.meanMatingBiomassKt(Sex.MALE, averageYears),
                    fitted.meanMatingBiomassKt(Sex.FEMALE, averageYears));
            return new Advisor.Belief(
                    new Tier3(sexes, pattern),
                    fitted.july(last + 1),
                    lastJuly,
                    lastMating,
                    averages,
                    fitted.maleCatchability());
        }
    }

    private final Base base;
    private final Fitter fitter;

    private AssessmentEstimator(Base base) {
        this.base = base;

        fitter = base.fitter.copy();
    }

    /** Fits the history once, for all trajectories. */
    public static Function<Trajectory, Estimator> prepare(Study study) {
        Base base = new Base(
                study.stock(), study.settings().management(), study.settings().years());
        return trajectory -> new AssessmentEstimator(base);
    }

    @Override
    public Result assess(Observation observation) {
        if (observation.year() == fitter.model().stock().assessmentYear()) {
            return base.first;
        }
        return base.assess(fitter.model(), evaluator -> fitter.refit(observation, evaluator));
    }

    /** Fits the data so far again, tightly and with fresh curvature, and changes nothing: a check on the fast refit. */
    public Result tightFit() {
        Fitter copy = fitter.copy();
        return base.assess(copy.model(), copy::fitAll);
    }
}

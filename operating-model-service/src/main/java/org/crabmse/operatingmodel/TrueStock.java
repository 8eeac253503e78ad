package org.crabmse.operatingmodel;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.advice.TacLimiter;
import org.crabmse.events.Decision;
import org.crabmse.events.Estimates;
import org.crabmse.events.Fit;
import org.crabmse.events.LastSeason;
import org.crabmse.events.Message;
import org.crabmse.events.Observation;
import org.crabmse.events.Outcome;
import org.crabmse.events.Trajectory;
import org.crabmse.operatingmodel.random.AutocorrelatedFactor;
import org.crabmse.operatingmodel.random.ReplicateDraws;
import org.crabmse.operatingmodel.truth.TrueHistory;
import org.crabmse.population.CatchFunction;
import org.crabmse.population.Fate;
import org.crabmse.population.Maturity;
import org.crabmse.population.Numbers;
import org.crabmse.population.ProjectedYear;
import org.crabmse.population.Spawning;
import org.crabmse.population.StockYear;
import org.crabmse.population.Weights;
import org.crabmse.study.RebuildingPlan;
import org.crabmse.study.Study;
import org.crabmse.study.TacLimits;
import org.crabmse.study.stock.Standing;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.truth.Implementation;
import org.jspecify.annotations.Nullable;

/** The true stock of one trajectory. */
final class TrueStock {
    private final ScenarioModel model;
    private final ReplicateDraws random;
    private final RecruitmentProcess recruitment;
    private final Observer observer;
    private final TrueHistory history;
    private final @Nullable TacLimits limits;
    private final @Nullable TwinStock unfished;
    private final @Nullable TwinStock reduced;

    /** For each year so far, a mark of the estimates that its decision answered. */
    private final int[] answered;

    private int yearsFished;
    private Standing standing;
    private double overfishingKt = Double.NaN;
    private double lastTacKt;
    private double oflEstimateKt = Double.POSITIVE_INFINITY;

    TrueStock(ScenarioModel model, Trajectory trajectory) {
        this.model = model;
        Study study = model.study();
        random = new ReplicateDraws(study.settings().seed(), trajectory.replicate());
        recruitment = new RecruitmentProcess(model, random);
        history = model.newHistory(random, recruitment);
        RebuildingPlan plan = study.settings().metrics().rebuilding();
        unfished = plan == null ? null : new TwinStock(model, random, plan, 0);
        reduced = plan == null || plan.tMax() != RebuildingPlan.LongestTime.REDUCED_FISHING
                ? null
                : new TwinStock(model, random, plan, RebuildingPlan.REDUCED_SHARE);
        observer = new Observer(model, trajectory, history, recruitment::anomaly);
        answered = new int[study.settings().years()];
        limits = study.rule(trajectory.rule()).boundLimits();
        standing = Standing.of(history.state(), model.convention());
        lastTacKt = Objects.requireNonNullElse(model.beforeStart().tacKt(), 0.0);
    }

    /** What managers see before the first TAC. It changes nothing, so a trajectory needs no state until then. */
    Observation first() {
        return observer.first();
    }

    /** Fishes one year, and reports its outcome and then what managers see of it. */
    void fish(Decision decision, Consumer<Message> out) {
        int year = decision.year();
        answered[yearsFished++] = mark(decision);
        Outcome.Quota quota = quota(TacLimiter.apply(decision, limits, lastTacKt))
                .recording(model.study().settings().metrics().recordedNames(), decision);
        lastTacKt = quota.tacKt();
        if (decision.estimates() != null && decision.estimates().modelled()) {
            oflEstimateKt = decision.estimates().oflKt();
        }
        List<Numbers> july = history.july();
        StockYear biology = model.gear()
                .withinLimits(
                        history.comingYear(),
                        july,
                        tried -> rate(year, quota, tried.catchCurve(july)).rate());
        FishingRateSearch.Found found = rate(year, quota, biology.catchCurve(july));
        Spawning spawning = model.study().stock().referencePoints().spawning();
        RecruitmentProcess.YearClass recruits =
                recruitment.next(year, july, () -> biology.spawningKt(spawning, july, found.rate()));
        List<ProjectedYear> sexes = recruits.crab()
                .dividing(biology)
                .project(july, found.rate(), recruits.crab().millions());
        Standing before = standing;
        double overfishingBeforeKt = Double.isNaN(overfishingKt) ? overfishingKt() : overfishingKt;
        history.add(sexes, recruits.crab());
        standing = Standing.of(history.state(), model.convention());
        overfishingKt = overfishingKt();
        Double beforeFloorKt = model.years().followsGmacs()
                        && overfishingBeforeKt > before.limit().oflKt()
                ? before.limit().oflKt()
                : null;
        Outcome.Harvest harvest = harvest(found, sexes);
        Outcome outcome = new Outcome(
                decision.trajectory(),
                year,
                quota,
                harvest,
                status(sexes, recruits, before, overfishingBeforeKt),
                decision.estimates(),
                decision.fit(),
                model.study().detailed() ? detail(year, biology, sexes, harvest, recruits, beforeFloorKt) : null);
        Observation observation = year < model.study().lastYear()
                ? observer.after(year, sexes, new LastSeason(lastTacKt == 0, lastTacKt, decision.memory()))
                : null;
        out.accept(outcome);
        if (observation != null) {
            out.accept(observation);
        }
    }

    /** Whether the decision answers once more the assessment of a year that has been fished, as after a restart. */
    boolean repeats(Decision decision) {
        long index = (long) decision.year() - model.study().firstYear();
        return index >= 0 && index < yearsFished && answered[(int) index] == mark(decision);
    }

    private static int mark(Decision decision) {
        Estimates copied = decision.estimates();
        return copied == null ? 0 : Objects.hash(copied.mmbKt(), copied.oflKt());
    }

    /** Managers stop at their OFL, and the fleet then misses what they allow by the implementation error. */
    private FishingRateSearch.Found rate(int year, Outcome.Quota quota, CatchFunction curve) {
        FishingRateSearch search = new FishingRateSearch(model.scenario().fishery());
        boolean fixed = quota.source() == Outcome.Source.FIXED;
        FishingRateSearch.Found allowed =
                search.find(curve, quota.tacKt(), fixed ? Double.POSITIVE_INFINITY : oflEstimateKt);
        Implementation error = model.scenario().implementation();
        double factor = error == null || fixed
                ? 1
                : error.bias()
                        * AutocorrelatedFactor.lognormal(
                                Math.sqrt(FastMath.log1p(error.cv() * error.cv())),
                                random.of(year, "implementation").normal());
        if (factor == 1) {
            return allowed;
        }
        FishingRateSearch.Found taken =
                search.find(curve, factor * curve.at(allowed.rate()).retainedKt(), Double.POSITIVE_INFINITY);
        return taken.limit() == Outcome.Limit.NONE ? new FishingRateSearch.Found(taken.rate(), allowed.limit()) : taken;
    }

    private Outcome.Quota quota(Decision decision) {
        if (decision.memory() != null && decision.memory().length() > Decision.MOST_MEMORY) {
            throw new IllegalArgumentException(
                    "the rule's memory is longer than " + Decision.MOST_MEMORY + " characters");
        }
        Double fixed = model.scenario().fishery().fixedCatchKt().get(decision.year());
        Double tacKt = decision.tacKt();
        if (fixed != null) {
            return new Outcome.Quota(fixed, Outcome.Source.FIXED, decision.branch(), null);
        }
        if (tacKt != null && tacKt >= 0 && tacKt <= Decision.MOST_TAC_KT) {
            return new Outcome.Quota(tacKt + 0.0, Outcome.Source.RULE, decision.branch(), decision.cap());
        }
        boolean failedFit = decision.fit() != null && decision.fit().status() == Fit.Status.FAILED;
        double fallbackKt = switch (model.study().settings().fallback()) {
            case LAST_TAC -> lastTacKt;
            case CLOSE -> 0;
            case STOP ->
                throw new IllegalStateException((failedFit ? "the fit failed twice" : "the rule gave the TAC " + tacKt)
                        + ", and the study's fallback is to stop");
        };
        return new Outcome.Quota(
                fallbackKt,
                failedFit ? Outcome.Source.FAILED_FIT : Outcome.Source.INVALID_TAC,
                decision.branch(),
                null,
                tacKt != null && tacKt > 0 && Double.isFinite(tacKt) ? tacKt : null);
    }

    private static Outcome.Harvest harvest(FishingRateSearch.Found found, List<ProjectedYear> sexes) {
        double retained = 0;
        double discarded = 0;
        double dead = 0;
        for (ProjectedYear sex : sexes) {
            for (int fleet = 0; fleet < sex.fleetCount(); fleet++) {
                retained += fleet == Stock.DIRECTED ? sex.caughtKt(fleet, Fate.RETAINED) : 0;
                discarded += sex.caughtKt(fleet, Fate.DISCARDED);
                dead += sex.deathsKt(fleet);
            }
        }
        return new Outcome.Harvest(found.rate(), found.limit(), retained, discarded, dead);
    }

    private Outcome.TrueState status(
            List<ProjectedYear> sexes, RecruitmentProcess.YearClass recruits, Standing now, double nowOverfishingKt) {
        ProjectedYear males = sexes.get(0);
        Weights weights = males.weights();

        return new Outcome.TrueState(
                weights.matureBiomassKt(males.july()),
                males.matingBiomassKt(),
                weights.matureBiomassKt(males.next()),
                sexes.size() > 1 ? sexes.get(1).matingBiomassKt() : 0,
                model.legalMales().exploitableKt(weights, males.july(), males.atMating()),
                recruits.crab().millions(),
                now.limit().bMsyKt(),
                now.rule().fMsy(),
                nowOverfishingKt,
                overfishingKt);
    }

    private double overfishingKt() {
        return standing.overfishingKt(history.july(), model.years().followsGmacs() ? history.comingYear() : null);
    }

    private Outcome.TrueDetail detail(
            int year,
            StockYear biology,
            List<ProjectedYear> sexes,
            Outcome.Harvest harvest,
            RecruitmentProcess.YearClass recruits,
            @Nullable Double oflBeforeFloorKt) {
        ProjectedYear males = sexes.get(0);
        CpueModel fleet = model.cpue().in(biology);
        double cpue = fleet.cpue(males);
        List<Numbers> mating = sexes.stream().map(ProjectedYear::atMating).toList();
        Spawning large = model.largeMales();
        return new Outcome.TrueDetail(
                model.spawningKt(biology, sexes),
                males.atMating().total(Maturity.MATURE),
                cpue,
                fleet.effort(males, harvest, cpue),
                biology.naturalMortality(0, Maturity.MATURE),
                recruits.environment(),
                large == null ? null : large.biomassKt(biology::weights, mating),
                unfished == null ? null : unfished.status(year, biology, harvest.directedRate()),
                reduced == null ? null : reduced.status(year, biology, harvest.directedRate()),
                oflBeforeFloorKt);
    }
}

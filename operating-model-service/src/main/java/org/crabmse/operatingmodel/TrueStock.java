package org.crabmse.operatingmodel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.crabmse.events.Decision;
import org.crabmse.events.Fit;
import org.crabmse.events.LastSeason;
import org.crabmse.events.Message;
import org.crabmse.events.Observation;
import org.crabmse.events.Outcome;
import org.crabmse.events.Trajectory;
import org.crabmse.population.Biology;
import org.crabmse.population.CatchCurve;
import org.crabmse.population.Fate;
import org.crabmse.population.Mean;
import org.crabmse.population.Numbers;
import org.crabmse.population.Season;
import org.crabmse.population.Tier3;
import org.crabmse.population.Weights;
import org.crabmse.study.stock.Fleet;
import org.crabmse.study.stock.Stock;

/** The true stock of one trajectory. */
final class TrueStock {
    private final World world;
    private final Recruits recruits;
    private List<Numbers> july;
    private Mean meanRecruits;
    private double lastTacKt;
    private double oflEstimateKt = Double.POSITIVE_INFINITY;

    TrueStock(World world) {
        this.world = world;
        recruits = world.recruits().get();
        july = world.history().july(world.study().firstYear());
        meanRecruits = world.history().meanRecruitment();
    }

    static boolean fished(List<Season> seasons, int fleet) {
        for (Season season : seasons) {
            if (season.fleets().get(fleet).rate() > 0) {
                return true;
            }
        }
        return false;
    }

    /** Fishes one year, and reports its outcome and then what managers see of it. */
    void fish(Decision decision, Consumer<Message> out) {
        Trajectory trajectory = decision.trajectory();
        int year = decision.year();
        Outcome.Quota quota = quota(decision);
        lastTacKt = quota.tacKt();
        if (decision.estimates() != null) {
            oflEstimateKt = decision.estimates().oflKt();
        }
        List<Biology> sexes = world.tier3().sexes();
        RateSearch.Found found = new RateSearch(world.scenario().fishery())
                .find(
                        new CatchCurve(sexes, july, world.fishing()),
                        quota.tacKt(),
                        quota.source() == Outcome.Source.FIXED ? Double.POSITIVE_INFINITY : oflEstimateKt);
        double newRecruits = recruits.millions(
                year, new Draws(world.study().settings().seed(), trajectory.replicate(), year, "recruitment"));
        List<Season> seasons = new ArrayList<>();
        List<Numbers> next = new ArrayList<>();
        for (int sex = 0; sex < sexes.size(); sex++) {
            seasons.add(sexes.get(sex).project(july.get(sex), world.fishing().gears(sex, found.rate()), newRecruits));
            next.add(seasons.get(sex).next());
        }
        Outcome outcome = new Outcome(
                trajectory,
                year,
                quota,
                harvest(found, seasons),
                status(seasons, next, newRecruits),
                decision.estimates(),
                decision.fit());
        july = next;
        meanRecruits = meanRecruits.plus(newRecruits);
        Observation observation = year < world.study().lastYear() ? observe(decision, seasons) : null;
        out.accept(outcome);
        if (observation != null) {
            out.accept(observation);
        }
    }

    private Outcome.Quota quota(Decision decision) {
        if (decision.memory() != null && decision.memory().length() > Decision.MOST_MEMORY) {
            throw new IllegalArgumentException(
                    "the rule's memory is longer than " + Decision.MOST_MEMORY + " characters");
        }
        Double fixed = world.scenario().fishery().fixedCatchKt().get(decision.year());
        Double tacKt = decision.tacKt();
        if (fixed != null) {
            return new Outcome.Quota(fixed, Outcome.Source.FIXED, decision.branch(), null);
        }
        if (tacKt != null && tacKt >= 0 && Double.isFinite(tacKt)) {
            return new Outcome.Quota(tacKt + 0.0, Outcome.Source.RULE, decision.branch(), decision.cap());
        }
        boolean failedFit = decision.fit() != null && decision.fit().status() == Fit.Status.FAILED;
        double fallbackKt = switch (world.study().settings().fallback()) {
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
                null);
    }

    private static Outcome.Harvest harvest(RateSearch.Found found, List<Season> seasons) {
        double retained = 0;
        double discarded = 0;
        double dead = 0;
        for (Season season : seasons) {
            for (int fleet = 0; fleet < season.fleets().size(); fleet++) {
                double kept = season.caughtKt(fleet, Fate.RETAINED);
                double putBack = season.caughtKt(fleet, Fate.DISCARDED);
                retained += fleet == Stock.DIRECTED ? kept : 0;
                discarded += putBack;
                dead += kept + season.fleets().get(fleet).handlingMortality() * putBack;
            }
        }
        return new Outcome.Harvest(found.rate(), found.limit(), retained, discarded, dead);
    }

    private Outcome.TrueState status(List<Season> seasons, List<Numbers> next, double newRecruits) {
        Season males = seasons.get(0);
        Weights weights = males.biology().weights();
        Tier3.Limit limit = world.tier3().limit(july, meanRecruits.value());
        return new Outcome.TrueState(
                weights.matureBiomassKt(males.july()),
                males.matingBiomassKt(),
                weights.matureBiomassKt(males.next()),
                seasons.size() > 1 ? seasons.get(1).matingBiomassKt() : 0,
                world.legalMales().exploitableKt(weights, males.july(), males.atMating()),
                newRecruits,
                limit.b35Kt(),
                world.tier3().f35(),
                limit.oflKt(),
                world.tier3().limit(next, meanRecruits.value()).oflKt());
    }

    private Observation observe(Decision decision, List<Season> seasons) {
        Trajectory trajectory = decision.trajectory();
        int year = decision.year();
        List<Fleet> fleets = world.study().stock().fleets();
        List<String> closed = new ArrayList<>();
        for (int fleet = 0; fleet < fleets.size(); fleet++) {
            if (!fished(seasons, fleet)) {
                closed.add(fleets.get(fleet).name());
            }
        }
        LastSeason last = new LastSeason(lastTacKt == 0, lastTacKt, decision.memory());
        TrueAdvice advice = world.advice();
        if (advice == null) {
            return new Observation(
                    trajectory,
                    year + 1,
                    last,
                    closed,
                    world.sampler().totals(seasons, trajectory.replicate(), year),
                    world.sampler().sizes(seasons, trajectory.replicate(), year),
                    null);
        }
        return new Observation(
                trajectory, year + 1, last, closed, List.of(), List.of(), advice.after(seasons, meanRecruits.value()));
    }
}

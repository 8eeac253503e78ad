package org.crabmse.advice.tuning;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.crabmse.study.LargeMales;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.Trees;
import org.jspecify.annotations.Nullable;

/**
 * A search for a target, and the confirmation of its answer on fresh random numbers.
 *
 * @param seen the trials of the search, by the parameter's value
 * @param answer absent if the metric never crosses the target
 */
public record Tuning(
        TunableParameter parameter,
        Target target,
        long seed,
        List<Trial> seen,
        @Nullable Answer answer) {
    /** The confirmation fails if it misses the target, on the wrong side, by this many standard errors. */
    private static final double ALLOWED_ERRORS = 3;

    /** Runs a study whose rules are the tuned rule at each of the values, and gives their trials in that order. */
    public interface Runner {
        List<Trial> run(Study study, List<Double> values) throws IOException, InterruptedException;
    }

    /**
     * The value that the search found, and its trial with the next seed.
     *
     * @param parameterMcSe the search's error in the metric, over the metric's slope
     */
    public record Answer(Trial found, double parameterMcSe, long freshSeed, Trial fresh) {
        /** The answer carries the search's error, and the confirmation its own. */
        public double bothMcSe() {
            return Math.sqrt(found.mcSe() * found.mcSe() + fresh.mcSe() * fresh.mcSe());
        }

        public double errorsFrom(Target target) {
            return target.miss(fresh) / bothMcSe();
        }

        public boolean refuted(Target target) {
            return target.miss(fresh) > ALLOWED_ERRORS * bothMcSe()
                    && (target.side() == 0 || !target.acceptable(fresh));
        }
    }

    /** Why a search has no answer. */
    public enum Obstacle {
        /** No trial gave the metric a value. */
        UNDEFINED,
        /** The metric is the same in every trial. */
        FLAT,
        /** The metric is nearest the target inside the range, and is farther at both ends. */
        TURNS,
        /** The metric is nearest at an end of the range, past which the rule takes no value. */
        RULE_ENDS,
        /** The metric is nearest at an end of the range. */
        RANGE_ENDS
    }

    public static Tuning run(
            Study study, TunableParameter parameter, Target target, double low, double high, Runner runner)
            throws IOException, InterruptedException {
        long seed = study.settings().seed();
        Tuner tuner = new Tuner(values -> trials(study, seed, parameter, values, runner), target);
        Trial found = tuner.search(low, high).orElse(null);
        Answer answer = found == null
                ? null
                : new Answer(
                        found,
                        found.mcSe() / Math.abs(tuner.slope()),
                        seed + 1,
                        trials(study, seed + 1, parameter, List.of(found.parameter()), runner)
                                .get(0));
        return new Tuning(parameter, target, seed, tuner.seen(), answer);
    }

    /** The trial nearest the target, and of equals the highest. Empty if none has a value. */
    public Optional<Trial> nearest() {
        return defined().stream().reduce((a, b) -> target.miss(a) < target.miss(b) && !same(a, b) ? a : b);
    }

    /** The metric over the trials that gave it a value. */
    public DoubleSummaryStatistics range() {
        return defined().stream().mapToDouble(Trial::metric).summaryStatistics();
    }

    /** Only for a search with no answer. */
    public Obstacle obstacle() {
        Trial nearest = nearest().orElse(null);
        if (nearest == null) {
            return Obstacle.UNDEFINED;
        }
        if (defined().stream().allMatch(trial -> same(trial, nearest))) {
            return Obstacle.FLAT;
        }
        Trial low = seen.get(0);
        Trial high = seen.get(seen.size() - 1);
        if (!same(low, nearest) && !same(high, nearest)) {
            return Obstacle.TURNS;
        }
        double step = 1e-3 * (high.parameter() - low.parameter());
        double beyond = same(high, nearest) ? high.parameter() + step : low.parameter() - step;
        return parameter.fault(beyond).isPresent() ? Obstacle.RULE_ENDS : Obstacle.RANGE_ENDS;
    }

    /** Where a limit holds the catch, trials differ by the rounding of the search for the fleet's rate. */
    private static boolean same(Trial a, Trial b) {
        return Math.abs(a.metric() - b.metric()) <= 1e-8 * Math.abs(b.metric());
    }

    private List<Trial> defined() {
        return seen.stream().filter(trial -> Double.isFinite(trial.metric())).toList();
    }

    /** Runs the study on this seed, with the rule at each of the values. */
    public static List<Trial> trials(
            Study study, long seed, TunableParameter parameter, List<Double> values, Runner runner)
            throws IOException, InterruptedException {
        List<Double> distinct = values.stream().distinct().toList();
        StudyFile settings = Trees.changed(study.settings(), "metrics.most_rows", 1);
        // Trials of a rule's currency would otherwise move the size from which large males are scored.
        LargeMales large = LargeMales.of(study).orElse(null);
        if (large != null) {
            settings = Trees.changed(settings, "metrics.large_males_from_mm", large.fromMm());
        }
        return runner.run(
                study.withSettings(settings.withSeed(seed))
                        .trying(distinct.stream().map(parameter::at).toList()),
                distinct);
    }
}

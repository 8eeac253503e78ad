package org.crabmse.metrics.performance;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.crabmse.events.Outcome;
import org.crabmse.population.Mean;
import org.crabmse.study.Scoring;
import org.crabmse.study.Study;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/**
 * A performance measure. Each replicate gets one score over its scored years, and the replicates' scores give the value
 * and its Monte Carlo error.
 *
 * @param title what pages call it, in a board's words
 * @param score NaN where a replicate has none
 * @param years the years scored; absent for those after the burn-in
 * @param main whether it is printed and charted where the study does not choose
 */
public record Metric(
        String name,
        String title,
        String unit,
        String definition,
        Better better,
        Over over,
        ToDoubleFunction<List<Outcome>> score,
        @Nullable Years years,
        boolean main) {
    /** Which way a metric improves. Rules are not ranked by one that has no such way. */
    public enum Better {
        HIGHER,
        LOWER,
        NEITHER
    }

    /** How replicates are combined. */
    public enum Over {
        MEAN,
        MEDIAN,
        PERCENTILE_5,
        PERCENTILE_95
    }

    public Metric(
            String name,
            String title,
            String unit,
            String definition,
            Better better,
            Over over,
            ToDoubleFunction<List<Outcome>> score) {
        this(name, title, unit, definition, better, over, score, null, false);
    }

    /** The score of a whole trajectory. */
    public double scoreOf(Study study, List<Outcome> all) {
        List<Outcome> scored = years == null
                ? all.subList(study.firstScoredYear() - study.firstYear(), all.size())
                : within(years, all);
        return scored.isEmpty() ? Double.NaN : score.applyAsDouble(scored);
    }

    Metric scoredBy(ToDoubleFunction<List<Outcome>> other) {
        return new Metric(name, title, unit, definition, better, over, other, years, main);
    }

    Metric mainIf(boolean condition) {
        return new Metric(name, title, unit, definition, better, over, score, years, condition);
    }

    Metric over(Years others) {
        return new Metric(name, title, unit, definition, better, over, score, others, main);
    }

    Metric in(Scoring.Window window) {
        return new Metric(
                name + "_" + window.name(),
                title + ", " + window.years(),
                unit,
                definition + ", in " + window.years(),
                better,
                over,
                score,
                window.years(),
                true);
    }

    private static List<Outcome> within(Years years, List<Outcome> all) {
        int from = 0;
        int to = all.size();
        while (from < to && !years.contains(all.get(from).year())) {
            from++;
        }
        while (from < to && !years.contains(all.get(to - 1).year())) {
            to--;
        }
        return all.subList(from, to);
    }

    /** NaN where there are too few replicates. */
    public record Summary(double value, double standardError, int replicates) {}

    /** For independent replicates. The result does not depend on the order of the scores. */
    public Summary summarise(double[] scores) {
        return summarise(scores, scores.length);
    }

    /**
     * The value and its Monte Carlo standard error.
     *
     * @param scores by replicate
     * @param independent see {@link Study#independentReplicates}
     */
    public Summary summarise(double[] scores, int independent) {
        return summarise(over, scores, independent);
    }

    static Summary summarise(Over over, double[] scores, int independent) {
        double[] sorted =
                Arrays.stream(scores).filter(Double::isFinite).sorted().toArray();
        int n = sorted.length;
        if (n == 0) {
            return new Summary(Double.NaN, Double.NaN, 0);
        }
        MonteCarloError error = new MonteCarloError(scores, sorted, independent);
        if (over == Over.MEAN) {
            double mean = Mean.of(sorted).value();
            return new Summary(mean, error.ofMean(mean), n);
        }
        double share = switch (over) {
            case PERCENTILE_5 -> 0.05;
            case PERCENTILE_95 -> 0.95;
            default -> 0.5;
        };
        double value = over == Over.MEDIAN ? median(sorted) : sorted[(int) Math.round(share * (n - 1))];
        return new Summary(value, error.ofQuantile(share, value), n);
    }

    static double median(double[] sorted) {
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}

package org.crabmse.metrics.performance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.crabmse.study.RebuildingPlan;
import org.jspecify.annotations.Nullable;

/**
 * How one rule fares under a rebuilding plan in one scenario. A value that the run cannot give is NaN.
 *
 * @param courses by replicate; absent where it failed
 * @param independent see {@link Study#independentReplicates}
 */
public record RebuildingAnalysis(
        RebuildingPlan plan, List<@Nullable RebuildingCourse> courses, int independent, double generationYears) {
    /** Tmin: the years until half of the replicates would be rebuilt with no fishing at all. */
    public double leastYears() {
        return untilHalf(RebuildingCourse::unfishedYears);
    }

    /** Tmax. */
    public double longestYears() {
        return plan.longestYears(leastYears(), generationYears, untilHalf(RebuildingCourse::reducedYears));
    }

    /** The years until half of the replicates have been rebuilt under the rule. */
    public double medianYears() {
        return untilHalf(course -> course.years(plan));
    }

    /** Of having been rebuilt within so many years. */
    public Metric.Summary rebuiltBy(double year) {
        return chance(course -> course.rebuiltBy(year, plan));
    }

    /** NaN if the run ends before any replicate could count as rebuilt. */
    public Metric.Summary everRebuilt() {
        return chance(course ->
                course.standing().length() < plan.yearsRunning() ? Double.NaN : course.years(plan) == null ? 0 : 1);
    }

    public Metric.Summary unfishedRebuiltBy(int year) {
        return chance(course -> RebuildingCourse.within(course.unfishedYears(), year));
    }

    public Metric.Summary rebuiltIn(int year) {
        return chance(course -> course.rebuiltIn(year, plan) ? 1 : 0);
    }

    public Metric.Summary overfishedIn(int year) {
        return chance(course -> course.standing().charAt(year) == RebuildingCourse.OVERFISHED ? 1 : 0);
    }

    /** Among the replicates that were rebuilt before the last year. */
    public Metric.Summary fallsBack(boolean toOverfished) {
        return chance(course -> course.fallsBack(toOverfished, plan));
    }

    private Metric.Summary chance(ToDoubleFunction<RebuildingCourse> score) {
        double[] scores = new double[courses.size()];
        Arrays.setAll(scores, i -> {
            RebuildingCourse course = courses.get(i);
            return course == null ? Double.NaN : score.applyAsDouble(course);
        });
        return Metric.summarise(Metric.Over.MEAN, scores, independent);
    }

    /** A replicate that never rebuilds counts among all, and never among the rebuilt. */
    private double untilHalf(Function<RebuildingCourse, @Nullable Integer> time) {
        List<Integer> rebuilt = new ArrayList<>();
        int all = 0;
        for (RebuildingCourse course : courses) {
            Integer years = course == null ? null : time.apply(course);
            all += course == null ? 0 : 1;
            if (years != null) {
                rebuilt.add(years);
            }
        }
        Collections.sort(rebuilt);
        int half = (all + 1) / 2;
        return half == 0 || rebuilt.size() < half ? Double.NaN : rebuilt.get(half - 1);
    }
}

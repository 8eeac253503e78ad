package org.crabmse.metrics.performance;

import java.util.List;
import org.crabmse.events.Outcome;
import org.crabmse.study.RebuildingPlan;
import org.jspecify.annotations.Nullable;

/**
 * One trajectory under a rebuilding plan. Years count from 0, the plan's first.
 *
 * @param standing a letter for each year: at or above BMSY, below it, or overfished
 * @param unfishedYears until it would have been rebuilt with no fishing; absent if not within the run
 * @param reducedYears the same at reduced fishing
 */
public record RebuildingCourse(
        String standing,
        @Nullable Integer unfishedYears,
        @Nullable Integer reducedYears) {
    static final char AT_BMSY = 'A';
    static final char BELOW = 'b';
    static final char OVERFISHED = 'o';

    /** Takes all of a trajectory's years. */
    public static RebuildingCourse of(RebuildingPlan plan, MetricBaselines baselines, List<Outcome> years) {
        StringBuilder own = new StringBuilder();
        StringBuilder unfished = new StringBuilder();
        StringBuilder reduced = new StringBuilder();
        double msstShare = baselines.convention().msstShare();
        double targetKt = Double.NaN;
        for (Outcome year : years) {
            targetKt = plan.targetKt(
                    baselines.study(), year.year(), targetKt, year.stock().b35Kt());
            Outcome.TrueDetail twins = year.detail();
            if (year.year() >= plan.firstYear(baselines.study())) {
                own.append(letter(year.spawningKt() / targetKt, msstShare));
                unfished.append(letter(twins == null ? null : twins.unfishedStatus(), msstShare));
                reduced.append(letter(twins == null ? null : twins.reducedStatus(), msstShare));
            }
        }
        return new RebuildingCourse(
                own.toString(),
                yearsUntilRebuilt(unfished.toString(), plan),
                yearsUntilRebuilt(reduced.toString(), plan));
    }

    private static char letter(@Nullable Double status, double msstShare) {
        return status == null ? BELOW : status >= 1 ? AT_BMSY : status < msstShare ? OVERFISHED : BELOW;
    }

    /** Absent if it is never rebuilt. */
    @Nullable
    Integer years(RebuildingPlan plan) {
        return yearsUntilRebuilt(standing, plan);
    }

    /** Whether this year and those before it make the plan's run of years. */
    boolean rebuiltIn(int year, RebuildingPlan plan) {
        return standing.startsWith(run(plan), year + 1 - plan.yearsRunning());
    }

    /** 1 if it has been rebuilt by then, even if it fell back, and else 0. NaN for a year that the run does not reach. */
    double rebuiltBy(double year, RebuildingPlan plan) {
        return year < standing.length() ? within(years(plan), year) : Double.NaN;
    }

    /** 1 if it later falls below BMSY, or is overfished, and else 0. NaN unless it is rebuilt before the last year. */
    double fallsBack(boolean toOverfished, RebuildingPlan plan) {
        Integer rebuilt = years(plan);
        if (rebuilt == null || rebuilt == standing.length() - 1) {
            return Double.NaN;
        }
        return standing.indexOf(OVERFISHED, rebuilt) >= 0 || (!toOverfished && standing.indexOf(BELOW, rebuilt) >= 0)
                ? 1
                : 0;
    }

    static double within(@Nullable Integer years, double most) {
        return years != null && years <= most ? 1 : 0;
    }

    private static @Nullable Integer yearsUntilRebuilt(String letters, RebuildingPlan plan) {
        int start = letters.indexOf(run(plan));
        return start < 0 ? null : start + plan.yearsRunning() - 1;
    }

    private static String run(RebuildingPlan plan) {
        return String.valueOf(AT_BMSY).repeat(plan.yearsRunning());
    }
}

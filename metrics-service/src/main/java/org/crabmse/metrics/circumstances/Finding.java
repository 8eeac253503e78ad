package org.crabmse.metrics.circumstances;

import java.util.List;
import java.util.Set;

/**
 * What has happened, beside the futures of one scenario and rule.
 *
 * @param counted the comparisons that the p-value rests on
 * @param pValue NaN if there are none
 */
public record Finding(
        String scenario,
        String rule,
        int futures,
        List<Comparison> comparisons,
        List<Comparison> counted,
        double pValue) {

    public static Finding of(
            String scenario, String rule, List<NewSeries> series, List<Future> futures, Set<NewSeries.Kind> kinds) {
        List<Comparison> all = series.stream()
                .flatMap(each -> each.values().entrySet().stream()
                        .map(year -> new Comparison(
                                each,
                                year.getKey(),
                                year.getValue(),
                                futures.stream()
                                        .mapToDouble(future -> future.value(each.label(), year.getKey()))
                                        .toArray())))
                .filter(each -> each.known().length > 0)
                .toList();
        List<Comparison> counted = all.stream()
                .filter(each -> kinds.contains(each.series().kind()) && each.inEveryFuture())
                .toList();
        return new Finding(
                scenario,
                rule,
                futures.size(),
                all,
                counted,
                counted.isEmpty() ? Double.NaN : JointRankTest.pValue(counted));
    }

    /** Whether the test could have raised an alarm at this level. */
    public boolean judged(double level) {
        return !counted.isEmpty() && futures >= JointRankTest.fewestFutures(level);
    }

    public boolean outside(double level) {
        return pValue <= level;
    }
}

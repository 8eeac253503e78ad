package org.crabmse.metrics.report;

import org.crabmse.metrics.performance.MetricBaselines;
import org.crabmse.study.Study;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.HistoricalState;
import org.crabmse.study.stock.Standing;
import org.jspecify.annotations.Nullable;

/**
 * A study's stock in its assessment year, under the study's federal settings and before any scenario changes it.
 *
 * @param lastMatingKt spawning biomass in the history's last year; absent if the history lacks it in the study's currency
 * @param nextMatingKt the same at the coming mating, if the whole OFL is taken
 */
record StockStatus(int tier, @Nullable Double lastMatingKt, double nextMatingKt, double bmsyKt, double oflKt) {
    static StockStatus of(Study study) {
        MetricBaselines baselines = MetricBaselines.of(study);
        Convention convention = baselines.convention();
        Standing standing = Standing.of(
                new HistoricalState(
                        baselines.history(), study.settings().management().rateAverage()),
                convention);
        double lastKt = baselines
                .history()
                .spawningKt(convention.spawning(), study.stock().lastYear());
        return new StockStatus(
                convention.tier(),
                Double.isFinite(lastKt) ? lastKt : null,
                standing.limit().projectedKt(),
                standing.limit().bMsyKt(),
                standing.limit().oflKt());
    }
}

package org.crabmse.metrics.performance;

import java.util.function.IntToDoubleFunction;
import org.crabmse.population.Spawning;
import org.crabmse.study.Study;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.History;

/** What a study's metrics compare with: its history, and its federal convention. */
public record MetricBaselines(Study study, History history, Convention convention) {
    public static MetricBaselines of(Study study) {
        History history = new History(study.stock());
        return new MetricBaselines(
                study,
                history,
                new Convention(history, study.settings().management().federal()));
    }

    /** Over the years of the long-term averages. */
    double average(IntToDoubleFunction total) {
        return history.mean(total, study.settings().management().averageYears(study.stock()));
    }

    boolean countsMmb() {
        return convention.spawning().measure() == Spawning.Measure.MMB;
    }

    String msstName() {
        return (convention.msstShare() == 0.5 ? "half" : Decimals.plain(convention.msstShare())) + " of "
                + convention.bMsyName();
    }
}

package org.crabmse.study.faults;

import java.util.List;
import java.util.Map;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.Series;
import org.crabmse.study.truth.Trend;
import org.jspecify.annotations.Nullable;

/** Catches that are reported too high or too low. The true catch stays as it is. */
public record CatchBias(
        @Setting(DataFault.FLEETS) @Nullable List<String> source,
        @Setting("Only this kind of catch is misreported") Series.@Nullable Kind kind,
        @Setting(DataFault.YEARS) @Nullable Years years,

        @Setting(value = "The reported catch is the true catch times this", otherwise = "1", min = 0.01, max = 100)
        double factor,

        @Setting(value = DataFault.FACTORS, otherwise = "{}", min = 0.01, max = 100)
        Map<Integer, Double> factors)
        implements DataFault {
    @Override
    public boolean suits(SampledSeries series) {
        return series.form() == SampledSeries.Form.TOTAL
                && series.kind() != Series.Kind.INDEX
                && (kind == null || kind == series.kind());
    }

    public double in(int year) {
        return factor * Trend.at(factors, year, 1);
    }
}

package org.crabmse.study.faults;

import java.util.List;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.Series;
import org.jspecify.annotations.Nullable;

/** Data that reach the managers late. */
public record Delay(
        @Setting("Only these fleets or surveys") @Nullable List<String> source,
        @Setting("Only this kind of data") Series.@Nullable Kind kind,

        @Setting("Only `total` catches and indices, only `sizes`, or only a maturity `ogive`")
        SampledSeries.@Nullable Form form,

        @Setting(DataFault.YEARS) @Nullable Years years,

        @Setting(value = "How many years later than usual they arrive", min = 0, max = 50)
        int yearsLate)
        implements DataFault {
    @Override
    public boolean suits(SampledSeries series) {
        return (kind == null || kind == series.kind()) && (form == null || form == series.form());
    }
}

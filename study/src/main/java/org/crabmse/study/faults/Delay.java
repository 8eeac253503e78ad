package org.crabmse.study.faults;

import java.util.List;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.Series;
import org.jspecify.annotations.Nullable;

/** Data that reach the managers late. */
public record Delay(
        @Setting("The fleets or surveys whose data are late. The default is all of them") @Nullable
        List<String> source,

        @Setting("Only this kind of data is late") Series.@Nullable Kind kind,

        @Setting("Only data of this form are late: `total` catches and indices, `sizes`, or a maturity `ogive`")
        SampledSeries.@Nullable Form form,

        @Setting(DataFault.YEARS) @Nullable Years years,

        @Setting(value = "How many years later than usual the data arrive", min = 0, max = 50)
        int yearsLate)
        implements DataFault {
    @Override
    public boolean suits(SampledSeries series) {
        return (kind == null || kind == series.kind()) && (form == null || form == series.form());
    }
}

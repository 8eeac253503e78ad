package org.crabmse.study.faults;

import java.util.List;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.Series;
import org.jspecify.annotations.Nullable;

/** Lognormal error beyond that which a series' CV states. */
public record ExtraNoise(
        @Setting("The fleets or surveys whose data are noisier. The default is all of them") @Nullable
        List<String> source,

        @Setting(value = "The kind of data that is noisier", otherwise = "index")
        Series.Kind kind,

        @Setting(DataFault.YEARS) @Nullable Years years,

        @Setting(value = "The CV of the added lognormal error", min = 0, max = 5)
        double cv)
        implements DataFault {
    @Override
    public boolean suits(SampledSeries series) {
        return series.kind() == kind && series.form() == SampledSeries.Form.TOTAL;
    }
}

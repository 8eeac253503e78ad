package org.crabmse.study.faults;

import java.util.List;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.Series;
import org.jspecify.annotations.Nullable;

/** Discards that are missing from the reported catches. They die as before. */
public record UnobservedDiscards(
        @Setting(DataFault.FLEETS) @Nullable List<String> source,
        @Setting(DataFault.YEARS) @Nullable Years years,

        @Setting(value = "The share of the discards that nobody records", min = 0, max = 1)
        double share)
        implements DataFault {
    @Override
    public boolean suits(SampledSeries series) {
        return series.kind() != Series.Kind.INDEX && series.kind() != Series.Kind.RETAINED;
    }
}

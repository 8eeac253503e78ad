package org.crabmse.study.faults;

import java.util.List;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.Series;
import org.jspecify.annotations.Nullable;

/** An index that does not keep in proportion to the stock: I becomes mean x (I / mean)^power, about the mean of its history. */
public record Hyperstability(
        @Setting(DataFault.SURVEYS) @Nullable List<String> source,
        @Setting(DataFault.YEARS) @Nullable Years years,

        @Setting(
                value =
                        "The index follows the stock to this power. Below 1 it stays high as the stock falls, and above 1 it falls faster than the stock",
                min = 0,
                max = 3)
        double power)
        implements DataFault {
    @Override
    public boolean suits(SampledSeries series) {
        return series.kind() == Series.Kind.INDEX && series.form() == SampledSeries.Form.TOTAL;
    }
}

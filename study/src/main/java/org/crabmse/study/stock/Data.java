package org.crabmse.study.stock;

import java.util.List;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** Everything that the assessment fits. */
public record Data(
        @Setting(value = "Series of catches and survey indices", otherwise = "[]")
        List<TotalSeries> totals,

        @Setting(value = "Series of size compositions", otherwise = "[]")
        List<SizeSeries> sizes,

        @Setting(value = "Measurements of single crab before and after a molt", otherwise = "[]")
        List<GrowthSample> growth,

        @Setting("Series of the share of crab that are mature, by size") @Nullable
        List<OgiveSeries> ogives) {
    public Data(List<TotalSeries> totals, List<SizeSeries> sizes, List<GrowthSample> growth) {
        this(totals, sizes, growth, null);
    }

    /** Whether any series counts one shell state alone. */
    public boolean tellsShellsApart() {
        return !allOgives().isEmpty()
                || sizes.stream().flatMap(series -> series.parts().stream()).anyMatch(part -> part.shell() != null);
    }

    /** Empty if there are none. */
    public List<OgiveSeries> allOgives() {
        return ogives == null ? List.of() : ogives;
    }
}

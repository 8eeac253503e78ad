package org.crabmse.study.stock;

import java.util.List;
import org.crabmse.study.input.Setting;

/** Everything that the assessment fits. */
public record Data(
        @Setting(value = "Catches and survey indices", otherwise = "[]")
        List<TotalSeries> totals,

        @Setting(value = "Size compositions", otherwise = "[]")
        List<SizeSeries> sizes,

        @Setting(value = "Molt increments", otherwise = "[]")
        List<GrowthSample> growth) {}

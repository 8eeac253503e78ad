package org.crabmse.study.stock;

import java.util.List;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** Natural mortality. */
public record MortalityPeriod(
        @Setting(value = "The years that this period covers", otherwise = "all")
        Years years,

        @Setting("The sex that this period covers. The default is both") @Nullable
        Sex sex,

        @Setting("The maturity state that this period covers. The default is both") @Nullable
        Maturity maturity,

        @Setting("The parameters whose product is M") List<String> perYear,

        @Setting("The name of a curve that multiplies M at each size. By default M is the same at all sizes") @Nullable
        String bySize,

        @Setting("Parameters that are added to the log of M") @Nullable
        List<String> logOffsets)
        implements Period {
    public MortalityPeriod(
            Years years,
            @Nullable Sex sex,
            @Nullable Maturity maturity,
            List<String> perYear,
            @Nullable String bySize) {
        this(years, sex, maturity, perYear, bySize, null);
    }

    public MortalityPeriod(Years years, @Nullable Sex sex, @Nullable Maturity maturity, List<String> perYear) {
        this(years, sex, maturity, perYear, null);
    }

    public List<String> offsets() {
        return logOffsets == null ? List.of() : logOffsets;
    }
}

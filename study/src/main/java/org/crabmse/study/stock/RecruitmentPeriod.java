package org.crabmse.study.stock;

import java.util.List;
import org.crabmse.population.Sex;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** The recruits of year y, both sexes together, enter on 1 July y+1. */
public record RecruitmentPeriod(
        @Setting(value = "Years covered", otherwise = "all") Years years,

        @Setting("Parameters that add up to the log of millions of recruits: a mean and its deviations")
        List<String> logMillions,

        @Setting(
                value =
                        "Parameter: the share of recruits that is male. Unused with one sex. With `recorded` it may have a value for each year",
                otherwise = "0.5")
        String maleShare,

        @Setting("Parameter: mean size of recruits above the lowest size edge") @Nullable
        String sizeMeanMm,

        @Setting("Parameter: scale of their gamma size distribution") @Nullable
        String sizeScaleMm,

        @Setting(value = "Instead of those two, a table: the recruits in each bin, on any scale") @Nullable
        String sizes,

        @Setting("A table for females; by default `sizes`") @Nullable
        String femaleSizes,

        @Setting(value = "With gamma sizes: larger recruits are put in the bin of this size", min = 0) @Nullable
        Double largestMm)
        implements Period {
    public RecruitmentPeriod {
        InvalidSetting.require(
                sizes == null
                        ? sizeMeanMm != null && sizeScaleMm != null && femaleSizes == null
                        : sizeMeanMm == null && sizeScaleMm == null,
                "",
                "the recruits' sizes are missing, or given in two ways",
                "Give size_mean_mm and size_scale_mm, or else sizes");
        InvalidSetting.require(
                sizes == null || largestMm == null, "largest_mm", "a table gives the sizes", "Remove one of them");
    }

    public RecruitmentPeriod(
            Years years,
            List<String> logMillions,
            String maleShare,
            @Nullable String sizeMeanMm,
            @Nullable String sizeScaleMm,
            @Nullable String sizes,
            @Nullable String femaleSizes) {
        this(years, logMillions, maleShare, sizeMeanMm, sizeScaleMm, sizes, femaleSizes, null);
    }

    public RecruitmentPeriod(
            Years years, List<String> logMillions, String maleShare, String sizeMeanMm, String sizeScaleMm) {
        this(years, logMillions, maleShare, sizeMeanMm, sizeScaleMm, null, null);
    }

    /** Infinite if there is none. */
    public double sizeLimitMm() {
        return largestMm == null ? Double.POSITIVE_INFINITY : largestMm;
    }

    /** The name of this sex's table of sizes, if they are not a gamma distribution. */
    public @Nullable String sizeTable(Sex of) {
        return of == Sex.FEMALE && femaleSizes != null ? femaleSizes : sizes;
    }
}

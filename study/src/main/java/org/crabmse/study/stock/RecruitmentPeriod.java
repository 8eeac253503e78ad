package org.crabmse.study.stock;

import java.util.List;
import org.crabmse.population.Sex;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** The recruits of year y, both sexes together, enter on 1 July y+1. */
public record RecruitmentPeriod(
        @Setting(value = "The years that this period covers", otherwise = "all")
        Years years,

        @Setting(
                "The parameters that add up to the log of millions of recruits, usually a mean and its yearly deviations")
        List<String> logMillions,

        @Setting(
                value =
                        "The parameter for the share of recruits that are male. A stock of one sex does not use it. With `recorded`, it may have a value for each year",
                otherwise = "0.5")
        String maleShare,

        @Setting("The parameter for the mean size of recruits, measured from the lowest size edge") @Nullable
        String sizeMeanMm,

        @Setting("The parameter for the scale of the gamma distribution of recruits' sizes") @Nullable
        String sizeScaleMm,

        @Setting(
                value =
                        "In place of the gamma distribution, the name of a table of recruits in each size bin, on any scale")
        @Nullable
        String sizes,

        @Setting("The name of such a table for females. The default is `sizes`") @Nullable
        String femaleSizes,

        @Setting(
                value = "With the gamma distribution, recruits larger than this are put in the bin of this size",
                min = 0)
        @Nullable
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

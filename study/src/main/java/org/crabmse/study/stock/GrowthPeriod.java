package org.crabmse.study.stock;

import org.crabmse.population.Sex;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** See {@link org.crabmse.population.GammaGrowth}. */
public record GrowthPeriod(
        @Setting(value = "The years that this period covers", otherwise = "all")
        Years years,

        @Setting("The sex that this period covers. The default is both") @Nullable
        Sex sex,

        @Setting(value = "The smaller of two sizes before the molt, which together define mean growth", min = 1e-3)
        double smallMm,

        @Setting("The parameter for the mean size after a molt from `small_mm`")
        String meanAtSmallMm,

        @Setting(value = "The larger of those two sizes", min = 1e-3)
        double largeMm,

        @Setting("The parameter for the mean size after a molt from `large_mm`")
        String meanAtLargeMm,

        @Setting("The parameter for the scale of the gamma distribution of molt increments")
        String scaleMm,

        @Setting(value = "The most size bins that a crab can move up in one molt", otherwise = "10", min = 1, max = 500)
        int maxBins,

        @Setting(
                "The name of the curve for the probability of molting. By default every crab that can molt does so each year")
        @Nullable
        String moltProbability,

        @Setting(value = "If `true`, mature crab never molt again", otherwise = "true")
        boolean terminalMolt,

        @Setting("A penalty that keeps the fit from predicting that crab shrink") @Nullable
        Guard guard,

        @Setting(value = "Crab that would grow beyond the bin of this size are put in that bin", min = 0) @Nullable
        Double largestMm)
        implements Period {
    public GrowthPeriod(
            Years years,
            @Nullable Sex sex,
            double smallMm,
            String meanAtSmallMm,
            double largeMm,
            String meanAtLargeMm,
            String scaleMm,
            int maxBins,
            @Nullable String moltProbability,
            boolean terminalMolt,
            @Nullable Guard guard) {
        this(
                years,
                sex,
                smallMm,
                meanAtSmallMm,
                largeMm,
                meanAtLargeMm,
                scaleMm,
                maxBins,
                moltProbability,
                terminalMolt,
                guard,
                null);
    }

    /** Adds weight x sum of min(mean increment - margin, 0)^2 over the bins' midpoints and the extra sizes. */
    public record Guard(
            @Setting(
                    value = "Further sizes at which the penalty applies, besides the midpoints of the bins",
                    otherwise = "[]",
                    min = 1e-3)
            double[] extraSizesMm,

            @Setting("A mean increment below this is penalised")
            double marginMm,

            @Setting(value = "Multiplies the square of each shortfall below `margin_mm`", min = 0)
            double weight) {}

    public GrowthPeriod {
        InvalidSetting.require(
                smallMm < largeMm,
                "large_mm",
                "this is not above small_mm",
                "Give two different sizes, the smaller first");
    }

    /** Infinite if there is none. */
    public double sizeLimitMm() {
        return largestMm == null ? Double.POSITIVE_INFINITY : largestMm;
    }
}

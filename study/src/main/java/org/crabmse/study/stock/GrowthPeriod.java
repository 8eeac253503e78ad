package org.crabmse.study.stock;

import org.crabmse.population.Sex;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** See {@link org.crabmse.population.GammaGrowth}. */
public record GrowthPeriod(
        @Setting(value = "Years covered", otherwise = "all") Years years,
        @Setting("By default both") @Nullable Sex sex,

        @Setting(value = "A small reference size", min = 1e-3)
        double smallMm,

        @Setting("Parameter: mean size after a molt from the small size")
        String meanAtSmallMm,

        @Setting(value = "A large reference size", min = 1e-3)
        double largeMm,

        @Setting("Parameter: mean size after a molt from the large size")
        String meanAtLargeMm,

        @Setting("Parameter: scale of the gamma increment") String scaleMm,

        @Setting(value = "The most bins that one molt can cross", otherwise = "10", min = 1, max = 500)
        int maxBins,

        @Setting("Curve: the chance of molting; by default every crab that can molt does") @Nullable
        String moltProbability,

        @Setting(value = "Whether mature crab stop molting", otherwise = "true")
        boolean terminalMolt,

        @Setting("A penalty that keeps a fit from predicting shrinkage") @Nullable
        Guard guard,

        @Setting(value = "Crab that would outgrow the bin of this size end in it", min = 0) @Nullable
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
            @Setting(value = "Sizes guarded besides the bins' midpoints", otherwise = "[]", min = 1e-3)
            double[] extraSizesMm,

            @Setting("The least mean increment that goes unpenalised")
            double marginMm,

            @Setting(value = "Weight on each squared shortfall", min = 0)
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

package org.crabmse.study.stock;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.crabmse.population.Increments;
import org.crabmse.population.Mean;
import org.crabmse.population.Sex;
import org.crabmse.population.SizeBins;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** Growth that the assessment does not estimate. Where it covers a sex and year, it holds over {@link GrowthPeriod}. */
public record FixedGrowth(
        @Setting(value = "Years covered", otherwise = "all") Years years,
        @Setting("By default both") @Nullable Sex sex,

        @Setting("How increments are spread: integrated over the bins, or as the density at their midpoints")
        Increments.@Nullable Shape shape,

        @Setting(
                value =
                        "The mean increment, as an intercept and a slope on size. Of several such lines the lowest holds",
                otherwise = "[]")
        List<double[]> meanIncrementMm,

        @Setting(value = "The normal's standard deviation, or the gamma's scale", min = 1e-3) @Nullable
        Double spreadMm,

        @Setting(value = "The most bins that one molt can cross", otherwise = "500", min = 1, max = 500)
        int maxBins,

        @Setting(value = "No crab grows into a bin whose midpoint is above this", min = 0) @Nullable
        Double largestMm,

        @Setting(
                value = "Instead of a shape: for each bin, the chances that a molter rises by 0, 1, 2 ... bins",
                otherwise = "[]",
                min = 0,
                max = 1)
        List<double[]> rows,

        @Setting("Curve: the chance of molting; by default every crab that can molt does") @Nullable
        String moltProbability,

        @Setting(value = "Whether mature crab stop molting", otherwise = "true")
        boolean terminalMolt,

        @Setting(value = "Whether mature crab skip the molt in the year after one", otherwise = "false")
        boolean biennialMolt,

        @Setting(value = "Without a terminal molt: whether recruits of every size arrive immature", otherwise = "false")
        boolean immatureRecruits)
        implements Period {
    public FixedGrowth {
        InvalidSetting.require(
                rows.isEmpty() == (shape != null), "", "exactly one of shape and rows is needed", "Give one of them");
        InvalidSetting.require(
                shape == null
                        || (spreadMm != null
                                && !meanIncrementMm.isEmpty()
                                && meanIncrementMm.stream().allMatch(line -> line.length == 2)),
                "shape",
                "a shape needs spread_mm and mean_increment_mm",
                "Give both, the mean like [[17.5, -0.016]]");
        InvalidSetting.require(
                !(terminalMolt && biennialMolt),
                "biennial_molt",
                "mature crab never molt",
                "Set terminal_molt to false");
        for (int i = 0; i < rows.size(); i++) {
            InvalidSetting.require(
                    Math.abs(Mean.of(rows.get(i)).sum() - 1) < 0.01 && i + rows.get(i).length <= rows.size(),
                    InvalidSetting.item("rows", i),
                    "this row does not add up to 1, or runs past the last bin",
                    "Begin it at the crab's own bin");
        }
    }

    /** The band of {@link org.crabmse.population.Molt#growth}. */
    public double[][] matrix(SizeBins bins) {
        int lastBin = (largestMm == null ? bins.count() : bins.firstFrom(Math.nextUp(largestMm))) - 1;
        return IntStream.range(0, bins.count())
                .mapToObj(bin -> shape == null
                        ? Tables.shares(rows.get(bin))
                        : lowest(shape, bins.midpointMm(bin)).row(bins, bin, lastBin))
                .toArray(double[][]::new);
    }

    private Increments lowest(Increments.Shape spread, double sizeMm) {
        return meanIncrementMm.stream()
                .map(line -> new Increments(spread, line[0], line[1], Objects.requireNonNull(spreadMm), maxBins))
                .min(Comparator.comparingDouble(increments -> increments.meanMm(sizeMm)))
                .orElseThrow();
    }
}

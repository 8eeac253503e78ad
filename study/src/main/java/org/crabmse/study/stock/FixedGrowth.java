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
        @Setting(value = "The years that this period covers", otherwise = "all")
        Years years,

        @Setting("The sex that this period covers. The default is both") @Nullable
        Sex sex,

        @Setting(
                "The distribution of molt increments. `gamma` and `normal` are integrated over each size bin, and `gamma_density` takes the density at its midpoint. `normal_with_tails` keeps the lower tail in the starting bin and puts the upper tail in the last")
        Increments.@Nullable Shape shape,

        @Setting(
                value =
                        "The mean increment, as the intercept and slope of a line on size. If several lines are given, the lowest applies at each size",
                otherwise = "[]")
        List<double[]> meanIncrementMm,

        @Setting(value = "The standard deviation of a normal distribution, or the scale of a gamma", min = 1e-3)
        @Nullable
        Double spreadMm,

        @Setting(
                value = "The most size bins that a crab can move up in one molt",
                otherwise = "500",
                min = 1,
                max = 500)
        int maxBins,

        @Setting(value = "No crab grows into a bin whose midpoint is above this", min = 0) @Nullable
        Double largestMm,

        @Setting(
                value =
                        "In place of `shape`, a row for each size bin, with the probabilities that a molting crab moves up 0, 1, 2 ... bins",
                otherwise = "[]",
                min = 0,
                max = 1)
        List<double[]> rows,

        @Setting(
                "The name of the curve for the probability of molting. By default every crab that can molt does so each year")
        @Nullable
        String moltProbability,

        @Setting(value = "If `true`, mature crab never molt again", otherwise = "true")
        boolean terminalMolt,

        @Setting(value = "If `true`, a mature crab does not molt in the year after a molt", otherwise = "false")
        boolean biennialMolt,

        @Setting(
                value = "If `true`, recruits of every size arrive immature. This is for stocks with no terminal molt",
                otherwise = "false")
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

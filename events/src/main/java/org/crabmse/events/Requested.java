package org.crabmse.events;

import java.util.List;
import org.crabmse.study.input.Setting;
import org.crabmse.study.stock.Series;
import org.jspecify.annotations.Nullable;

/** What a rule asked for besides the estimates. Each part is absent unless it did. None of it is the truth. */
public record Requested(
        @Setting("The edges of the size bins") double[] sizeEdgesMm,

        @Setting("Estimated, or as the survey found them, on 1 July") @Nullable
        NumbersAtSize numbersAtSize,

        @Setting("The latest assessment's view of every year fished") @Nullable
        TimeSeries timeSeries,

        @Setting("The catches and surveys that have come in") @Nullable
        DataSoFar data) {

    public Requested withNumbers(@Nullable NumbersAtSize replaced) {
        return new Requested(sizeEdgesMm, replaced, timeSeries, data);
    }

    public Requested withData(@Nullable DataSoFar replaced) {
        return new Requested(sizeEdgesMm, numbersAtSize, timeSeries, replaced);
    }

    /** Crab in each size bin. */
    public record NumbersAtSize(
            @Setting("Males") OneSex males,

            @Setting("Absent if the stock has none") @Nullable
            OneSex females) {}

    /** By maturity and shell condition. */
    public record OneSex(
            @Setting("Immature, new shell") double[] immatureNewMillions,
            @Setting("Immature, old shell") double[] immatureOldMillions,
            @Setting("Mature, new shell") double[] matureNewMillions,
            @Setting("Mature, old shell") double[] matureOldMillions) {}

    /** One value for each year. */
    public record TimeSeries(
            @Setting("From the stock's first year to last season")
            int[] years,

            @Setting("Mature male biomass at mating") double[] mmbMatingKt,

            @Setting("Mature female biomass at mating; 0 if the stock has no females")
            double[] mfbMatingKt,

            @Setting("The year's recruits, which enter on the following 1 July")
            double[] recruitsMillions) {}

    /** The series that simulated years continue. */
    public record DataSoFar(
            @Setting("Catches and indices, with all their years")
            List<Totals> totals,

            @Setting("The latest sample of each size composition")
            List<Sample> sizes) {}

    /** A catch or an index. */
    public record Totals(
            @Setting("The series' label") String series,
            @Setting("Its fleet or survey") String source,

            @Setting("`index`, or which of the fleet's crab")
            Series.Kind kind,

            @Setting("`kt` or `millions`") String unit,

            @Setting("The years that have a value, in order")
            int[] years,

            @Setting("Their values") double[] values,
            @Setting("Their coefficients of variation") double[] cvs) {}

    /** One year of a size composition. */
    public record Sample(
            @Setting("The series' label") String series,
            @Setting("Its fleet or survey") String source,

            @Setting("`index`, or which of the fleet's crab")
            Series.Kind kind,

            @Setting("The groups of crab, in order") List<String> parts,
            @Setting("The year sampled") int year,
            @Setting("Effective sample size") double sampleSize,

            @Setting("Shares in each bin of each part, which sum to 1 unless all are 0")
            double[] shares) {}
}

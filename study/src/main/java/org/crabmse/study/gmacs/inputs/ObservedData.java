package org.crabmse.study.gmacs.inputs;

import java.util.List;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.jspecify.annotations.Nullable;

/**
 * The data of the .dat file. A null sex, maturity or shell stands for all. Rows that GMACS skips are left out: index
 * rows before the first year, and index and size rows that the model does not reach.
 *
 * @param catches the rows of each series. Those outside the model's years add only a constant
 * @param indexKinds one for each index series
 * @param indices the rows of all series, in the file's order
 * @param sizes the rows of each table, which have one length and may begin before the first year
 * @param tags empty unless the growth data are tags
 */
public record ObservedData(
        List<List<CatchRow>> catches,
        List<IndexKind> indexKinds,
        List<IndexRow> indices,
        List<List<SizeRow>> sizes,
        GrowthDataKind growthKind,
        List<Increment> increments,
        List<Tag> tags,
        List<EnvironmentSeries> environment) {
    /** Whether a fleet has any catch row. One that has none is a survey. */
    public boolean fishes(int fleet) {
        return catches.stream().flatMap(List::stream).anyMatch(row -> row.fleet() == fleet);
    }

    /** Discards and totals count the crab that were caught, not those that died. */
    public enum CatchType {
        TOTAL,
        RETAINED,
        DISCARDED
    }

    public enum Unit {
        BIOMASS,
        NUMBERS
    }

    public enum IndexKind {
        SELECTED,
        SELECTED_AND_RETAINED
    }

    public enum GrowthDataKind {
        NONE,
        LOGNORMAL_INCREMENTS,
        TAGS,
        GAMMA_INCREMENTS
    }

    /** The catch is the value times the multiplier. A value of 0 with effort is predicted from the effort. */
    public record CatchRow(
            int year,
            int season,
            int fleet,
            @Nullable Sex sex,
            double value,
            double cv,
            CatchType type,
            Unit unit,
            double multiplier,
            double effort,
            double handlingMortality) {}

    /**
     * One value of an index.
     *
     * @param series picks the kind, catchability, lambda and weight
     * @param extraCvSeries picks the extra CV. Before 2.20.27 it is the series
     * @param timing the share of the season's mortality that comes before the index
     */
    public record IndexRow(
            int series,
            int extraCvSeries,
            int year,
            int season,
            int fleet,
            Sex sex,
            @Nullable Maturity maturity,
            double value,
            double cv,
            Unit unit,
            double timing) {}

    /** The values are as written, on any scale, and may be fewer than the size classes. */
    public record SizeRow(
            int year,
            int season,
            int fleet,
            @Nullable Sex sex,
            CatchType type,
            @Nullable Shell shell,
            @Nullable Maturity maturity,
            double sampleSize,
            double[] values) {}

    public record Increment(double sizeBeforeMm, Sex sex, double incrementMm, double cv) {}

    /**
     * Recaptures. Sizes in the file have become classes.
     *
     * @param growthMatrix the position of a set of growth values, or of a given matrix, in order of first use
     */
    public record Tag(
            int releaseClass,
            Sex sex,
            int recaptureClass,
            int yearsOut,
            int growthMatrix,
            int fleet,
            int recaptureYear,
            double count) {}

    /** One value for each of the years; any other year has 0. */
    public record EnvironmentSeries(YearSpan years, double[] values) {
        public double in(int year) {
            return years.contains(year) ? values[year - years.first()] : 0;
        }

        /** Less the mean and over the SD (divisor N) of the reference years. */
        public double standardised(int year, YearSpan reference) {
            double mean = reference.years().mapToDouble(this::in).reduce(0, Double::sum) / reference.length();
            double squares = reference
                    .years()
                    .mapToDouble(y -> (in(y) - mean) * (in(y) - mean))
                    .reduce(0, Double::sum);
            return (in(year) - mean) / Math.sqrt(squares / reference.length());
        }
    }
}

package org.crabmse.study.stock;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** A size composition. Its parts, laid end to end, make one vector that sums to 1. */
public record SizeSeries(
        @Setting("The name of the fleet or survey") String source,

        @Setting("`index` for a survey. For a fleet, which of its crab are measured")
        Kind kind,

        @Setting(
                "The groups of crab, such as males and females, whose size bins are joined in this order to make one composition")
        List<Group> parts,

        @Setting(value = "Multiplies the series' term in the objective", otherwise = "1", min = 0)
        double weight,

        @Setting(value = "The observations, one for each year", otherwise = "[]")
        List<Sample> rows,

        @Setting("In place of `rows`, makes the data from the model's own expected values") @Nullable
        SizeSchedule simulate,

        @Setting(
                value =
                        "A lower and an upper share of each part's sample. The bins in each of these two tails are pooled and fitted as one",
                min = 0,
                max = SizeSeries.LARGEST_TAIL)
        double @Nullable [] tails,

        @Setting(
                "Fits each part as a Dirichlet-multinomial of its own. Give one parameter for each part: the log of the ratio of its concentration to the sample size")
        @Nullable
        List<String> dirichlet,

        @Setting(
                "If `true`, a part that a row leaves out still counts in the total by which the predicted numbers are turned into shares")
        @Nullable
        Boolean leftOutInTotal)
        implements Series {
    /** The two tails must leave something between them. */
    public static final double LARGEST_TAIL = 0.45;

    public SizeSeries(
            String source,
            Kind kind,
            List<Group> parts,
            double weight,
            List<Sample> rows,
            @Nullable SizeSchedule simulate) {
        this(source, kind, parts, weight, rows, simulate, null, null, null);
    }

    public SizeSeries {
        InvalidSetting.require(
                tails == null || tails.length == 2, "tails", "this is not two shares", "Write it like [0.05, 0.05]");
        InvalidSetting.require(
                dirichlet == null || dirichlet.size() == parts.size(),
                "dirichlet",
                "the count of parameters differs from that of the parts",
                "Give one for each part");
    }

    /** One year's sample. */
    public record Sample(
            @Setting("The year of the sample") int year,

            @Setting(value = "The effective sample size", min = 0)
            double sampleSize,

            @Setting(value = "One count for each size bin of each part, on any scale", min = 0)
            double[] counts,

            @Setting(
                    value =
                            "The parts that were not sampled, numbered from 1. Simulated years leave out the same parts as the last row",
                    min = 1)
            @Nullable
            List<Integer> leftOut)
            implements Row {
        public Sample(int year, double sampleSize, double[] counts) {
            this(year, sampleSize, counts, null);
        }

        /** Parts count from 0 here. */
        public boolean leavesOut(int part) {
            return leftOut != null && leftOut.contains(part + 1);
        }
    }

    /** When and how well simulated sizes are observed. */
    public record SizeSchedule(
            @Setting("The years that have a sample") Years years,

            @Setting(value = "The sample size of every year", min = 0)
            double sampleSize) {}

    @Override
    public String label() {
        return source + " " + Names.of(kind) + " sizes "
                + (parts.size() == 1
                        ? parts.get(0).label()
                        : parts.stream().map(Group::label).collect(Collectors.joining("+")));
    }

    /** A series with a part of one shell state has a twin without, so its other parts say which they belong to. */
    public String partLabel(Group part) {
        return part.label()
                + parts.stream()
                        .filter(other -> other.shell() != null && part.shell() == null)
                        .map(other -> ", with " + other.label())
                        .collect(Collectors.joining());
    }

    public SizeSeries withRows(List<Sample> replaced) {
        return new SizeSeries(source, kind, parts, weight, replaced, null, tails, dirichlet, leftOutInTotal);
    }

    /** The row whose sample size and parts simulated years copy. */
    public Sample lastRow() {
        return Collections.max(rows, Comparator.comparingInt(Sample::year));
    }
}

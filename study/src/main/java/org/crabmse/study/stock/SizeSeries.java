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
        @Setting("The fleet or survey") String source,

        @Setting("`index` for a survey; otherwise which of the fleet's crab")
        Kind kind,

        @Setting("The groups of crab that make up the vector, in order")
        List<Group> parts,

        @Setting(value = "Weight in the objective", otherwise = "1", min = 0)
        double weight,

        @Setting(value = "The observations", otherwise = "[]")
        List<Sample> rows,

        @Setting("Instead of rows: take the model's own expected values") @Nullable
        SizeSchedule simulate,

        @Setting(
                value = "A lower and an upper share of each part's sample. Each of these tails is fitted as one bin",
                min = 0,
                max = SizeSeries.LARGEST_TAIL)
        double @Nullable [] tails,

        @Setting(
                "Makes each part a Dirichlet-multinomial of its own. One parameter a part: the log of its concentration over the sample size")
        @Nullable
        List<String> dirichlet,

        @Setting("If `true`, a part that a row leaves out still counts in the total that scales the predictions")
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
            @Setting("Year") int year,

            @Setting(value = "Effective sample size", min = 0)
            double sampleSize,

            @Setting(value = "One count for each bin of each part, on any scale", min = 0)
            double[] counts,

            @Setting(
                    value = "The parts, counted from 1, that were not sampled. Simulated years follow the last row",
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
            @Setting("Years sampled") Years years,

            @Setting(value = "The sample size of every row", min = 0)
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

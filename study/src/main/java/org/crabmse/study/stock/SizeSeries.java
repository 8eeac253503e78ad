package org.crabmse.study.stock;

import java.util.List;
import java.util.stream.Collectors;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** A multinomial size composition. Its parts, laid end to end, make one vector that sums to 1. */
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
        SizeSchedule simulate)
        implements Series {
    /** One year's sample. */
    public record Sample(
            @Setting("Year") int year,

            @Setting(value = "Effective sample size", min = 0)
            double sampleSize,

            @Setting(value = "One count for each bin of each part, on any scale", min = 0)
            double[] counts)
            implements Row {}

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

    public SizeSeries withRows(List<Sample> replaced) {
        return new SizeSeries(source, kind, parts, weight, replaced, null);
    }
}

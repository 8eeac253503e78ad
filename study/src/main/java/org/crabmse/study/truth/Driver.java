package org.crabmse.study.truth;

import java.util.List;
import java.util.Map;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** An environmental index w. Its value in the year of spawning multiplies recruitment by exp(slope (w - centre)). */
public record Driver(
        @Setting(
                "A [table](reference/input.md#climate-tables) of the index by year or month, relative to this file. Its years are those of spawning: the index of year y acts on the recruits of 1 July of y + `lag_years`")
        @Nullable
        String file,

        @Setting(value = "The file's column that holds it", otherwise = "value")
        String column,

        @Setting(
                value = "The index by year of spawning, `lag_years` before the recruits enter, instead of a file",
                otherwise = "{}")
        Map<Integer, Double> values,

        @Setting(value = "Simulates the years that are not given, with this standard deviation", min = 0) @Nullable
        Double sd,

        @Setting(value = "The mean of simulated years", otherwise = "0")
        double mean,

        @Setting(value = "Their correlation with the year before", otherwise = "0", min = -1, max = 1)
        double autocorrelation,

        @Setting(
                value = "The change in log recruitment for each unit of the index",
                otherwise = "0",
                min = -100,
                max = 100)
        double slope,

        @Setting(value = "The index that leaves recruitment as it is", otherwise = "0")
        double centre,

        @Setting("Hands recruitment over to the spawners while the index is high") @Nullable
        HighPhase highPhase,

        @Setting(
                "For a monthly file: the months to average, like `Nov-Mar` or `all`. A winter belongs to the year in which it ends")
        @Nullable
        List<String> months,

        @Setting("The years to take from the file; by default all") @Nullable
        Years years) {
    public Driver(
            @Nullable String file,
            String column,
            Map<Integer, Double> values,
            @Nullable Double sd,
            double mean,
            double autocorrelation,
            double slope,
            double centre,
            @Nullable HighPhase highPhase) {
        this(file, column, values, sd, mean, autocorrelation, slope, centre, highPhase, null, null);
    }

    /** Recruitment is then millions x (spawners / at_kt)^power. Szuwalski and Punt (2013) call this oscillating control. */
    public record HighPhase(
            @Setting("The phase lasts while the running mean of the index is above this")
            double above,

            @Setting(
                    value = "The years of that mean, which ends in the year of spawning",
                    otherwise = "1",
                    min = 1,
                    max = 100)
            int windowYears,

            @Setting(value = "Recruits of both sexes at `at_kt` of spawners", min = 0)
            double millions,

            @Setting(value = "A reference biomass of spawners", min = 1e-9)
            double atKt,

            @Setting(value = "The power", otherwise = "1", min = 0, max = 10)
            double power,

            @Setting(
                    value = "Take mature females on 1 July as the spawners, in place of the stock's own measure",
                    otherwise = "false")
            boolean julyFemales) {}

    /** How many years before that of spawning are needed too. */
    public int yearsBack() {
        return highPhase == null ? 0 : highPhase.windowYears() - 1;
    }

    /** The years of spawning that a run of these fished years reads. */
    public Years yearsRead(int firstYear, int lastYear, int lagYears) {
        return Years.range(Math.max(0, firstYear + 1 - lagYears - yearsBack()), Math.max(0, lastYear + 1 - lagYears));
    }

    /** With the values that the file held. */
    public Driver withValues(Map<Integer, Double> read) {
        return new Driver(null, column, read, sd, mean, autocorrelation, slope, centre, highPhase);
    }
}

package org.crabmse.study.truth;

import java.util.List;
import java.util.Map;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** An environmental index w. Its value in the year of spawning multiplies recruitment by exp(slope (w - centre)). */
public record Driver(
        @Setting(
                "[A table](reference/input.md#climate-tables) of the index by year or month. Its path starts from this file's folder. The index of year y is that of spawning, so it acts on the recruits of 1 July of y + `lag_years`")
        @Nullable
        String file,

        @Setting(value = "The column of the file that holds the index", otherwise = "value")
        String column,

        @Setting(value = "The index for each year of spawning, in place of a file", otherwise = "{}")
        Map<Integer, Double> values,

        @Setting(value = "Years that are not given are simulated, with this standard deviation", min = 0) @Nullable
        Double sd,

        @Setting(value = "The mean of the index in simulated years", otherwise = "0")
        double mean,

        @Setting(
                value = "The correlation of a simulated year's index with the year before",
                otherwise = "0",
                min = -1,
                max = 1)
        double autocorrelation,

        @Setting(
                value = "Recruitment is multiplied by exp(`slope` x (index - `centre`))",
                otherwise = "0",
                min = -100,
                max = 100)
        double slope,

        @Setting(value = "The value of the index at which it has no effect", otherwise = "0")
        double centre,

        @Setting(
                "While the index is high, recruitment depends on the spawners and not on the index, as in the oscillating control of Szuwalski and Punt (2013)")
        @Nullable
        HighPhase highPhase,

        @Setting(
                "For a monthly table, the months to average, such as `Nov-Mar` or `all`. A winter belongs to the year in which it ends")
        @Nullable
        List<String> months,

        @Setting("The years to take from the file. The default is all of them") @Nullable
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
            @Setting("The index counts as high while its running mean is above this")
            double above,

            @Setting(
                    value = "How many years that running mean covers. It ends in the year of spawning",
                    otherwise = "1",
                    min = 1,
                    max = 100)
            int windowYears,

            @Setting(value = "The recruits, of both sexes, that `at_kt` of spawners produce", min = 0)
            double millions,

            @Setting(value = "The spawning biomass that produces `millions` recruits", min = 1e-9)
            double atKt,

            @Setting(
                    value = "Recruitment is `millions` x (spawners / `at_kt`) to this power",
                    otherwise = "1",
                    min = 0,
                    max = 10)
            double power,

            @Setting(
                    value =
                            "If `true`, the spawners are the mature females on 1 July, in place of the stock's own measure of spawning biomass",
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

package org.crabmse.study.truth;

import java.util.Map;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** An environmental index w. Its value in the year of spawning multiplies recruitment by exp(slope (w - centre)). */
public record Driver(
        @Setting("A CSV of the index by `year`, relative to this file") @Nullable
        String file,

        @Setting(value = "The file's column that holds it", otherwise = "value")
        String column,

        @Setting(value = "The index by year, instead of a file", otherwise = "{}")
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
        HighPhase highPhase) {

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

    /** With the values that the file held. */
    public Driver withValues(Map<Integer, Double> read) {
        return new Driver(null, column, read, sd, mean, autocorrelation, slope, centre, highPhase);
    }
}

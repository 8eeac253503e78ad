package org.crabmse.study.stock;

import java.util.List;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** A survey, which takes place in the years that its periods cover. */
public record Survey(
        @Setting("The survey's name, by which data and scenarios refer to it")
        String name,

        @Setting("The survey's catchability and selectivity, for each period")
        List<SurveyPeriod> periods,

        @Setting(
                "The years in which the survey was cancelled. Simulated years continue its series from the last year in which it took place")
        @Nullable
        Years cancelled) {
    public Survey(String name, List<SurveyPeriod> periods) {
        this(name, periods, null);
    }

    /** The last year up to this one in which it was not cancelled. */
    public int lastRunYear(int until) {
        int year = until;
        while (year > 0 && cancelled != null && cancelled.contains(year)) {
            year--;
        }
        return year;
    }

    /** The survey sees catchability times availability times selectivity of the crab at each size. */
    public record SurveyPeriod(
            @Setting(value = "The years that this period covers", otherwise = "all")
            Years years,

            @Setting("The sex that this period covers. The default is both") @Nullable
            Sex sex,

            @Setting("The parameter for catchability") String catchability,
            @Setting("The name of the selectivity curve") String selectivity,

            @Setting("Parameters that are added to the log of catchability") @Nullable
            List<String> logOffsets,

            @Setting(
                    "The name of the curve for the share of the stock that is in the surveyed area. By default all of it is")
            @Nullable
            String availability)
            implements Period {
        public SurveyPeriod(
                Years years,
                @Nullable Sex sex,
                String catchability,
                String selectivity,
                @Nullable List<String> logOffsets) {
            this(years, sex, catchability, selectivity, logOffsets, null);
        }

        public SurveyPeriod(Years years, @Nullable Sex sex, String catchability, String selectivity) {
            this(years, sex, catchability, selectivity, null);
        }

        public List<String> offsets() {
            return logOffsets == null ? List.of() : logOffsets;
        }
    }
}

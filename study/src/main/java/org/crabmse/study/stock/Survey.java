package org.crabmse.study.stock;

import java.util.List;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** A survey, which takes place in the years that its periods cover. */
public record Survey(
        @Setting("Name, used by the data") String name,
        @Setting("What it sees, by period") List<SurveyPeriod> periods,

        @Setting("Years in which it was cancelled. Its series go on from the last year in which it ran") @Nullable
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
            @Setting(value = "Years covered", otherwise = "all")
            Years years,

            @Setting("By default both") @Nullable Sex sex,
            @Setting("Parameter: catchability") String catchability,
            @Setting("Curve: selectivity") String selectivity,

            @Setting("Parameters that are added to the log of catchability") @Nullable
            List<String> logOffsets,

            @Setting("Curve: the share of the stock that is in the area surveyed; by default all") @Nullable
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

package org.crabmse.study.stock;

import java.util.List;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** A survey, which takes place in the years that its periods cover. */
public record Survey(
        @Setting("Name, used by the data") String name,
        @Setting("What it sees, by period") List<SurveyPeriod> periods) {
    /** The survey sees catchability times selectivity of the crab at each size. */
    public record SurveyPeriod(
            @Setting(value = "Years covered", otherwise = "all")
            Years years,

            @Setting("By default both") @Nullable Sex sex,
            @Setting("Parameter: catchability") String catchability,
            @Setting("Curve: selectivity") String selectivity,

            @Setting("Parameters that are added to the log of catchability") @Nullable
            List<String> logOffsets)
            implements Period {
        public SurveyPeriod(Years years, @Nullable Sex sex, String catchability, String selectivity) {
            this(years, sex, catchability, selectivity, null);
        }

        public List<String> offsets() {
            return logOffsets == null ? List.of() : logOffsets;
        }
    }
}

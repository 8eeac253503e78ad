package org.crabmse.study;

import java.util.List;
import java.util.Objects;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** How managers turn a survey into the stock that their rule reads. */
public record SurveyUse(
        @Setting(
                "The names of the surveys that managers use. By default, for each sex and maturity, it is the first survey that has size compositions")
        @Nullable
        List<String> source,

        @Setting(
                value = "Managers divide the survey's numbers by this. By default they take them as they are",
                min = 0.001,
                max = 10)
        @Nullable
        Double catchability,

        @Setting(value = "The catchability that managers assume for females, if it differs", min = 0.001, max = 10)
        @Nullable
        Double femaleCatchability,

        @Setting(
                value = "Managers average the surveys of this many years, ending with the latest",
                otherwise = "1",
                min = 1,
                max = 50)
        int smoothYears) {
    public static final SurveyUse AS_IT_IS = new SurveyUse(null, null, null, 1);

    public double catchabilityOf(Sex sex) {
        return sex == Sex.FEMALE && femaleCatchability != null
                ? femaleCatchability
                : Objects.requireNonNullElse(catchability, 1.0);
    }
}

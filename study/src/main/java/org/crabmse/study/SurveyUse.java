package org.crabmse.study;

import java.util.List;
import java.util.Objects;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Setting;
import org.jspecify.annotations.Nullable;

/** How managers turn a survey into the stock that their rule reads. */
public record SurveyUse(
        @Setting("The surveys to read; by default the first that has sizes, for each sex and maturity") @Nullable
        List<String> source,

        @Setting(value = "Divides the survey's numbers; by default they are taken as they are", min = 0.001, max = 10)
        @Nullable
        Double catchability,

        @Setting(value = "The same for females, where it differs", min = 0.001, max = 10) @Nullable
        Double femaleCatchability,

        @Setting(value = "Averages the surveys of so many years, up to the latest", otherwise = "1", min = 1, max = 50)
        int smoothYears) {
    public static final SurveyUse AS_IT_IS = new SurveyUse(null, null, null, 1);

    public double catchabilityOf(Sex sex) {
        return sex == Sex.FEMALE && femaleCatchability != null
                ? femaleCatchability
                : Objects.requireNonNullElse(catchability, 1.0);
    }
}

package org.crabmse.study.faults;

import static org.crabmse.study.input.InvalidSetting.require;

import java.util.List;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.Series;
import org.jspecify.annotations.Nullable;

/** Surveys that are not run. All the keys that are given must hold for a year to be skipped. */
public record SurveySkip(
        @Setting(DataFault.SURVEYS) @Nullable List<String> source,
        @Setting("Only in these years") @Nullable Years years,

        @Setting(
                value = "Skips every n-th year: the first of `years` is skipped, or else the n-th simulated survey",
                min = 1,
                max = 1000)
        @Nullable
        Integer every,

        @Setting(value = "Skips all but every n-th year, counted in the same way", min = 1, max = 1000) @Nullable
        Integer keepEvery,

        @Setting(value = "Skips each year with this chance", min = 0, max = 1) @Nullable
        Double probability)
        implements DataFault {
    public SurveySkip {
        require(
                years != null || every != null || keepEvery != null || probability != null,
                "",
                "this does not say when",
                "Give years, every, keep_every or probability");
        require(every == null || keepEvery == null, "keep_every", "every is given too", "Keep one of them");
    }

    @Override
    public boolean suits(SampledSeries series) {
        return series.kind() == Series.Kind.INDEX;
    }

    /** Whether the count of years picks this one. The history's last survey is that of the assessment year. */
    public boolean fallsOn(int year, int assessmentYear) {
        int since = year - (years == null || years.contains(0) ? assessmentYear : years.between(0, year)[0]);
        return (every == null || since % every == 0) && (keepEvery == null || since % keepEvery != 0);
    }
}

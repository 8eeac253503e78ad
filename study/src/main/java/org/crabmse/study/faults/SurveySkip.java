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

        @Setting("Surveys are skipped only within these years") @Nullable
        Years years,

        @Setting(
                value =
                        "Skips one year in this many. The first to be skipped is the first of `years`. Without `years`, `every: 3` skips the third simulated survey, the sixth and so on",
                min = 1,
                max = 1000)
        @Nullable
        Integer every,

        @Setting(value = "Keeps one year in this many, counted as for `every`, and skips the rest", min = 1, max = 1000)
        @Nullable
        Integer keepEvery,

        @Setting(value = "Skips each year with this probability", min = 0, max = 1) @Nullable
        Double probability)
        implements DataFault {
    public SurveySkip {
        require(
                years != null || every != null || keepEvery != null || probability != null,
                "",
                "this does not say which surveys are skipped",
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

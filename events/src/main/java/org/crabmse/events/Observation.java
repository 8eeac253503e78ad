package org.crabmse.events;

import java.util.List;
import org.crabmse.study.input.Setting;
import org.crabmse.study.stock.SizeSeries;
import org.crabmse.study.stock.TotalSeries;
import org.jspecify.annotations.Nullable;

/** What managers have learnt by 1 July of a year: last season's catches and this summer's survey. */
public record Observation(
        @Setting("The trajectory") Trajectory trajectory,
        @Setting("The year for which a TAC is needed") int year,
        @Setting("What was decided a year ago") LastSeason lastSeason,
        @Setting("The fleets that did not fish last season") List<String> closedFleets,
        @Setting("New catches and survey indices") List<TotalDatum> totals,

        @Setting("New size compositions and maturity ogives")
        List<SizeDatum> sizes,

        @Setting("The true stock. Sent only to the perfect estimator") @Nullable
        Truth truth,

        @Setting("The stock as seen through the scenario's errors. Sent only to the shortcut estimator") @Nullable
        Estimates shortcut,

        @Setting("`true` in a year between assessments") @Nullable
        Boolean offYear,

        @Setting("`true` if this year's refit is to be checked against a tight fit") @Nullable
        Boolean checkRefit)
        implements TrajectoryMessage {
    public Observation(
            Trajectory trajectory,
            int year,
            LastSeason lastSeason,
            List<String> closedFleets,
            List<TotalDatum> totals,
            List<SizeDatum> sizes,
            @Nullable Truth truth,
            @Nullable Estimates shortcut,
            @Nullable Boolean offYear) {
        this(trajectory, year, lastSeason, closedFleets, totals, sizes, truth, shortcut, offYear, null);
    }

    public Observation(
            Trajectory trajectory,
            int year,
            LastSeason lastSeason,
            List<String> closedFleets,
            List<TotalDatum> totals,
            List<SizeDatum> sizes,
            @Nullable Truth truth) {
        this(trajectory, year, lastSeason, closedFleets, totals, sizes, truth, null, null);
    }

    /** A new row of a {@link TotalSeries}. */
    public record TotalDatum(
            @Setting("The series' label") String series,
            @Setting("In kt or millions, as the series is") double value,
            @Setting("Coefficient of variation") double cv,

            @Setting(
                    value =
                            "Years by which it is late; absent if it is on time. A late catch replaces the provisional row of its year",
                    min = 1)
            @Nullable
            Integer yearsLate) {
        public TotalDatum(String series, double value, double cv) {
            this(series, value, cv, null);
        }
    }

    /** A new row of a {@link SizeSeries}. */
    public record SizeDatum(
            @Setting("The series' label") String series,
            @Setting("Effective sample size") double sampleSize,

            @Setting("Counts or shares in each bin of each part. An ogive's parts are the mature and the immature")
            double[] counts,

            @Setting(value = "Years by which it is late; absent if it is on time", min = 1) @Nullable
            Integer yearsLate) {
        public SizeDatum(String series, double sampleSize, double[] counts) {
            this(series, sampleSize, counts, null);
        }
    }

    /** What managers would believe if they knew the stock. */
    public record Truth(
            @Setting("The quantities that rules use, computed from the true stock")
            Estimates stock) {}
}

package org.crabmse.study.stock;

import java.util.List;
import org.crabmse.study.input.Amounts;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Names;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.jspecify.annotations.Nullable;

/** A catch or a survey index. It adds weight x half the sum of squared residuals to the objective. */
public record TotalSeries(
        @Setting("The fleet or survey") String source,

        @Setting("`index` for a survey; otherwise which of the fleet's crab")
        Kind kind,

        @Setting(value = "Biomass in kt, or abundance in millions", otherwise = "biomass")
        Measure measure,

        @Setting(value = "Which crab", otherwise = "{}") Group crab,

        @Setting("The residual: `squares` is observed minus predicted, and the others scale it by the CV")
        Likelihood likelihood,

        @Setting(value = "Weight in the objective", otherwise = "1", min = 0)
        double weight,

        @Setting(value = "The observations", otherwise = "[]")
        List<Total> rows,

        @Setting("Instead of rows: take the model's own expected values") @Nullable
        TotalSchedule simulate,

        @Setting("If `true`, each year of a `lognormal` series also adds the log of its SD, a constant") @Nullable
        Boolean addsLogSd,

        @Setting("How a simulated year's CV follows from its value; by default it is the last row's") @Nullable
        CvRule cvRule)
        implements Series {
    public TotalSeries(
            String source,
            Kind kind,
            Measure measure,
            Group crab,
            Likelihood likelihood,
            double weight,
            List<Total> rows,
            @Nullable TotalSchedule simulate) {
        this(source, kind, measure, crab, likelihood, weight, rows, simulate, null, null);
    }

    public TotalSeries {
        InvalidSetting.require(
                likelihood == Likelihood.LOGNORMAL || (addsLogSd == null && cvRule == null),
                "likelihood",
                "adds_log_sd and cv_rule are for a lognormal series",
                "Remove them, or make it lognormal");
    }

    /** The larger of a least CV and that of a least SD, so that small catches are poorly known. */
    public record CvRule(
            @Setting(value = "The least CV", min = 1e-6) double leastCv,

            @Setting(value = "The least SD, in kt or millions", min = 0)
            double leastSd) {
        /** A value of 0 would have no finite CV. */
        private static final double SMALLEST_VALUE = 1e-12;

        public double at(double value) {
            return Math.max(leastCv, leastSd / Math.max(value, SMALLEST_VALUE));
        }
    }

    /** What is added up. */
    public enum Measure implements Amounts.Measure {
        BIOMASS,
        ABUNDANCE;

        @Override
        public String unitName() {
            return this == BIOMASS ? "kt" : "millions";
        }
    }

    /** How a residual is formed. */
    public enum Likelihood {
        SQUARES,
        NORMAL,
        LOGNORMAL
    }

    /** One observation. */
    public record Total(
            @Setting("Year") int year,
            @Setting(value = "In kt or millions", min = 0) double value,

            @Setting(value = "Coefficient of variation", min = 0)
            double cv)
            implements Row {}

    /** When and how well a simulated total is observed. */
    public record TotalSchedule(
            @Setting("Years sampled") Years years,

            @Setting(value = "The CV of every row", min = 1e-6)
            double cv) {}

    @Override
    public String label() {
        return source + " " + Names.of(kind) + " " + Names.of(measure) + " " + crab.label();
    }

    public TotalSeries withRows(List<Total> replaced) {
        return new TotalSeries(source, kind, measure, crab, likelihood, weight, replaced, null, addsLogSd, cvRule);
    }
}

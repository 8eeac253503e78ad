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
        @Setting("The name of the fleet or survey") String source,

        @Setting("`index` for a survey. For a fleet, which of its crab the series counts")
        Kind kind,

        @Setting(value = "Whether the values are `biomass` in kt or `abundance` in millions", otherwise = "biomass")
        Measure measure,

        @Setting(value = "The sex and maturity that the series counts", otherwise = "{}")
        Group crab,

        @Setting(
                "How the series is fitted. `squares` uses the plain difference between observed and predicted values. `normal` and `lognormal` use each year's CV")
        Likelihood likelihood,

        @Setting(value = "Multiplies the series' term in the objective", otherwise = "1", min = 0)
        double weight,

        @Setting(value = "The observations, one for each year", otherwise = "[]")
        List<Total> rows,

        @Setting("In place of `rows`, makes the data from the model's own expected values") @Nullable
        TotalSchedule simulate,

        @Setting(
                "If `true`, each year of a `lognormal` series also adds the log of its standard deviation to the objective, which is a constant")
        @Nullable
        Boolean addsLogSd,

        @Setting("Makes the CV of a simulated year depend on its value. By default it is the CV of the last row")
        @Nullable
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
            @Setting(value = "The CV is at least this", min = 1e-6)
            double leastCv,

            @Setting(
                    value = "The CV is raised until the standard deviation is at least this, in kt or millions",
                    min = 0)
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
            @Setting("The year of the observation") int year,

            @Setting(value = "The observed biomass in kt, or abundance in millions", min = 0)
            double value,

            @Setting(value = "The observation's coefficient of variation", min = 0)
            double cv)
            implements Row {}

    /** When and how well a simulated total is observed. */
    public record TotalSchedule(
            @Setting("The years that have an observation") Years years,

            @Setting(value = "The CV of every observation", min = 1e-6)
            double cv) {}

    @Override
    public String label() {
        return source + " " + Names.of(kind) + " " + Names.of(measure) + " " + crab.label();
    }

    public TotalSeries withRows(List<Total> replaced) {
        return new TotalSeries(source, kind, measure, crab, likelihood, weight, replaced, null, addsLogSd, cvRule);
    }
}

package org.crabmse.study.faults;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Setting;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Group;
import org.crabmse.study.stock.SampledSeries;
import org.crabmse.study.stock.Series;
import org.crabmse.study.truth.Trend;
import org.jspecify.annotations.Nullable;

/** A factor on a survey's true catchability, the same at every size. Its three parts multiply. */
public record CatchabilityChange(
        @Setting(DataFault.SURVEYS) @Nullable List<String> source,

        @Setting("The sex whose catchability changes. The default is both") @Nullable
        Sex sex,

        @Setting(DataFault.YEARS) @Nullable Years years,

        @Setting(
                value = "Multiplies catchability by the same amount in every year",
                otherwise = "1",
                min = 0.01,
                max = 100)
        double factor,

        @Setting(value = DataFault.FACTORS, otherwise = "{}", min = 0.01, max = 100)
        Map<Integer, Double> factors,

        @Setting(
                value =
                        "Catchability is multiplied by exp(this x (index - `centre`)), with the index of `recruitment.driver` in the survey's year",
                min = -100,
                max = 100)
        @Nullable
        Double environmentSlope)
        implements DataFault {
    @Override
    public boolean suits(SampledSeries series) {
        return series.kind() == Series.Kind.INDEX && series.crab().stream().anyMatch(this::covers);
    }

    public boolean covers(Group crab) {
        return sex == null || sex == crab.sex();
    }

    /** Takes the environmental index less its centre, which is asked for only if catchability follows it. */
    public double in(int year, IntToDoubleFunction anomaly) {
        return factor
                * Trend.at(factors, year, 1)
                * (environmentSlope == null ? 1 : FastMath.exp(environmentSlope * anomaly.applyAsDouble(year)));
    }
}

package org.crabmse.assessment.tcsam.likelihood;

import java.util.Objects;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.population.FastFunctions;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.TotalSeries;

/** The rows of a {@link TotalSeries}, by year. A year with no datum has a precision of 0. */
final class ObservedTotals {
    /** TCSAM02 adds these to both sides of a lognormal residual. */
    private static final double SURVEY_OFFSET = 1e-6;

    private static final double FISHERY_OFFSET = 1e-4;

    final TotalSeries series;

    /** In logs for a lognormal series. */
    final double[] value;

    /** The series' weight over the variance. */
    final double[] precision;

    /** What a year adds whatever is predicted. */
    final double[] constant;

    ObservedTotals(TotalSeries series, int capacity) {
        this.series = series;
        value = new double[capacity];
        precision = new double[capacity];
        constant = new double[capacity];
    }

    ObservedTotals(ObservedTotals other) {
        series = other.series;
        value = other.value.clone();
        precision = other.precision.clone();
        constant = other.constant.clone();
    }

    double offset() {
        return series.kind() == Series.Kind.INDEX ? SURVEY_OFFSET : FISHERY_OFFSET;
    }

    void set(int year, double observed, double cv) {
        if (!(observed >= 0 && cv >= 0 && Double.isFinite(observed + cv))) {
            throw new IllegalArgumentException("a datum of '" + series.label() + "' is negative or not finite");
        }
        double variance = switch (series.likelihood()) {
            case SQUARES -> 1;
            case NORMAL -> cv * observed * cv * observed;
            case LOGNORMAL -> FastMath.log1p(cv * cv);
        };
        value[year] = series.likelihood() == TotalSeries.Likelihood.LOGNORMAL
                ? FastFunctions.log(observed + offset())
                : observed;
        precision[year] = variance > 0 ? series.weight() / variance : 0;
        if (variance > 0 && Objects.requireNonNullElse(series.addsLogSd(), false)) {
            constant[year] = series.weight() * FastMath.log(variance) / 2;
        }
    }
}

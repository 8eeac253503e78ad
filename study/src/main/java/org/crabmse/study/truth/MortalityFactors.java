package org.crabmse.study.truth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crabmse.population.Biology;
import org.crabmse.population.Maturity;
import org.crabmse.population.PulseYear;
import org.crabmse.population.SeasonalYear;
import org.crabmse.population.Sex;
import org.crabmse.population.StockYear;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/** Factors on a year's natural mortality, by sex, maturity and size. Two are equal only if they are the same object. */
public final class MortalityFactors {
    /** A number for each sex, maturity and size bin. */
    public interface ByCrab {
        double of(Sex sex, Maturity maturity, int bin);
    }

    private final double[][][] factors;

    public MortalityFactors(Stock stock, ByCrab factor) {
        factors = new double[stock.sexes().size()][Maturity.values().length]
                [stock.bins().count()];
        for (Sex sex : stock.sexes()) {
            for (Maturity maturity : Maturity.values()) {
                Arrays.setAll(factors[sex.ordinal()][maturity.ordinal()], bin -> factor.of(sex, maturity, bin));
            }
        }
    }

    public double of(Sex sex, Maturity maturity, int bin) {
        return factors[sex.ordinal()][maturity.ordinal()][bin];
    }

    /** The rate of each sex and maturity takes its largest factor, so that results show it, and sizes take the rest. */
    public StockYear applied(StockYear year) {
        PulseYear pulse = year.asPulse();
        List<Biology> sexes = new ArrayList<>();
        for (Biology sex : pulse.sexes()) {
            double[] immature = factors[sexes.size()][Maturity.IMMATURE.ordinal()];
            double[] mature = factors[sexes.size()][Maturity.MATURE.ordinal()];
            Biology.SizeFactors own = sex.sizeFactors();
            sexes.add(new Biology(
                    sex.timing(),
                    sex.weights(),
                    sex.immatureM() * largest(immature),
                    sex.matureM() * largest(mature),
                    sex.molt(),
                    sex.recruitShare(),
                    new Biology.SizeFactors(
                            bySize(immature, own == null ? null : own.immature()),
                            bySize(mature, own == null ? null : own.mature()))));
        }
        PulseYear changed = new PulseYear(sexes, pulse.pattern());
        return year instanceof SeasonalYear seasonal ? new SeasonalYear(changed, seasonal.calendar()) : changed;
    }

    private static double largest(double[] bySize) {
        return Arrays.stream(bySize).max().orElseThrow();
    }

    private static double[] bySize(double[] factors, double @Nullable [] own) {
        double largest = largest(factors);
        double[] result = new double[factors.length];
        Arrays.setAll(result, bin -> (largest == 0 ? 1 : factors[bin] / largest) * (own == null ? 1 : own[bin]));
        return result;
    }
}

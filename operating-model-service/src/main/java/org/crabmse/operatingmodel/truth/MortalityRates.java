package org.crabmse.operatingmodel.truth;

import java.util.function.ToDoubleBiFunction;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.population.StockYear;
import org.crabmse.study.truth.MortalityChange;

/** Natural mortality per year. A stock with no females repeats the males' rates. */
record MortalityRates(double immatureMales, double matureMales, double immatureFemales, double matureFemales)
        implements ToDoubleBiFunction<Sex, Maturity> {
    static MortalityRates of(StockYear year) {
        return of((sex, maturity) -> year.naturalMortality(Math.min(sex.ordinal(), year.sexCount() - 1), maturity));
    }

    private static MortalityRates of(ToDoubleBiFunction<Sex, Maturity> perYear) {
        return new MortalityRates(
                perYear.applyAsDouble(Sex.MALE, Maturity.IMMATURE),
                perYear.applyAsDouble(Sex.MALE, Maturity.MATURE),
                perYear.applyAsDouble(Sex.FEMALE, Maturity.IMMATURE),
                perYear.applyAsDouble(Sex.FEMALE, Maturity.MATURE));
    }

    /** With a factor on the crab that the change covers. */
    MortalityRates times(double factor, MortalityChange change) {
        return of((sex, maturity) -> applyAsDouble(sex, maturity) * (change.covers(sex, maturity) ? factor : 1));
    }

    /** With the printed rates wherever these differ from them only by the rounding of the print. */
    MortalityRates roundedAs(MortalityRates printed) {
        return of((sex, maturity) -> {
            double rate = applyAsDouble(sex, maturity);
            return Math.abs(rate - printed.applyAsDouble(sex, maturity)) < 1e-7
                    ? printed.applyAsDouble(sex, maturity)
                    : rate;
        });
    }

    /** Each times the ratio of two others. */
    MortalityRates scaled(MortalityRates by, MortalityRates over) {
        return of((sex, maturity) ->
                applyAsDouble(sex, maturity) * (by.applyAsDouble(sex, maturity) / over.applyAsDouble(sex, maturity)));
    }

    @Override
    public double applyAsDouble(Sex sex, Maturity maturity) {
        if (sex == Sex.MALE) {
            return maturity == Maturity.IMMATURE ? immatureMales : matureMales;
        }
        return maturity == Maturity.IMMATURE ? immatureFemales : matureFemales;
    }
}
